import { expect, test } from 'vitest';
import { rewriteMath } from '../src/math/rewrite.ts';
import * as runtime from '../src/math/runtime.ts';

/** Runs a CommonJS module. Its runtime marks each result, so that a native one shows. */
function run(code) {
  const marked = { ...runtime, sin: () => 'sin', cos: () => 'cos' };
  marked.whole = Object.assign(Object.create(Math), { sin: marked.sin });
  const exports = {};
  new Function('require', 'exports', rewriteMath(code, 'runtime')?.toString() ?? code)(() => marked, exports);
  return exports.result;
}

test.each([
  ['exports.result = Math.sin(1)', 'sin'],
  ["exports.result = Math['sin'](1) + globalThis.Math.cos(1)", 'sincos'],
  ['exports.result = [1].map(Math.sin)', ['sin']],
  ['const { sin, cos: c, abs } = Math; exports.result = [sin(1), c(1), abs(-1)]', ['sin', 'cos', 1]],
  ['const M = Math; exports.result = [M.sin(1), M.PI]', ['sin', Math.PI]],
  ['exports.result = (({ sin } = Math, M = Math) => sin(1) + M.sin(1))()', 'sinsin'],
  ['exports.result = new (class { math = Math })().math.sin(1)', 'sin'],
  ["const name = 'sin'; exports.result = Math[name](1)", 'sin'],
  ['"use strict"; exports.result = (function () { return(Math).sin(1) + this; })()', 'sinundefined'],
  ['const Math = { sin: () => 7 }; exports.result = Math.sin(1)', 7],
  ["exports.result = 'Math.sin(1) ** 3' // Math.cos", 'Math.sin(1) ** 3'],
  ['/** Rounds. */ exports.result = Math.floor(1.5) + Math\n.sin(1)', '1sin'],
  ['exports.result = Math?.cos(1)', 'cos'],
  ['const é = "😀"; exports.result = é + Math.sin(1)', '😀sin'],
])('%s', (code, result) => {
  expect(run(code)).toEqual(result);
});

test.each([
  'const a = 3; return(a)**3',
  'const a = 2; return a ** 3 ** a * 2 + (-a) ** (a + 1) ** 1',
  'const a = 3; return a /* three */** 3',
  'const a = 3n; return a ** a',
  'let a = 2; (a) **= /* three */ 3; a **= a **= 1; return a',
  'const o = { x: 2, list: [2, 3] }; let i = 0; o.x **= 3; o.list[i++] **= o.x ** 1; (o.x) **= 2; return [o, i]',
  'const o = { x: 2 }; const f = () => (o.x = 5, 3); o.x **= f(); return o.x',
  'class A { #x = 2; f() { return this.#x **= 3; } } return new A().f()',
  "return '2' ** [3]",
])('** keeps its meaning in: %s', (body) => {
  const code = `exports.result = (() => { ${body} })()`;
  expect(String(rewriteMath(code, 'runtime')).replaceAll('/* three */', '')).not.toContain('**');
  expect(run(code)).toEqual(new Function(body)());
});

test('what is the same everywhere is left alone', () => {
  const code =
    'export const a = Math.sqrt(x ** 2 + Math.pow(y, 2)) * 2 ** -20; const { abs } = Math; Math.cbrt = a;';
  expect(rewriteMath(code, 'runtime')).toBeUndefined();
});
