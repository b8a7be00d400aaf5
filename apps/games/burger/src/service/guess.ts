import {
  type AnimationStep,
  analyse,
  createGrammar,
  END,
  type GrammarSymbol,
  recognise,
  type Tree,
} from '@tickwork/grammar';
import type { Ingredient } from '../cards/ingredients.ts';
import type { Remark } from '../cards/remark.ts';
import { clashWarning } from '../cards/warnings.ts';

/** A choice between cards that clash, with the layer that was next and the steps up to and including it. */
export interface Guess extends Remark {
  readonly layer: number;
  readonly stepsDone: number;
}

/** The first choice after which the order could no longer be made, if the cards can make it at all. */
export function wrongGuess(
  { grammar, input }: Tree<Ingredient>,
  steps: readonly AnimationStep[],
): Guess | undefined {
  if (!recognise(grammar, input).accepted) return undefined;
  const { conflicts } = analyse(grammar);
  // What is left to do, the next thing first.
  let ahead: readonly GrammarSymbol<Ingredient>[] = [];
  let layer = 0;
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'StepAnim') {
      ahead = ahead.slice(1);
      layer++;
    }
    const rule = step.kind === 'EnterPtr' && grammar.rules.find(({ id }) => id === step.rule);
    if (!rule) continue;
    ahead = [...rule.body, ...ahead.slice(1)];
    const next = input[layer] ?? END;
    const clash = conflicts.find(
      ({ nonterminal, lookahead }) => nonterminal === rule.head && lookahead === next,
    );
    if (!clash) continue;
    const rest = createGrammar([{ id: -1, head: 'rest', body: ahead }, ...grammar.rules]);
    if (recognise(rest, input.slice(layer)).accepted) continue;
    const { text, cards } = clashWarning(clash);
    return {
      text: `Your cards can make this, but I guessed wrong, back here! ${text} I took card ${rule.id + 1}.`,
      cards,
      layer,
      stepsDone: index + 1,
    };
  }
  return undefined;
}
