import type { InputEvent } from '../input/events.ts';
import { GAMEPAD_CONTROLS } from '../input/gamepad-controls.ts';
import { MAX_GAMEPADS } from '../input/input-state.ts';

const BUTTONS = 16;
const DEAD_ZONE = 0.2;

function controlValue(pad: Gamepad | null | undefined, control: number): number {
  if (control < BUTTONS) return pad?.buttons[control]?.value ?? 0;
  const lean = (pad?.axes[(control - BUTTONS) >> 1] ?? 0) * (control % 2 ? 1 : -1);
  return Math.max(lean - DEAD_ZONE, 0) / (1 - DEAD_ZONE);
}

/** Returns a function that reports what has changed on the gamepads since it was last called. */
export function gamepadPoller(send: (event: InputEvent) => void): () => void {
  const values = new Float64Array(MAX_GAMEPADS * GAMEPAD_CONTROLS.length);
  let allowed = true;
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
      values[i] = Math.round(controlValue(pads[pad], control) * 64) / 64;
      if (values[i] !== old)
        send({ type: 'gamepad', pad, control: GAMEPAD_CONTROLS[control], value: values[i] });
    });
  };
}
