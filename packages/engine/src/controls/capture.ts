import { event, resource, type World } from '@tickwork/ecs-core';
import type { InputEvent } from '../input/events.ts';
import { bind, boundTo, rivalsFor } from './bound-controls.ts';
import { type Control, deviceOf, fingerBehind } from './devices.ts';

/** Which of an action's controls a press replaces. */
export interface CaptureOptions {
  /** The device that the press must come from; a press on another cancels. Either by default. */
  readonly device?: 'keyboard' | 'gamepad';
  /** Which of the action's controls on that device; the first, 0, by default. */
  readonly index?: number;
  /** If another action has the control: `swap` (the default) gives it the old one, `share` leaves it, `refuse` cancels. */
  readonly onConflict?: 'swap' | 'share' | 'refuse';
  /** How long it waits for a press; 600 ticks by default. */
  readonly ticks?: number;
}

/** How a `capture` ended. */
interface Outcome {
  /** The one that waited for a press. */
  readonly action: string;
  /** Undefined if nothing was bound. */
  readonly control: Control | undefined;
  /** The other actions that had the control which was pressed. */
  readonly conflicts: readonly string[];
}

/** Carries the outcome of each `capture`. */
export const CaptureEnded = /* @__PURE__ */ event<Outcome>('Tickwork capture ended');

export interface Wait extends CaptureOptions {
  readonly action: string;
  ticks: number;
}

interface CaptureState {
  wait?: Wait;
  /** The gamepad controls that are down, of which a stick or a trigger reports again and again. */
  readonly leaning: Set<string>;
  /** What was pressed for a capture, and is kept from the game until it is let go. */
  readonly taken: Set<string>;
}

export const Capture = /* @__PURE__ */ resource<CaptureState>('Tickwork capture', () => ({
  leaning: new Set(),
  taken: new Set(),
}));

export function endCapture(world: World, control?: Control, conflicts: readonly string[] = []): void {
  const state = world.resource(Capture);
  if (state.wait) world.emit(CaptureEnded, { action: state.wait.action, control, conflicts });
  state.wait = undefined;
}

/** A list with `next` in the place of `old`, and `old` where `next` was. */
function exchanged(list: readonly Control[], old: Control | undefined, next: Control): Control[] {
  const swapped = list.flatMap((control) =>
    control === old ? next : control === next ? (old ?? []) : control,
  );
  return old ? swapped : [...swapped, next];
}

function take(
  world: World,
  { action, device, index = 0, onConflict = 'swap' }: Wait,
  control: Control,
): void {
  const from = deviceOf(control);
  if (control === 'Escape' || from === 'touch' || from !== (device ?? from)) {
    endCapture(world);
    return;
  }
  const own = boundTo(world, action);
  const old: Control | undefined = own.filter((it) => deviceOf(it) === from)[index];
  const rivals = rivalsFor(world, action, control);
  const refused = onConflict === 'refuse' && rivals.length > 0;
  if (!refused) bind(world, action, exchanged(own, old, control));
  for (const rival of onConflict === 'swap' && old !== control ? rivals : []) {
    const left = boundTo(world, rival).flatMap((it) => (it === control ? (old ?? []) : it));
    bind(world, rival, left);
  }
  endCapture(world, refused ? undefined : control, rivals);
}

/** An event as a change of one control. `id` tells pads and fingers apart. */
function changeOf(event: InputEvent): { id: string; control: Control; down: boolean } | undefined {
  switch (event.type) {
    case 'key':
      return { id: event.key, control: event.key, down: event.state === 'Pressed' };
    case 'mouseButton':
      return { id: `Mouse${event.button}`, control: `Mouse${event.button}`, down: event.state === 'Pressed' };
    case 'gamepad':
      return {
        id: `${event.control} ${event.pad}`,
        control: `Gamepad${event.control}`,
        down: event.value >= 0.5,
      };
    case 'touch':
      return { id: `Touch ${event.id}`, control: 'Touch', down: event.phase !== 'end' };
    default:
      return undefined;
  }
}

/** Takes the press that a capture waits for out of a tick's input, with all that comes of it. */
export function filterCaptured(world: World, events: readonly InputEvent[]): InputEvent[] {
  const state = world.resource(Capture);
  const { leaning, taken } = state;
  const dropped = new Set<InputEvent | undefined>();
  if (state.wait && state.wait.ticks-- <= 0) endCapture(world);
  events.forEach((event, i) => {
    const repeatsTaken = event.type === 'typed' && dropped.has(events[i - 1]);
    const finger = fingerBehind(events, i);
    if (repeatsTaken || (finger && dropped.has(finger))) dropped.add(event);
    const change = finger ? undefined : changeOf(event);
    if (!change) return;
    const { id, control, down } = change;
    const isPress = down && !leaning.has(id) && !(event.type === 'touch' && event.phase === 'move');
    if (event.type === 'gamepad' && down) leaning.add(id);
    else leaning.delete(id);
    if (isPress) taken.delete(id);
    if (isPress && state.wait) {
      taken.add(id);
      take(world, state.wait, control);
    }
    // The game has seen a stick's first small lean, so it must see it come back.
    if (taken.has(id) && (down || event.type !== 'gamepad')) dropped.add(event);
    if (!down) taken.delete(id);
  });
  return events.filter((event) => !dropped.has(event));
}
