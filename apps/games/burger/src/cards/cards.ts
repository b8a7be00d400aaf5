import { createGrammar, type Grammar, nonterminal, terminal } from '@tickwork/grammar';
import { type Ingredient, isIngredient, isLetter, type Letter, type Piece } from './ingredients.ts';

/** One rule of the player's grammar. Its body is read from the bottom up; an empty one is ε. */
export interface Card {
  readonly head: Letter;
  readonly body: readonly Piece[];
}

/** How much fits on a board. */
export interface Room {
  readonly cards: number;
  readonly slots: number;
}

export const MOST_ROOM: Room = { cards: 12, slots: 6 };

/** Whether `value`, which may come from a save or a link, is a list of cards that fits. */
export function areCards(value: unknown, room: Room = MOST_ROOM): value is Card[] {
  const isCard = (card: Partial<Card> | null): boolean =>
    isLetter(card?.head) &&
    Array.isArray(card.body) &&
    card.body.length <= room.slots &&
    card.body.every((piece) => isLetter(piece) || isIngredient(piece));
  return Array.isArray(value) && value.length <= room.cards && value.every(isCard);
}

/** Reads cards as `levels.json` has them: `S -> bottom A; A -> beef A | ε`. */
export function readCards(text: string): Card[] {
  return text.split(';').flatMap((recipe) => {
    const [head, bodies] = recipe.split('->');
    return bodies.split('|').map((body) => ({
      head: head.trim() as Letter,
      body: body.split(' ').filter((word) => word !== '' && word !== 'ε') as Piece[],
    }));
  });
}

/** The grammar that the chef follows. A rule's id is its card's place. Spare cards are left out. */
export function grammarOf(cards: readonly Card[]): Grammar<Ingredient> {
  const rules = cards.map(({ head, body }, id) => ({
    id,
    head,
    body: body.map((piece) => (isIngredient(piece) ? terminal(piece) : nonterminal(piece))),
  }));
  const used = new Set<Piece>(['S']);
  for (const letter of used) {
    for (const { head, body } of cards) if (head === letter) for (const piece of body) used.add(piece);
  }
  return createGrammar(
    rules.filter(({ head }) => used.has(head)),
    'S',
  );
}

/** The places of the cards of one recipe. */
export const cardsOf = (cards: readonly Card[], letter: string): number[] =>
  cards.flatMap(({ head }, place) => (head === letter ? [place] : []));
