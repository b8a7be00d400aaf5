import { createRandom, type Random } from '@tickwork/ecs-core';
import { pushBody, shortestOf, spell } from '../analysis/shortest.ts';
import type { Grammar } from '../definition/grammar.ts';
import { programOf } from '../definition/program.ts';

/** A shortest input that the grammar can make, or undefined if it makes none within `maxLength` tokens. */
export function shortestSentence<Terminal>(
  grammar: Grammar<Terminal>,
  maxLength = 1_000_000,
): Terminal[] | undefined {
  const program = programOf(grammar);
  const length = shortestOf(program).lengths[0];
  return length < Infinity && length <= maxLength ? spell(program, [~0]) : undefined;
}

/** A random input of up to `maxLength` tokens that the grammar can make, or undefined if there is none. */
export function randomSentence<Terminal>(
  grammar: Grammar<Terminal>,
  seed: number | string | Random,
  maxLength = 32,
): Terminal[] | undefined {
  if (!Number.isFinite(maxLength)) throw new Error(`maxLength must be a finite number, not ${maxLength}.`);
  const random = typeof seed === 'object' ? seed : createRandom(seed);
  const program = programOf(grammar);
  const { lengths, bodyLengths } = shortestOf(program);
  let spare = maxLength - lengths[0];
  if (spare < 0) return undefined;
  const tokens: Terminal[] = [];
  const stack = [~0];
  // Empty rules cost no tokens and could be chosen for ever, so choices are limited too.
  for (let choices = (maxLength + 1) * (program.names.length + 8); choices > 0 && stack.length > 0; ) {
    const symbol = stack.pop() as number;
    if (symbol >= 0) {
      tokens.push(program.terminals[symbol]);
      continue;
    }
    const extra = (rule: number): number => bodyLengths[rule] - lengths[~symbol];
    const rule = random.pick(program.rulesOf[~symbol].filter((option) => extra(option) <= spare));
    spare -= extra(rule);
    pushBody(program, rule, stack);
    choices--;
  }
  return tokens.concat(spell(program, stack));
}
