import { createWorld, hash, restore, snapshot } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import {
  createGrammar,
  nonterminal,
  Parse,
  parse,
  readGrammar,
  terminal,
  toNodes,
  toSteps,
  toTokens,
} from '../src/index.ts';

const run = (text, input) => parse(readGrammar(text.replaceAll(';', '\n')), [...input]);
const stepsOf = (tree) =>
  toSteps(tree)
    .map((step) => Object.values(step).join(''))
    .join(' ');
const sketch = (node) =>
  node.kind === 'Token'
    ? node.token
    : `${node.rule?.head ?? node.kind}(${node.children?.map(sketch).join(' ') ?? ''})`;

test.each([
  ['S -> a A; A -> b | c', 'a', 'S(a IncompleteParse())', 1, ['b', 'c']],
  ['S -> a A d; A -> b | ε', 'ax', 'S(a WrongToken())', 1, ['d', 'b']],
  ['S -> A b; A -> a', 'aa', 'S(A(a) WrongToken())', 1, ['b']],
  ['S -> a A; A -> A b | c', 'acb', 'S(a A(Cyclic()))', 1, []],
  ['S -> a', 'aa', 'AdditionalTokens(S(a))', 1, []],
  ['S -> a', '', 'IncompleteParse()', 0, ['a']],
])('%s on "%s" gives %s', (text, input, shape, position, expected) => {
  const tree = run(text, input);
  expect(sketch(toNodes(tree))).toBe(shape);
  expect(tree).toMatchObject({ accepted: false, error: { position, expected } });
  expect(toTokens(tree)).toEqual([...input.slice(0, position)]);
});

test('in a conflict the earliest rule wins', () => {
  expect(run('S -> a b | a c', 'ab').accepted).toBe(true);
  expect(run('S -> a b | a c', 'ac').error.kind).toBe('WrongToken');
  expect(sketch(toNodes(run('S -> i S E | x; E -> e S | ε', 'iixex')))).toBe(
    'S(i S(i S(x) E(e S(x))) E(Epsilon()))',
  );
});

test('animation steps', () => {
  expect(stepsOf(run('S -> a A b; A -> ε', 'ab'))).toBe(
    'Incr EnterPtr0 Incr StepAnim0 Incr EnterPtr1 Noop ExitPtr1 Incr StepAnim1 ExitPtr0',
  );
  expect(stepsOf(run('S -> a b', 'a'))).toBe('Incr EnterPtr0 Incr StepAnim0 PauseIndefinitely ExitPtr0');
  expect(stepsOf(run('S -> a', 'aa'))).toBe('Incr EnterPtr0 Incr StepAnim0 ExitPtr0 PauseIndefinitely');
});

test('rules keep their ids, and tokens may be of any type', () => {
  const grammar = createGrammar([
    { id: 70, head: 'S', body: [terminal(0), nonterminal('S')] },
    { id: 9, head: 'S', body: [terminal(null)] },
  ]);
  const tokens = [{ type: 0 }, { type: null }];
  const tree = parse(grammar, tokens, ({ type }) => type);
  expect(toSteps(tree).flatMap(({ rule }) => rule ?? [])).toEqual([70, 9, 9, 70]);
  expect(toTokens(tree)[1]).toBe(tokens[1]);
  expect(() => createGrammar([...grammar.rules, grammar.rules[1]])).toThrow('Two rules have the id 9');
  expect(() => createGrammar([{ head: 'S', body: ['a'] }])).toThrow('Wrap each symbol');
  expect(parse(createGrammar([]), [1]).error.kind).toBe('WrongToken');
});

test('a depth of 1,000,000', () => {
  const tree = run('S -> ( S ) | x', `${'('.repeat(1e6)}x${')'.repeat(1e6)}`);
  expect(tree.accepted).toBe(true);
  expect(toTokens(tree).length).toBe(2_000_001);
  const open = run('S -> ( S ) | x', '('.repeat(1e6));
  expect(toSteps(open).length).toBe(5_000_001);
  let node = toNodes(open);
  while (node.kind === 'Rule') node = node.children[1];
  expect(node).toMatchObject({ kind: 'IncompleteParse', position: 1e6 });
});

test('a tree of 2^60 empty rules stops at the limit', () => {
  const rules = Array.from({ length: 60 }, (_, i) => `N${i} -> N${i + 1} N${i + 1}`);
  expect(run(`${rules.join(';')}; N60 -> ε`, '').error.kind).toBe('TooLarge');
});

test('many jobs keep to their budgets, and go on from a snapshot', () => {
  const [open, close] = [{ bracket: 'open' }, { bracket: 'close' }];
  const grammar = createGrammar([
    { head: 'S', body: [terminal(open), nonterminal('S'), terminal(close)] },
    { head: 'S', body: [] },
  ]);
  const inputs = Array.from({ length: 20 }, (_, i) => [
    ...Array(40).fill(open),
    ...Array(30 + i).fill(close),
  ]);
  const world = createWorld({ plugins: [Parse.plugin] });
  const jobs = inputs.map((tokens) => world.spawn(Parse({ input: { grammar, tokens }, stepsPerTick: 10 })));
  world.tick(4);
  expect(world.get(jobs[0], Parse).progress).toBeCloseTo(20 / 71);
  const halfway = snapshot(world);
  world.tick(20);
  const copy = createWorld({ plugins: [Parse.plugin] });
  restore(copy, halfway);
  copy.tick(20);
  expect(hash(copy)).toBe(hash(world));
  expect(jobs.map((job) => copy.get(job, Parse).result)).toEqual(
    inputs.map((tokens) => parse(grammar, tokens)),
  );
});
