import { expect, test } from 'vitest';
import {
  analyse,
  compareGrammars,
  createGrammar,
  END,
  nonterminal,
  randomSentence,
  readGrammar,
  recognise,
  terminal,
} from '../src/index.ts';

const read = (text) => readGrammar(text.replaceAll(';', '\n'));

test.each([
  ['S -> x x x A | y A; A -> a b | a c', 'FIRST/FIRST', 'a', [2, 3], 'y a'],
  // The shortest way to A is "x", but no "a" can follow it there.
  ['S -> x A | y y A a; A -> a | ε', 'FIRST/FOLLOW', 'a', [2, 3], 'y y a'],
  ['S -> P B a; P -> p p p | q; B -> b A; A -> ε | a', 'FIRST/FOLLOW', 'a', [4, 5], 'q b a'],
  ['S -> x A; A -> B | ε; B -> ε', 'FIRST/FIRST', END, [1, 2], 'x'],
  ['S -> x; A -> a | a', 'FIRST/FIRST', 'a', [1, 2], undefined],
])('the conflict in %s', (text, kind, lookahead, rules, input) => {
  const { conflicts, isLL1 } = analyse(read(text));
  expect(conflicts).toEqual([{ kind, nonterminal: 'A', lookahead, rules, example: input?.split(' ') }]);
  expect(isLL1).toBe(false);
});

test.each([
  ['S -> S a', 'direct', ['S'], [0]],
  ['S -> A a; A -> b | S c', 'indirect', ['S', 'A'], [0, 2]],
  ['S -> N S a | b; N -> ε', 'hidden', ['S'], [0]],
])('left recursion in %s', (text, kind, nonterminals, rules) => {
  expect(analyse(read(text))).toMatchObject({ isLL1: false, leftRecursion: [{ kind, nonterminals, rules }] });
});

test('undefined, unreachable and unproductive symbols', () => {
  const analysis = analyse(
    createGrammar([
      { head: 'S', body: [terminal(1)] },
      { head: 'S', body: [terminal(2), nonterminal('Missing'), nonterminal('Loop')] },
      { head: 'Loop', body: [terminal(3), nonterminal('Loop')] },
      { head: 'Island', body: [] },
    ]),
  );
  expect(analysis).toMatchObject({
    undefinedSymbols: ['Missing'],
    unreachable: ['Island'],
    unproductive: ['Loop'],
  });
  expect(() => analysis.first('loop')).toThrow('Did you mean "Loop"?');
});

test('a ring of 20,000 rules is one cycle', () => {
  const rules = Array.from({ length: 20_000 }, (_, i) => `N${i} -> N${(i + 1) % 20_000} a`);
  const analysis = analyse(read(`${rules.join(';')} | b`));
  expect(analysis.leftRecursion.map(({ rules }) => rules.length)).toEqual([20_000]);
  expect(analysis.first('N0')).toEqual(['b']);
});

test('a comparison proves, differs or says how far it looked', () => {
  const matched = read('S -> a S b | ε');
  expect(compareGrammars(read('S -> S a | S b | ε'), read('S -> a S | b S | ε'))).toEqual({
    verdict: 'equal',
  });
  expect(compareGrammars(matched, read('S -> a T | ε; T -> S b'), { maxLength: 40 })).toEqual({
    verdict: 'undecided',
    checkedLength: 40,
  });
  expect(compareGrammars(matched, matched, { maxStates: 10 }).checkedLength).toBeLessThan(10);
  expect(compareGrammars(matched, read('S -> ε | a b | a a b b'))).toEqual({
    verdict: 'different',
    input: [...'aaabbb'],
    acceptedBy: 'first',
  });
});

test('Earley copes with long lists that recurse on either side', () => {
  const list = Array(30_000).fill('a');
  for (const text of ['S -> a S | a', 'S -> S a | a']) {
    expect(recognise(read(text), [...list, 'b'])).toEqual({ accepted: false, position: 30_000 });
  }
});

test('seeds give varied sentences', () => {
  const grammar = read('S -> a S | b S | c');
  const sentences = Array.from({ length: 50 }, (_, seed) => randomSentence(grammar, seed).join(''));
  expect(new Set(sentences).size).toBeGreaterThan(10);
});
