import type { Plugin, World } from '@tickwork/ecs-core';
import { shown, unknownName } from '@tickwork/ecs-core/text';
import type { NameOf } from '@tickwork/render';
import { addInputFilter } from '../game/extend-game.ts';
import { checkActions } from '../input/actions.ts';
import { allowChanges, bind, boundTo, changesOf, declaredBindings, rivalsFor } from './bound-controls.ts';
import { Capture, type CaptureOptions, endCapture, filterCaptured } from './capture.ts';
import { type Device, Facts } from './device-facts.ts';
import { type Control, deviceFacts, deviceOf, lastDevice } from './devices.ts';
import { controlLabel } from './labels.ts';

/** Which of an action's controls to name. */
export interface LabelOptions extends Pick<CaptureOptions, 'index'> {
  /** By default the one that the player last used, if the action has a control on it. */
  readonly device?: CaptureOptions['device'];
}

/** Which controls do a game's actions. */
export interface Bindings {
  /** The action that waits for a press, if one does. */
  readonly capturing: string | undefined;
  /** What the player last pressed something on. */
  readonly device: Device;
  /** The controls that do an action now. */
  of(action: NameOf<'action'>): Control[];
  /** Replaces an action's controls. */
  set(action: NameOf<'action'>, controls: readonly Control[]): void;
  /** Goes back to the declared controls, for one action or for all. */
  reset(action?: NameOf<'action'>): void;
  /** Binds the next press to an action, and keeps that press from the game. Escape cancels. */
  capture(action: NameOf<'action'>, options?: CaptureOptions): void;
  /** Ends a `capture`, and binds nothing. */
  cancel(): void;
  /** The other actions that have one of this action's controls, and shouldn't. */
  conflicts(action: NameOf<'action'>): string[];
  /** An action's control as the player's keyboard or gamepad marks it; empty if it has none. */
  label(action: NameOf<'action'>, options?: LabelOptions): string;
  /** A control as the player's keyboard or gamepad marks it. */
  labelOf(control: Control): string;
}

/** Which actions conflict. */
export interface RebindingOptions {
  /**
   * Lists of actions that are used together, and so can't share a control. By default that is so of any two, unless
   * the game declares them with a control in common.
   */
  readonly groups?: readonly (readonly NameOf<'action'>[])[];
}

/** Lets `bindings` change the game's actions, and name their controls. */
export const rebinding = ({ groups }: RebindingOptions = {}): Plugin => ({
  name: 'tickwork rebinding',
  plugins: [deviceFacts()],
  setup(world) {
    allowChanges(world, groups);
    addInputFilter(world, 'capture', (events) => filterCaptured(world, events));
  },
});

function requireOptions({ device, onConflict }: CaptureOptions): void {
  const [devices, answers] = [
    ['keyboard', 'gamepad'],
    ['swap', 'share', 'refuse'],
  ];
  if (device && !devices.includes(device)) throw new Error(unknownName('device', device, devices));
  if (onConflict && !answers.includes(onConflict))
    throw new Error(unknownName('onConflict', onConflict, answers));
}

/** A world's bindings, which need `rebinding()`. */
export function bindings(world: World): Bindings {
  const declared = declaredBindings.get(world);
  if (!declared) throw new Error("bindings(world) needs rebinding() among the game's plugins.");
  function labelOf(control: Control): string {
    const { layout, pads, lastPad } = world.resource(Facts);
    return controlLabel(control, { ...changesOf(world).layout, ...layout }, pads[lastPad]);
  }
  return {
    get capturing() {
      return world.resource(Capture).wait?.action;
    },
    get device() {
      return lastDevice(world);
    },
    of: (action) => boundTo(world, action),
    set(action, controls) {
      boundTo(world, action);
      if (!controls?.every?.((control): boolean => typeof control === 'string'))
        throw new Error(
          `set takes a list of controls, such as ['Space', 'GamepadA'], not ${shown(controls)}.`,
        );
      checkActions({ [action]: controls });
      bind(world, action, controls);
    },
    reset(action) {
      if (action !== undefined) boundTo(world, action);
      for (const name of action === undefined ? Object.keys(declared.actions) : [action])
        bind(world, name, undefined);
    },
    capture(action, options = {}) {
      boundTo(world, action);
      requireOptions(options);
      endCapture(world);
      world.resource(Capture).wait = { ...options, action, ticks: options.ticks ?? 600 };
    },
    cancel: () => endCapture(world),
    conflicts: (action) => [...new Set(boundTo(world, action).flatMap((it) => rivalsFor(world, action, it)))],
    label(action, options = {}) {
      requireOptions(options);
      const { device, index = 0 } = options;
      const all = boundTo(world, action).filter((control) => control !== 'Touch');
      const own = all.filter((control) => deviceOf(control) === (device ?? lastDevice(world)));
      const control = (own.length > 0 || device ? own : all)[index];
      return control ? labelOf(control) : '';
    },
    labelOf,
  };
}
