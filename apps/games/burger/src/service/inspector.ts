import { analyse, compareGrammars, parse, randomSentence } from '@tickwork/grammar';
import { type Card, grammarOf } from '../cards/cards.ts';
import type { Remark } from '../cards/remark.ts';
import { isSerious, warningsOf } from '../cards/warnings.ts';
import type { Order } from '../levels/puzzle.ts';

const SEARCH = { maxLength: 40, maxStates: 3000 };
const SAMPLES = 60;

export type Inspection =
  | { readonly verdict: 'pass' }
  /** An order that the chef will get wrong. */
  | { readonly verdict: 'order'; readonly order: Order }
  /** No such order was found, but only because the chef guesses well between cards that clash. */
  | { readonly verdict: 'muddle'; readonly remark: Remark };

/** Compares the player's cards with the whole menu. */
export function inspect(cards: readonly Card[], solution: readonly Card[]): Inspection {
  const [grammar, menu] = [grammarOf(cards), grammarOf(solution)];
  const comparison = compareGrammars(grammar, menu, SEARCH);
  const suspects = comparison.verdict === 'different' ? [comparison.input] : [];
  if (comparison.verdict === 'undecided' || !analyse(grammar).isLL1) {
    // Samples reach past the end of the search, and catch a chef who guesses wrong with the right cards.
    const samples = Array.from({ length: SAMPLES }, (_, seed) =>
      [menu, grammar].map((source) => randomSentence(source, seed, SEARCH.maxLength) ?? []),
    );
    suspects.push(...samples.flat().sort((a, b) => a.length - b.length));
  }
  for (const burger of suspects) {
    const onMenu = parse(menu, burger).accepted;
    if (parse(grammar, burger).accepted !== onMenu) return { verdict: 'order', order: { burger, onMenu } };
  }
  const warning = warningsOf(cards).find(isSerious);
  if (!warning) return { verdict: 'pass' };
  const text = `The inspector won't pass a kitchen that guesses. ${warning.text}`;
  return { verdict: 'muddle', remark: { text, cards: warning.cards } };
}
