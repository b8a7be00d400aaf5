import { unknownButton } from './keys.ts';

/** `Pressed` and `Released` last for the one tick of the change. */
export type ButtonState = 'Pressed' | 'Held' | 'Released' | 'NotPressed';

/** A set of buttons, as of this tick. A tap shorter than a tick is down for one, and released in the next. */
export interface Buttons<Name extends string> {
  /** Whether it has just gone down, is held, has just come up, or none of these. */
  state(name: Name): ButtonState;
  /** Whether it is down. */
  down(name: Name): boolean;
  /** Whether it went down in this tick. */
  pressed(name: Name): boolean;
  /** Whether it came up in this tick. */
  released(name: Name): boolean;
  /** From 0 to 1; in between only for sticks and triggers. */
  value(name: Name): number;
  /** From −1 to 1: `keys.axis('Left', 'Right')`. */
  axis(negative: Name, positive: Name): number;
}

export const HELD = 1;
export const PRESSED = 2;
const RELEASED = 4;
const RELEASE_DUE = 8;

type Flags = Record<string, number>;

export function setButton(buttons: Flags, name: string, down: boolean): void {
  const flags = buttons[name] ?? 0;
  if (down === Boolean(flags & HELD)) return;
  if (down) buttons[name] = (flags & RELEASED) | HELD | PRESSED;
  else buttons[name] = (flags & ~HELD) | (flags & PRESSED ? RELEASE_DUE : RELEASED);
}

export function ageButtons(buttons: Flags): void {
  for (const name in buttons) {
    buttons[name] = (buttons[name] & HELD) | (buttons[name] & RELEASE_DUE ? RELEASED : 0);
    if (buttons[name] === 0) delete buttons[name];
  }
}

export function buttonSet<Name extends string>(
  kind: string,
  names: readonly string[],
  flagsOf: (name: Name) => number | undefined,
  analogueValue?: (name: Name) => number,
): Buttons<Name> {
  const has = (name: Name, flags: number): boolean => {
    if (!names.includes(name)) throw new Error(unknownButton(kind, name, names));
    return ((flagsOf(name) ?? 0) & flags) !== 0;
  };
  const value = (name: Name): number => {
    const down = Number(has(name, HELD | PRESSED));
    return analogueValue?.(name) || down;
  };
  return {
    state: (name) =>
      has(name, PRESSED)
        ? 'Pressed'
        : has(name, HELD)
          ? 'Held'
          : has(name, RELEASED)
            ? 'Released'
            : 'NotPressed',
    down: (name) => has(name, HELD | PRESSED),
    pressed: (name) => has(name, PRESSED),
    released: (name) => has(name, RELEASED),
    value,
    axis: (negative, positive) => value(positive) - value(negative),
  };
}
