import { type Card, cardsOf, type Room } from './cards.ts';
import { isLetter, type Letter, type Piece } from './ingredients.ts';

const UNDO_LIMIT = 200;

/** A slot of a card, counted from the bottom. */
export interface Spot {
  readonly card: number;
  readonly slot: number;
}

/** The cards, and the slot where the next piece goes. */
export interface Layout {
  readonly cards: readonly Card[];
  readonly cursor: Spot;
}

export interface Board extends Layout {
  readonly past: readonly Layout[];
  readonly future: readonly Layout[];
}

/** A change to the board. One that names no place happens at the cursor. */
export type Edit =
  | { type: 'put'; piece: Piece; at?: Spot }
  | { type: 'move'; from: Spot; to: Spot }
  | { type: 'remove'; at?: Spot }
  | { type: 'addCard'; piece?: Piece }
  | { type: 'removeCard'; card?: number }
  | { type: 'shiftCard'; by: number; card?: number }
  | { type: 'rename'; head: Letter; card?: number }
  | { type: 'select'; at: Spot }
  | { type: 'nudge'; cards: number; slots: number }
  | { type: 'replace'; cards: readonly Card[] }
  | { type: 'undo' }
  | { type: 'redo' };

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

/** Pieces have no gaps between them, so the cursor goes no higher than the first free slot. */
function settled({ cards, cursor }: Layout, room: Room): Layout {
  const card = clamp(cursor.card, cards.length - 1);
  const slot = clamp(cursor.slot, Math.min(cards[card]?.body.length ?? 0, room.slots - 1));
  return { cards, cursor: { card, slot } };
}

export const createBoard = (cards: readonly Card[], room: Room): Board => ({
  ...settled({ cards, cursor: { card: 0, slot: room.slots } }, room),
  past: [],
  future: [],
});

/** What a new card is called: a recipe that is used but has no card, or else the same as the current card. */
function nextHead({ cards, cursor }: Layout): Letter {
  const used: Piece[] = ['S', ...cards.flatMap(({ body }) => body)];
  return (
    used.filter(isLetter).find((letter) => cardsOf(cards, letter).length === 0) ?? cards[cursor.card].head
  );
}

/** A piece pushes up what is in its way. A full card takes nothing more. */
function put(cards: readonly Card[], { card, slot }: Spot, piece: Piece, room: Room): Layout | undefined {
  if (!cards[card] || cards[card].body.length >= room.slots) return undefined;
  const { head, body } = cards[card];
  return {
    cards: cards.with(card, { head, body: body.toSpliced(slot, 0, piece) }),
    cursor: { card, slot: slot + 1 },
  };
}

/** On a full card, a piece from the tray takes the place of the one in its slot. */
function swap(cards: readonly Card[], { card, slot }: Spot, piece: Piece): Layout | undefined {
  if (!cards[card]?.body[slot]) return undefined;
  const { head, body } = cards[card];
  return { cards: cards.with(card, { head, body: body.with(slot, piece) }), cursor: { card, slot } };
}

function remove(cards: readonly Card[], { card, slot }: Spot): Layout | undefined {
  if (!cards[card]?.body.length) return undefined;
  const { head, body } = cards[card];
  const taken = Math.min(slot, body.length - 1);
  return { cards: cards.with(card, { head, body: body.toSpliced(taken, 1) }), cursor: { card, slot: taken } };
}

function change(
  layout: Layout,
  edit: Exclude<Edit, { type: 'undo' | 'redo' }>,
  room: Room,
): Layout | undefined {
  const { cards, cursor } = layout;
  const card = ('card' in edit ? edit.card : undefined) ?? cursor.card;
  switch (edit.type) {
    case 'put':
      if (cards.length === 0) return change(layout, { type: 'addCard', piece: edit.piece }, room);
      return put(cards, edit.at ?? cursor, edit.piece, room) ?? swap(cards, edit.at ?? cursor, edit.piece);
    case 'move': {
      const piece = cards[edit.from.card]?.body[edit.from.slot];
      return piece && put(remove(cards, edit.from)?.cards ?? cards, edit.to, piece, room);
    }
    case 'remove':
      return remove(cards, edit.at ?? cursor);
    case 'addCard':
      if (cards.length >= room.cards) return undefined;
      return {
        cards: [...cards, { head: nextHead(layout), body: edit.piece ? [edit.piece] : [] }],
        cursor: { card: cards.length, slot: 1 },
      };
    case 'removeCard':
      return cards[card] && { cards: cards.toSpliced(card, 1), cursor: { card, slot: room.slots } };
    case 'shiftCard':
      if (!cards[card] || !cards[card + edit.by]) return undefined;
      return {
        cards: cards.toSpliced(card, 1).toSpliced(card + edit.by, 0, cards[card]),
        cursor: { ...cursor, card: card + edit.by },
      };
    case 'rename':
      if (!cards[card]) return undefined;
      return {
        cards: cards.with(card, { ...cards[card], head: edit.head }),
        cursor: { card, slot: room.slots },
      };
    case 'select':
      return { cards, cursor: edit.at };
    case 'nudge':
      return {
        cards,
        cursor: { card: card + edit.cards, slot: edit.cards ? room.slots : cursor.slot + edit.slots },
      };
    case 'replace':
      return createBoard(edit.cards, room);
  }
}

/** The board after an edit, or undefined if it can't be made. `cards` is the same list unless they changed. */
export function applyEdit(board: Board, edit: Edit, room: Room): Board | undefined {
  const { cards, cursor, past, future } = board;
  const now = { cards, cursor };
  if (edit.type === 'undo') {
    const before = past.at(-1);
    return before && { ...before, past: past.slice(0, -1), future: [...future, now] };
  }
  if (edit.type === 'redo') {
    const after = future.at(-1);
    return after && { ...after, past: [...past, now], future: future.slice(0, -1) };
  }
  const changed = change(now, edit, room);
  if (!changed) return undefined;
  const next = settled(changed, room);
  if (JSON.stringify(next.cards) === JSON.stringify(cards)) return { ...board, cursor: next.cursor };
  return { ...next, past: [...past, now].slice(-UNDO_LIMIT), future: [] };
}
