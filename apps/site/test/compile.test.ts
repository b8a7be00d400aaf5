import { readdirSync, readFileSync } from 'node:fs';
import * as portable from '@tickwork/ecs-core/math';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readExamples } from '../generator/examples.ts';
import { compile } from '../src/compiler/compile.ts';
import { faultOf } from '../src/playing/faults.ts';
import { loadGame } from '../src/playing/load-game.ts';
import { NODE_ONLY, packages } from '../src/playing/packages.ts';
import { createWatchdog } from '../src/playing/watchdog.ts';

/** The default export of an edited `game.ts`, or else the fault that the reader would be shown first. */
async function outcomeOf(code, others = {}) {
  const files = { 'game.ts': code, ...others };
  const program = compile('game.ts', files, { isGuarded: true });
  if ('message' in program) return program;
  const errors = [];
  const watchdog = createWatchdog((error) => errors.push(error));
  const game = await loadGame(program, watchdog).catch((error) => errors.push(error));
  return errors.length > 0 ? faultOf(errors[0], files) : game;
}

afterEach(() => vi.restoreAllMocks());

test('Math gives the bits that it gives in a build, however it is reached', async () => {
  const inputs = Array.from({ length: 500 }, (_, i) => 0.37 * i + 0.1);
  const { results } = await outcomeOf(`
    const { pow } = Math;
    export default { results: ${JSON.stringify(inputs)}.map((x: number) => {
      const box = { x };
      box.x **= 1.7;
      return [Math.pow(x, 1.7), x ** 1.7, box.x, pow(x, 1.7), globalThis.Math['pow'](x, 1.7), Math.sin(x)];
    }) };`);
  expect(results).toEqual(inputs.map((x) => [...Array(5).fill(portable.pow(x, 1.7)), portable.sin(x)]));
  expect(inputs.some((x) => x ** 1.7 !== portable.pow(x, 1.7))).toBe(true);
});

test('guarded code does what plain code does', async () => {
  const body = `
    const seen = [];
    outer: for (let i = 0; i < 3; i++) for (const j of [0, 1, 2]) if (j > i) continue outer; else seen.push([i, j]);
    let n = 0; do n++; while (n < 3); while (n++ < 5); for (const key in { a: 1 }) seen.push(key)
    if (n) for (;;) break; else seen.push('never');
    for (const make of [(a) => (b) => ({ a, b })]) seen.push(make(1)(2), ((x) => x ** 3)(2));
    function* count() { while (true) yield n++ }
    class Base { constructor() {} get one() { return 1 } }
    class Child extends Base { two = () => 2; constructor() { super() } }
    const [first, second] = count();
    seen.push(first, second, new Child().one, new Child().two(), await (async () => 2n ** 3n)());`;
  const expected = await new (async () => {}).constructor(`${body}; return seen`)();
  expect(await outcomeOf(`${body}\nexport default { seen }`)).toEqual({ seen: expected });
});

test('files import each other, in a cycle too, and packages and JSON', async () => {
  const game = await outcomeOf(
    `import { clamp, type Point } from '@tickwork/engine';
     import { later } from './parts/a.ts';
     import data from './data.json';
     enum Side { Left, Right }
     export const own = 7;
     export default { values: [clamp(5), later(), data.n, Side.Right, (await import('./parts/b')).b] as Point };`,
    {
      'parts/a.ts': `import { own } from '../game.ts'; export * from './b.ts'; export const later = () => own;`,
      'parts/b.ts': 'export const b = 9;',
      'data.json': '{ "n": 3 }',
    },
  );
  expect(game).toEqual({ values: [1, 7, 3, 1, 9] });
});

describe('a fault is given with its line', () => {
  const types = 'interface Long {\n  a: number;\n}\n';
  test.each([
    ['const a = ;', 'SyntaxError: Unexpected token'],
    ['let a; let a;', "Identifier 'a' has already been declared"],
    ['missing(2 ** 0.3);', 'ReferenceError: missing is not defined'],
    ["import { vec } from '@tickwork/engine'; vec.sum();", 'TypeError: vec.sum is not a function'],
    ["import { packColor } from '@tickwork/engine'; packColor('tomatoe');", 'tomatoe'],
    ["import { clmap } from '@tickwork/engine'; clmap();", 'Did you mean "clamp"?'],
    ["import { a } from '@tickwork/engine/kitt'; a();", 'Did you mean "@tickwork/engine/kit"?'],
    ["import { a } from '@tickwork/engine/testing'; a();", 'runs only in Node'],
    ["import { a } from 'constructor'; a();", 'only its own files'],
    ["import { a } from './gmae.ts'; a();", 'Did you mean "game.ts"?'],
    ['const again = () => again(); again();', 'Maximum call stack'],
  ])('%s', async (code, message) => {
    expect(await outcomeOf(`${types}${code}\nexport default {};`)).toEqual({
      message: expect.stringContaining(message),
      file: 'game.ts',
      line: 4,
    });
  });

  test.each([
    'while (true);',
    'for (;;) try { step() } catch {}',
    'try { do step(); while (true) } catch {}',
    'for (const item of ((all) => ({ [Symbol.iterator]: () => all }))({ next: () => ({}) })) {}',
    'while (true) await step();',
    'const slow = (n) => (n ? slow(n - 1) + slow(n - 1) : 0); slow(99);',
  ])('%s is stopped', async (code) => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => ++now);
    expect(await outcomeOf(`function step() {}\n${code}\nexport default {};`)).toEqual({
      message: expect.stringContaining('was stopped'),
      file: 'game.ts',
      line: 2,
    });
  });

  test('in the file that has it', async () => {
    expect(await outcomeOf("import './b.ts';", { 'b.ts': '\nnull.x;' })).toMatchObject({
      file: 'b.ts',
      line: 2,
    });
  });
});

test('a file without a game is told what it needs', async () => {
  expect((await outcomeOf('')).message).toContain('export default defineGame');
});

test('compiled code has each line in its place', () => {
  const { entry, files } = readExamples().find(({ name }) => name === 'platformer');
  const { modules } = compile(entry, files, { isGuarded: true });
  for (const [file, code] of Object.entries(files))
    expect(modules[file].code.split('\n').length, file).toBe(code.split('\n').length);
});

test('each entry point of each package can be imported, or is known to need Node', () => {
  const specifiers = readdirSync('../../packages').flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(`../../packages/${folder}/package.json`, 'utf8'));
    return Object.keys(exports).flatMap((path) => (path.endsWith('.json') ? [] : name + path.slice(1)));
  });
  expect(specifiers.filter((it) => it in packages === NODE_ONLY.test(it))).toEqual([]);
});
