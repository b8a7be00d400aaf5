/** The buttons of the standard gamepad layout in order, then both directions of each axis. */
export const GAMEPAD_CONTROLS = [
  'A',
  'B',
  'X',
  'Y',
  'LB',
  'RB',
  'LT',
  'RT',
  'Select',
  'Start',
  'LeftStick',
  'RightStick',
  'Up',
  'Down',
  'Left',
  'Right',
  'LeftStickLeft',
  'LeftStickRight',
  'LeftStickUp',
  'LeftStickDown',
  'RightStickLeft',
  'RightStickRight',
  'RightStickUp',
  'RightStickDown',
] as const;

/** A gamepad's button, or one direction of a stick. Each has a value from 0 to 1, and is down from 0.5. */
export type GamepadControl = (typeof GAMEPAD_CONTROLS)[number];
