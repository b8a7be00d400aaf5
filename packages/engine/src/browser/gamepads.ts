import type { InputEvent } from '../input/events.ts';
import { GAMEPAD_CONTROLS } from '../input/gamepad-controls.ts';
import { MAX_GAMEPADS } from '../input/input-state.ts';

const BUTTONS = 16;
const DEAD_ZONE = 0.2;

/** Returns a function that reports what has changed on the gamepads since it was last called. */
export function gamepadPoller(send: (event: InputEvent) => void): () => void {
  const values = new Float64Array(MAX_GAMEPADS * GAMEPAD_CONTROLS.length);
  const centred: boolean[] = [];
  let allowed = true;

  function controlValue(pad: Gamepad | null | undefined, control: number, i: number): number {
    if (control < BUTTONS) return pad?.buttons[control]?.value ?? 0;
    const axis = (control - BUTTONS) >> 1;
    const lean = (pad?.axes[axis] ?? 0) * (control % 2 ? 1 : -1);
    // On a pad of unknown layout, an axis may be a trigger or a pedal, which rests at one end. Only the first two
    // are likely to be a stick, and they count once they have been seen in the middle.
    centred[i] = !!pad && axis < 2 && (centred[i] || Math.abs(lean) < DEAD_ZONE);
    return pad?.mapping === '' && !centred[i] ? 0 : Math.max(lean - DEAD_ZONE, 0) / (1 - DEAD_ZONE);
  }

  return () => {
    let pads: (Gamepad | null)[] = [];
    try {
      if (allowed) pads = navigator.getGamepads();
    } catch {
      // An iframe without the permission throws.
      allowed = false;
    }
    values.forEach((old, i) => {
      const pad = Math.floor(i / GAMEPAD_CONTROLS.length);
      const control = i % GAMEPAD_CONTROLS.length;
      // Rounded, so that a resting thumb sends nothing.
      values[i] = Math.round(controlValue(pads[pad], control, i) * 64) / 64;
      if (values[i] !== old)
        send({ type: 'gamepad', pad, control: GAMEPAD_CONTROLS[control], value: values[i] });
    });
  };
}
