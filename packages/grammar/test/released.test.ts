import { join } from 'node:path';
import { createRandom } from '@tickwork/ecs-core';
import { releasedCopy } from '@tickwork/harness';
import { expect, test } from 'vitest';
import { interpretGrammar } from '../src/index.ts';

const folder = releasedCopy();
const released = folder && (await import(join(folder, 'packages/grammar/dist/index.js')));

const NAMES = [
  ['S', 'A', 'B', "E'", 'T'],
  ['expr', 'term', 'stmt-list', 'arg_list'],
  ['<s>', '<term>', '<if-part>'],
  ['Program', 'Block', 'E', 'S'],
];
const WORDS = 'a b id num if Else SELECT ID toString C# C++ int[] x.y <b> </b> 0 42 é'.split(' ');
const SIGNS = '+ - * / % = := == => : , . < > <= ! ? & && ++ ** ^ ~ @'.split(' ');
const QUOTED = ["'|'", '"#"', "'->'", "'a b'", "'ε'", String.raw`'\''`];

/** A grammar as the release's manual describes them, with brackets, signs and keywords for terminals. */
function randomText(random) {
  const names = random.pick(NAMES);
  const arrow = random.pick(['->', '→', '::=']);
  const symbol = () => random.pick(random.pick([names, names, WORDS, WORDS, SIGNS, QUOTED]));
  const phrase = () => Array.from({ length: random.int(1, 3) }, symbol).join(' ');
  const alternative = () =>
    random.pick([
      phrase,
      phrase,
      phrase,
      () => random.pick(['ε', 'epsilon']),
      () => `${symbol()} ( ${phrase()} )`,
      () => `[ ${phrase()} ] ${symbol()}`,
      () => `{ ${phrase()} }`,
      () => `${phrase()} ; ${symbol()}`,
      () => `${random.pick(names)} // ${random.pick(names)}`,
      () => `λ id . ${random.pick(names)}`,
      () => `id ∈ ${symbol()} $ ${symbol()}`,
    ])();
  const rules = names.map((name) => {
    const alternatives = Array.from({ length: random.int(1, 3) }, alternative);
    const comment = random.pick(['', '', ' # a remark']);
    return `${name} ${arrow} ${alternatives.join(random.pick([' | ', '\n  | ']))}${comment}`;
  });
  return rules.join(random.pick(['\n', '\r\n', '\n\n']));
}

test.skipIf(!released)('random grammars keep their released reading', () => {
  const random = createRandom(20);
  const changed = Array.from({ length: 600 }, () => randomText(random)).filter(
    (text) => JSON.stringify(interpretGrammar(text).grammar) !== JSON.stringify(released.readGrammar(text)),
  );
  expect(changed).toEqual([]);
});

test
  .skipIf(!released)
  .each([
    'S -> ( S ) S | [ S ] S | { S } S | ε',
    'S -> [ S ] | "a"',
    'E -> E + T | T\nT -> ( E ) | "id"',
    'Token -> ( | ) | [ | ] | + | *',
    'Range -> [ n , n ) | ( n , n ]',
    'T -> T // F | F\nF -> id',
    'Op -> / | // | %',
    'Comment -> /* Text */\nText -> word Text | ε',
    'Open -> /*\nClose -> */',
    'Stmt -> id = E ;\nStmt -> print E ;\nStmt -> break ;',
    'Relation -> ∈ | ⊂ | =',
    'Price -> num $ | $ num',
    'Money -> $ | €',
    'S -> empty | ε',
    'S -> Sat | Sun',
    'Type -> char* | int',
    'Page -> <b> Page </b> | text',
    '[Digit] ::= "0" | "1"\nN ::= [Digit] N',
    'S ->\n | a S',
    'a:b -> c := d | e = f',
  ])('%j keeps its released reading', (text) => {
  expect(interpretGrammar(text).grammar).toEqual(released.readGrammar(text));
});
