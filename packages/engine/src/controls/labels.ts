import type { PadKind } from './device-facts.ts';

export const US_CHARACTERS: Readonly<Record<string, string>> = {
  Grave: '`',
  Minus: '-',
  Equals: '=',
  LBracket: '[',
  RBracket: ']',
  Backslash: '\\',
  Semicolon: ';',
  Apostrophe: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  OEM102: '<',
  AbntC1: 'Ro',
  Yen: '¥',
};

const KEY_WORDS: Readonly<Record<string, string>> = {
  Return: 'Enter',
  Back: 'Backspace',
  Escape: 'Esc',
  Capital: 'Caps Lock',
  Numlock: 'Num Lock',
  Scroll: 'Scroll Lock',
  Snapshot: 'Print Screen',
  Apps: 'Menu',
  Add: 'Numpad +',
  Subtract: 'Numpad -',
  Multiply: 'Numpad *',
  Divide: 'Numpad /',
  Decimal: 'Numpad .',
  LControl: 'Left Ctrl',
  RControl: 'Right Ctrl',
  LWin: 'Left Meta',
  RWin: 'Right Meta',
};

/** What other makers print on the buttons that an Xbox pad, and Tickwork, call A, B, X, Y and so on. */
const PAD_WORDS: Partial<Record<PadKind, Readonly<Record<string, string>>>> = {
  playstation: {
    A: 'Cross',
    B: 'Circle',
    X: 'Square',
    Y: 'Triangle',
    LB: 'L1',
    RB: 'R1',
    LT: 'L2',
    RT: 'R2',
    Select: 'Share',
    Start: 'Options',
    LeftStick: 'L3',
    RightStick: 'R3',
  },
  nintendo: { A: 'B', B: 'A', X: 'Y', Y: 'X', LB: 'L', RB: 'R', LT: 'ZL', RT: 'ZR', Select: '-', Start: '+' },
};

const spaced = (name: string): string => name.replace(/([a-z])([A-Z\d])/g, '$1 $2');

/** A control's name as its player would say it. */
export function controlLabel(
  control: string,
  layout: Readonly<Record<string, string>>,
  pad: PadKind,
): string {
  if (control.startsWith('Gamepad')) {
    const name = control.slice('Gamepad'.length);
    return PAD_WORDS[pad]?.[name] ?? spaced(name).replace(/^(Up|Down|Left|Right)$/, 'D-pad $1');
  }
  if (control.startsWith('Mouse')) return `${control.slice('Mouse'.length)} Click`;
  const plain = control
    .replace(/^Key/, '')
    .replace(/^L(?=Shift|Alt)/, 'Left')
    .replace(/^R(?=Shift|Alt)/, 'Right');
  return layout[control] ?? US_CHARACTERS[control] ?? KEY_WORDS[control] ?? spaced(plain);
}
