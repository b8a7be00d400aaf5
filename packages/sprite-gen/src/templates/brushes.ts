import type { Color } from '../color/color.ts';

export const EMPTY = 0;
export const BORDER = 1;
export const BODY = 2;

/** One kind of cell in a template. */
export interface Brush {
  /** Its character in a template's grid. */
  readonly symbol: string;
  readonly name: string;
  /** How it decides what to become. */
  readonly kind: 'solid' | 'chance' | 'neighbour' | 'walker' | 'filler';
  /** What it may become, each as likely as the others. */
  readonly outcomes: readonly ('Empty' | 'Border' | 'Body')[];
  /** The colour that stands for it in an editor. */
  readonly swatch: Color;
  /** One line for a tooltip. */
  readonly explanation: string;
}

const SUFFIXES = { solid: '', chance: '', neighbour: ' if neighbour', walker: ' walker', filler: ' filler' };

function brush(symbol: string, kind: Brush['kind'], choices: string, swatch: Color): Brush {
  const outcomes = choices.split('|') as Brush['outcomes'];
  const either = outcomes.join(', ').replace(/, (?=\w+$)/, ' or ');
  const chain = outcomes.includes('Empty')
    ? 'a chain varies in length'
    : 'a chain is all there or not at all';
  const explanation = {
    solid: `Always ${either}.`,
    chance: `${either}, by equal chance.`,
    neighbour: `${either} beside another pixel, Empty alone: ${chain}.`,
    walker: `Wanders and leaves a trail of ${either}, until it hits a pixel or stops by chance.`,
    filler: `Spreads ${either} around itself, as far as other pixels or a random radius.`,
  }[kind];
  return { symbol, name: choices + SUFFIXES[kind], kind, outcomes, swatch, explanation };
}

/** All 19 brushes. Where a letter has both cases, the capital is the Border. */
export const brushes: readonly Brush[] = /* @__PURE__ */ (() => [
  brush('.', 'solid', 'Empty', '#ffffff'),
  brush('#', 'solid', 'Border', '#1a1528'),
  brush('o', 'solid', 'Body', '#e24a4a'),
  brush('+', 'chance', 'Border|Empty', '#4cab4f'),
  brush('?', 'chance', 'Body|Empty', '#4fd0e6'),
  brush('%', 'chance', 'Border|Body', '#3567d6'),
  brush('*', 'chance', 'Border|Body|Empty', '#d94fc7'),
  brush('N', 'neighbour', 'Border', '#5b5878'),
  brush('n', 'neighbour', 'Body', '#f5a3a3'),
  brush('G', 'neighbour', 'Border|Empty', '#b2e08a'),
  brush('g', 'neighbour', 'Body|Empty', '#bdeef5'),
  brush('m', 'neighbour', 'Border|Body', '#9db4f2'),
  brush('x', 'neighbour', 'Border|Body|Empty', '#f0b6ea'),
  brush('W', 'walker', 'Border', '#7d4a35'),
  brush('w', 'walker', 'Body', '#f5853f'),
  brush('v', 'walker', 'Border|Body', '#fcd34c'),
  brush('F', 'filler', 'Border', '#17605c'),
  brush('f', 'filler', 'Body', '#36c2a8'),
  brush('e', 'filler', 'Border|Body', '#7a3fb0'),
])();

const bySymbol = /* @__PURE__ */ (() =>
  new Map([
    ...brushes.map((each) => [each.symbol.toUpperCase(), each] as const),
    ...brushes.map((each) => [each.symbol, each] as const),
  ]))();

/** The brush for a character. A capital that has no brush of its own stands for its small letter. */
export function brushFor(symbol: string): Brush {
  const found = bySymbol.get(symbol);
  if (found) return found;
  throw new Error(`"${symbol}" is not a brush. The brushes are ${brushes.map((b) => b.symbol).join(' ')}`);
}
