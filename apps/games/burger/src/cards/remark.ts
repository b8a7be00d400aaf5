import type { Piece } from './ingredients.ts';

/** Something that the chef says about some cards. In the text, `{beef}` and `{A}` stand for pieces. */
export interface Remark {
  readonly text: string;
  readonly cards: readonly number[];
}

function listed(words: readonly (string | number)[], conjunction: string): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}` : `${words[0]}`;
}

/** "{beef}, {fish} or {chicken}". */
export const anyOf = (pieces: readonly Piece[]): string =>
  listed(
    pieces.map((piece) => `{${piece}}`),
    'or',
  );

/** "card 2", or "cards 2 and 3", from places that count from 0. */
export const cardNumbers = (places: readonly number[], conjunction = 'and'): string =>
  `${places.length > 1 && conjunction === 'and' ? 'cards' : 'card'} ${listed(
    places.map((place) => place + 1),
    conjunction,
  )}`;
