import type { Plugin, World } from '@tickwork/ecs-core';
import { type Color, View } from '@tickwork/render';
import type { GameGfx } from '../game/context.ts';
import { addInputFilter } from '../game/extend-game.ts';
import { drawAfterGame } from '../game/game-of.ts';
import type { InputEvent } from '../input/events.ts';
import { type Devices, InputState } from '../input/input-state.ts';
import { controlsOf, deviceFacts, fingerBehind, lastDevice } from './devices.ts';
import { leanOf, type Spot, spotAt, spotsOf, type TouchButton, type TouchStick } from './touch-layout.ts';

/** What is on the screen, and when. */
export interface TouchControlsOptions {
  /** Beyond two, each needs its `at`. */
  readonly sticks?: readonly TouchStick[];
  /** Beyond four, each needs its `at`. */
  readonly buttons?: readonly TouchButton[];
  /** Whether the game has any use for them now: not in a menu, say. Always by default. */
  readonly when?: (world: World) => boolean;
  /** Shows them on any device, and lets the mouse work them. By default they show while the player uses touch. */
  readonly always?: boolean;
  /** White by default. */
  readonly color?: Color;
}

type Fingers = NonNullable<Devices['onScreen']>;

/** The id of the mouse among the fingers. */
const MOUSE = -1;
/** In front of a game's own screen drawing. */
const DEPTH = 1e4;

/** The value of every action that these controls have. */
function valuesOf(spots: readonly Spot[], fingers: Fingers): Map<string, number> {
  const values = new Map<string, number>();
  const raise = (action: string | undefined, value: number): void => {
    if (action !== undefined) values.set(action, Math.max(values.get(action) ?? 0, value));
  };
  spots.forEach((spot, index) => {
    const finger = Object.values(fingers).find(({ control }) => control === index);
    const [x, y] = finger ? leanOf(spot, finger) : [0, 0];
    raise(spot.button?.action, finger ? 1 : 0);
    raise(spot.stick?.left, -x);
    raise(spot.stick?.right, x);
    raise(spot.stick?.up, -y);
    raise(spot.stick?.down, y);
  });
  return values;
}

/** Turns the fingers that land on a control into actions. The game sees nothing else of them. */
function filterFingers(
  devices: Devices,
  events: readonly InputEvent[],
  spots: readonly Spot[],
  { shown, always }: { shown: boolean; always: boolean },
): InputEvent[] {
  devices.onScreen ??= {};
  const fingers = devices.onScreen;
  const result: InputEvent[] = [];
  const taken = new Set<InputEvent>();
  const told = new Map(Object.entries(devices.actions ?? {}));
  let mouse: { x: number; y: number } = devices.mouse;

  function tellActions(): void {
    for (const [name, value] of valuesOf(spots, shown ? fingers : {})) {
      if (value !== (told.get(name) ?? 0)) result.push({ type: 'action', name, value });
      told.set(name, value);
    }
  }
  /** Returns whether the finger is on a control. */
  function track(id: number, phase: 'start' | 'move' | 'end', { x, y }: typeof mouse): boolean {
    const control = phase === 'start' ? (shown ? spotAt(spots, x, y) : -1) : (fingers[id]?.control ?? -1);
    if (control < 0 || phase === 'end') delete fingers[id];
    else fingers[id] = { control, x, y };
    tellActions();
    return control >= 0;
  }
  function takes(event: InputEvent, finger: InputEvent | undefined): boolean {
    if (finger) return taken.has(finger);
    if (event.type === 'touch') return track(event.id, event.phase, event);
    if (always && event.type === 'mouseButton' && event.button === 'Left')
      return track(MOUSE, event.state === 'Pressed' ? 'start' : 'end', mouse);
    if (event.type === 'mouseMoved') {
      mouse = event;
      track(MOUSE, 'move', event);
    }
    return false;
  }

  tellActions();
  events.forEach((event, i) => {
    if (takes(event, fingerBehind(events, i))) taken.add(event);
    else result.push(event);
  });
  return result;
}

function drawSpot(gfx: GameGfx, spot: Spot, finger: Fingers[number] | undefined, color: Color): void {
  const { x, y, radius, button } = spot;
  gfx.circle([x, y], radius, { color: 'black', opacity: 0.3 });
  gfx.circle([x, y], radius, { color, opacity: 0.6, thickness: Math.max(radius / 24, 1) });
  if (!button) {
    const [leanX, leanY] = finger ? leanOf(spot, finger) : [0, 0];
    const knob = [x + leanX * radius * 0.6, y + leanY * radius * 0.6];
    gfx.circle(knob, radius * 0.45, { color, opacity: finger ? 0.8 : 0.5 });
    return;
  }
  if (finger) gfx.circle([x, y], radius, { color, opacity: 0.4 });
  const { action, label = action, image, frame } = button;
  const size = radius * Math.min(0.9, 2.8 / label.length);
  if (image) gfx.sprite(image, [x, y, radius * 1.2, radius * 1.2], { frame, anchor: [0.5, 0.5] });
  else gfx.text(label, [x, y], { size, color, align: 'center', verticalAlign: 'middle' });
}

/** Draws sticks and buttons on a touch screen, which do the game's actions. */
export function touchControls(options: TouchControlsOptions): Plugin {
  const { sticks = [], buttons = [], when, always = false, color = 'white' } = options;
  return {
    name: 'tickwork touch controls',
    plugins: [deviceFacts()],
    setup(world) {
      const spots = (): Spot[] => spotsOf(sticks, buttons, world.resource(View));
      const shown = (): boolean => (always || lastDevice(world) === 'touch') && (when?.(world) ?? true);
      for (const action of valuesOf(spots(), {}).keys()) controlsOf(world, action);
      addInputFilter(world, 'on-screen controls', (events) =>
        filterFingers(world.resource(InputState), events, spots(), { shown: shown(), always }),
      );
      drawAfterGame(world, (gfx) => {
        if (!shown()) return;
        const fingers = Object.values(world.resource(InputState).onScreen ?? {});
        gfx.group({ screen: true, z: DEPTH }, () => {
          for (const [index, spot] of spots().entries())
            drawSpot(
              gfx,
              spot,
              fingers.find(({ control }) => control === index),
              color,
            );
        });
      });
    },
  };
}
