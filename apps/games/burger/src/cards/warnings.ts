import { analyse, type Conflict, END, type LeftRecursion } from '@tickwork/grammar';
import { type Card, cardsOf, grammarOf } from './cards.ts';
import type { Ingredient } from './ingredients.ts';
import { cardNumbers, type Remark } from './remark.ts';

/** A `clash` or a `loop` keeps the cards from passing inspection. */
export interface Warning extends Remark {
  readonly kind: 'loop' | 'clash' | 'missing' | 'endless' | 'spare';
}

export function loopWarning({ nonterminals: [head, ...others], rules }: LeftRecursion): Warning {
  const way = others.map((letter) => `to {${letter}}, then `).join('');
  return {
    kind: 'loop',
    text: `Recipe {${head}} sends me ${way}back to {${head}} before anything goes on the plate. I'd go round for ever!`,
    cards: rules,
  };
}

export function clashWarning({ kind, nonterminal, lookahead, rules }: Conflict<Ingredient>): Warning {
  const moment = lookahead === END ? 'When the ticket ends' : `With {${lookahead}} next`;
  const reason =
    kind === 'FIRST/FOLLOW'
      ? `: it could start {${nonterminal}}, or come just after an empty {${nonterminal}}`
      : ', and I see only one layer at a time';
  return {
    kind: 'clash',
    text: `${moment}, ${cardNumbers(rules)} ${rules.length > 2 ? 'all' : 'both'} fit${reason}.`,
    cards: rules,
  };
}

/** What is wrong with the cards whatever the order, the worst first. */
export function warningsOf(cards: readonly Card[]): Warning[] {
  if (cards.length === 0) return [];
  const grammar = grammarOf(cards);
  const { leftRecursion, conflicts, undefinedSymbols, unproductive } = analyse(grammar);
  const used = new Set(grammar.rules.map(({ head }) => head));
  const spare = [...new Set(cards.map(({ head }) => head))].filter((head) => !used.has(head));
  const missing = (letter: string): Warning => ({
    kind: 'missing',
    text: `I need recipe {${letter}}, but no card has that letter yet.`,
    cards: cards.flatMap(({ body }, place) => (body.some((piece) => piece === letter) ? [place] : [])),
  });
  const endless = (letter: string): Warning => ({
    kind: 'endless',
    text: `Recipe {${letter}} never ends. It needs a card that lets me stop.`,
    cards: cardsOf(cards, letter),
  });
  const unused = (letter: string): Warning => ({
    kind: 'spare',
    text: `Nothing sends me to recipe {${letter}} yet. Put {${letter}} in a slot to use it.`,
    cards: cardsOf(cards, letter),
  });
  return [
    ...leftRecursion.map(loopWarning),
    ...conflicts.map(clashWarning),
    ...undefinedSymbols.map(missing),
    ...(undefinedSymbols.length > 0 ? [] : unproductive.slice(-1).map(endless)),
    ...spare.map(unused),
  ];
}

export const isSerious = ({ kind }: Warning): boolean => kind === 'clash' || kind === 'loop';
