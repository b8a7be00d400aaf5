import type { Card, Room } from '../cards/cards.ts';
import { isIngredient, isLetter, type Letter, type Piece } from '../cards/ingredients.ts';

const MOST_BORROWED = 120;

type Body = Card['body'];

/** The board after a change to one card. A new card has no `place`. */
export interface Repair {
  readonly cards: readonly Card[];
  readonly place?: number;
}

const piecesOf = (cards: readonly Card[]): Piece[] => [
  ...new Set(cards.flatMap(({ head, body }) => [head, ...body])),
];

/** One piece added, taken off, exchanged or moved. */
function slipsOf(body: Body, pieces: Piece[]): Body[] {
  return [...body, undefined].flatMap((piece, slot) => {
    const added = pieces.map((other) => body.toSpliced(slot, 0, other));
    if (!piece) return added;
    const rest = body.toSpliced(slot, 1);
    const moved = body.map((_, place) => rest.toSpliced(place, 0, piece));
    return [...added, rest, ...moved, ...pieces.map((other) => body.with(slot, other))];
  });
}

/** The menu's own cards, also with one letter changed, since the player's letters may be other ones. */
function borrowedFrom(solution: readonly Card[], letters: Letter[]): Body[] {
  const bodies = solution.map(({ body }) => body);
  const relettered = bodies.flatMap((body) =>
    [...new Set(body.filter(isLetter))].flatMap((old) =>
      letters.map((letter) => body.map((piece) => (piece === old ? letter : piece))),
    ),
  );
  return [[], ...bodies, ...relettered].slice(0, MOST_BORROWED);
}

/** The likely changes to a single card: a slip undone, another letter, a rewrite, one card less or one more. */
export function* repairsOf(cards: readonly Card[], solution: readonly Card[], room: Room): Generator<Repair> {
  const letters = piecesOf([{ head: 'S', body: [] }, ...cards]).filter(isLetter);
  const pieces = [...piecesOf(solution).filter(isIngredient), ...letters];
  const borrowed = borrowedFrom(solution, letters);
  const fitting = (bodies: Body[]): Body[] =>
    [...new Map(bodies.map((body) => [body.join(), body])).values()].filter(
      ({ length }) => length <= room.slots,
    );
  for (const [place, { head, body }] of cards.entries()) {
    yield { place, cards: cards.toSpliced(place, 1) };
    for (const letter of letters) yield { place, cards: cards.with(place, { head: letter, body }) };
    for (const other of fitting([...borrowed, ...slipsOf(body, pieces)])) {
      yield { place, cards: cards.with(place, { head, body: other }) };
    }
  }
  if (cards.length >= room.cards) return;
  for (const body of fitting([...borrowed, ...pieces.map((piece) => [piece])])) {
    for (const head of letters) yield { cards: [...cards, { head, body }] };
  }
}
