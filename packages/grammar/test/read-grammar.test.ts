import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, END, readGrammar } from '../src/index.ts';

const rulesOf = (text) =>
  readGrammar(text).rules.map(
    ({ head, body }) => `${head}:${body.map((symbol) => symbol.value ?? `<${symbol.name}>`)}`,
  );

test('the sample file', () => {
  const analysis = analyse(
    readGrammar(readFileSync(new URL('./fixtures/arithmetic.grammar', import.meta.url), 'utf8')),
  );
  expect(analysis.isLL1).toBe(true);
  expect(analysis.follow('F')).toEqual(['+', '*', ')', END]);
});

test.each([
  'S -> a S | ε',
  'S → a S |',
  'S ::= a S | EPSILON',
  'S->a S|ϵ',
  '\ufeff# list\r\n\r\n\tS\t->\u00a0"a" S # more\r\n\r\n  | epsilon\r\n',
  "S -> 'a' S\rS ->",
])('%j', (text) => expect(rulesOf(text)).toEqual(['S:a,<S>', 'S:']));

test('quotes make anything a terminal', () => {
  expect(rulesOf(String.raw`S' -> "S'" '|' '#' "->" 'ε' 'a b' '\'' S' C#`)).toEqual([
    "S':S',|,#,->,ε,a b,',<S'>,C#",
  ]);
});

test.each([
  ['# nothing', 'There are no rules'],
  ['S -> a\nb c', 'Line 2: "b c" has no arrow'],
  ['| a', 'Line 1: "|" continues a rule'],
  ['-> a', 'exactly one name'],
  ['A B -> a', 'exactly one name'],
  ["S -> 'a b", 'never closed'],
  ["S -> '", 'never closed'],
  ['S -> a\n/* b', 'Line 2: this comment is never closed'],
  ['Terminals: a b\nS -> a', 'Line 1: "Terminals: a b" has no arrow'],
  ['%start t\n%%\ns : a ;', 'Unknown rule "t"'],
  ['%%\ns : a { f( ;', 'Line 2: the { of this action is never closed'],
  [`S -> ${'[ '.repeat(101)}"a"${' ]'.repeat(101)}`, 'limit of 100 deep'],
  ["'S' -> a", "can't head a rule"],
  ['ε -> a', "can't head a rule"],
  ['S -> a T -> b', 'a second "->"'],
])('%j is refused', (text, message) => expect(() => readGrammar(text)).toThrow(message));
