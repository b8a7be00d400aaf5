import { analyse, createGrammar, type Grammar, nonterminal, readGrammar, terminal } from '@tickwork/grammar';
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

/** What par measures. */
export interface Score {
  readonly cards: number;
  readonly pieces: number;
}

export const MOST_ROOM: Room = { cards: 12, slots: 6 };

export const scoreOf = (cards: readonly Card[]): Score => ({
  cards: cards.length,
  pieces: cards.reduce((sum, { body }) => sum + body.length, 0),
});

/** Whether `value`, which may come from a save or a link, is a list of cards that fits. */
export function areCards(value: unknown, room: Room = MOST_ROOM): value is Card[] {
  const isCard = (card: Partial<Card> | null): boolean =>
    isLetter(card?.head) &&
    Array.isArray(card.body) &&
    card.body.length <= room.slots &&
    card.body.every((piece) => isLetter(piece) || isIngredient(piece));
  return Array.isArray(value) && value.length <= room.cards && value.every(isCard);
}

/** Reads grammar text in which a semicolon may stand for a new line. */
export function readCards(text: string): Card[] {
  return readGrammar(text.replaceAll(';', '\n')).rules.map(({ head, body }) => ({
    head: head as Letter,
    body: body.map((symbol) => (symbol.kind === 'terminal' ? symbol.value : symbol.name) as Piece),
  }));
}

/** The grammar that the chef follows. A rule's id is its card's place. Spare cards are left out. */
export function grammarOf(cards: readonly Card[]): Grammar<Ingredient> {
  const rules = cards.map(({ head, body }, id) => ({
    id,
    head,
    body: body.map((piece) => (isIngredient(piece) ? terminal(piece) : nonterminal(piece))),
  }));
  const { unreachable } = analyse(createGrammar(rules, 'S'));
  return createGrammar(
    rules.filter(({ head }) => !unreachable.includes(head)),
    'S',
  );
}

/** The places of the cards of one recipe. */
export const cardsOf = (cards: readonly Card[], letter: string): number[] =>
  cards.flatMap(({ head }, place) => (head === letter ? [place] : []));
