import { unknownName } from '@tickwork/ecs-core/text';

/** Keys whose name is their `KeyboardEvent.code`. */
const SAME =
  'Escape Pause Insert Home Delete End PageDown PageUp Space Backslash Comma Convert MediaSelect MediaStop Minus NumpadComma NumpadEnter Period Power Semicolon Slash Sleep Tab';

/** Keys that browsers know by another code. */
const RENAMED = {
  Left: 'ArrowLeft',
  Up: 'ArrowUp',
  Right: 'ArrowRight',
  Down: 'ArrowDown',
  Back: 'Backspace',
  Return: 'Enter',
  Snapshot: 'PrintScreen',
  Scroll: 'ScrollLock',
  Numlock: 'NumLock',
  Capital: 'CapsLock',
  Apps: 'ContextMenu',
  Add: 'NumpadAdd',
  Subtract: 'NumpadSubtract',
  Multiply: 'NumpadMultiply',
  Divide: 'NumpadDivide',
  Decimal: 'NumpadDecimal',
  NumpadEquals: 'NumpadEqual',
  Apostrophe: 'Quote',
  Equals: 'Equal',
  Grave: 'Backquote',
  LBracket: 'BracketLeft',
  RBracket: 'BracketRight',
  LAlt: 'AltLeft',
  RAlt: 'AltRight',
  LControl: 'ControlLeft',
  RControl: 'ControlRight',
  LShift: 'ShiftLeft',
  RShift: 'ShiftRight',
  LWin: 'MetaLeft',
  RWin: 'MetaRight',
  AbntC1: 'IntlRo',
  OEM102: 'IntlBackslash',
  Yen: 'IntlYen',
  Kana: 'KanaMode',
  Kanji: 'Lang2',
  NoConvert: 'NonConvert',
  MyComputer: 'LaunchApp1',
  Calculator: 'LaunchApp2',
  Mail: 'LaunchMail',
  Mute: 'AudioVolumeMute',
  VolumeDown: 'AudioVolumeDown',
  VolumeUp: 'AudioVolumeUp',
  NextTrack: 'MediaTrackNext',
  PrevTrack: 'MediaTrackPrevious',
  PlayPause: 'MediaPlayPause',
  Wake: 'WakeUp',
  WebBack: 'BrowserBack',
  WebFavorites: 'BrowserFavorites',
  WebForward: 'BrowserForward',
  WebHome: 'BrowserHome',
  WebRefresh: 'BrowserRefresh',
  WebSearch: 'BrowserSearch',
  WebStop: 'BrowserStop',
};
/** Names that are accepted, but that no browser reports. */
const UNREPORTED =
  'AbntC2 At Ax Caret Colon Compose NavigateBackward NavigateForward Stop Sysrq Underline Unlabeled';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;
type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Digit = Characters<'0123456789'>;

/** A key, by its place on the keyboard: `W` is where a US keyboard has it, whatever the player's layout. */
export type Key =
  | Characters<typeof LETTERS>
  | `${'Key' | 'Numpad'}${Digit}`
  | `F${Exclude<Digit, '0'> | `1${Digit}` | `2${0 | 1 | 2 | 3 | 4}`}`
  | Words<typeof SAME | typeof UNREPORTED>
  | keyof typeof RENAMED;

export const keysByCode = new Map<string, string>(Object.entries(RENAMED).map(([key, code]) => [code, key]));
for (const key of SAME.split(' ')) keysByCode.set(key, key);
for (const letter of LETTERS) keysByCode.set(`Key${letter}`, letter);
for (let i = 0; i < 10; i++) keysByCode.set(`Digit${i}`, `Key${i}`).set(`Numpad${i}`, `Numpad${i}`);
for (let i = 1; i <= 24; i++) keysByCode.set(`F${i}`, `F${i}`);

/** Every key name. */
export const keyNames = [...keysByCode.values(), ...UNREPORTED.split(' ')] as readonly Key[];

/** The message for an unknown button. It knows what a browser's name for a key, or a bare digit, stands for. */
export function unknownButton(kind: string, name: string, known: readonly string[]): string {
  const meant = keysByCode.get(name) ?? `Key${name}`;
  return known.includes(meant)
    ? `Unknown ${kind} "${name}". Did you mean "${meant}"?`
    : unknownName(kind, name, known);
}
