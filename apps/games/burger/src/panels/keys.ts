import type { Edit } from '../cards/board.ts';
import type { Puzzle } from '../levels/puzzle.ts';
import type { Action } from '../state.ts';

/** The key for each place in the tray, and its code, which is the same on any layout. */
export const TRAY_KEYS = [...'1234567890-'];
const TRAY_CODES = TRAY_KEYS.map((key) => (key === '-' ? 'Minus' : `Digit${key}`));

export const KEY_HELP = [
  ['Arrows', 'Choose a slot'],
  ['1 2 3 …', 'Put in an ingredient'],
  ['S A B …', 'Put in a letter'],
  ['Shift + letter', "Change the card's letter"],
  ['Delete', 'Take a piece off'],
  ['N', 'New card'],
  ['Shift + Delete', 'Throw the card away'],
  ['Shift + Left, Right', 'Move the card'],
  ['Ctrl + Z, Y', 'Undo, redo'],
  ['P', 'Play or pause'],
  ['Full stop', 'Step'],
  ['Escape', 'Stop'],
  ['H', 'Hint'],
];

const ARROWS: Record<string, [cards: number, slots: number]> = {
  ARROWLEFT: [-1, 0],
  ARROWRIGHT: [1, 0],
  ARROWUP: [0, 1],
  ARROWDOWN: [0, -1],
};
const CONTROLS: Record<string, Action> = {
  P: { type: 'play' },
  '.': { type: 'step' },
  ESCAPE: { type: 'stop' },
  H: { type: 'hint' },
};

function editFor(key: string, { code, shiftKey }: KeyboardEvent, puzzle: Puzzle): Edit | undefined {
  const letter = puzzle.letters.find((each) => each === key);
  const piece = puzzle.ingredients[TRAY_CODES.indexOf(code.replace('Numpad', 'Digit'))];
  if (key in ARROWS) {
    const [cards, slots] = ARROWS[key];
    return shiftKey && cards ? { type: 'shiftCard', by: cards } : { type: 'nudge', cards, slots };
  }
  if (key === 'DELETE' || key === 'BACKSPACE') return { type: shiftKey ? 'removeCard' : 'remove' };
  if (key === 'N') return { type: 'addCard' };
  if (letter) return shiftKey ? { type: 'rename', head: letter } : { type: 'put', piece: letter };
  return piece && { type: 'put', piece };
}

/** What a key does in the kitchen, unless it is meant for a field or a dialog. */
export function actionFor(event: KeyboardEvent, puzzle: Puzzle): Action | undefined {
  if (event.altKey || (event.target as Element).closest('input, textarea, dialog')) return undefined;
  // On a layout without Latin letters, a key goes by its place.
  const foreign = event.code.startsWith('Key') && event.key > '~';
  const key = foreign ? event.code.slice(3) : event.key.toUpperCase();
  if (event.ctrlKey || event.metaKey) {
    if (key !== 'Z' && key !== 'Y') return undefined;
    return { type: 'edit', edit: { type: key === 'Y' || event.shiftKey ? 'redo' : 'undo' } };
  }
  const edit = editFor(key, event, puzzle);
  return edit ? { type: 'edit', edit } : CONTROLS[key];
}
