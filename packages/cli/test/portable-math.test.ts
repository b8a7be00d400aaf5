import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  launchBrowser,
  launchFirefox,
  serveFolder,
  serveGame,
  temporaryGame,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const ONE = 'acos acosh asin asinh atan atanh cbrt cos cosh exp expm1 log log10 log1p log2 sin sinh tan tanh';
const CALLS = [
  ...ONE.split(' ').map((name) => `Math.${name}(x)`),
  'Math.atan2(x, y)',
  'Math.hypot(x, y)',
  'Math.pow(x, y)',
  'x ** y',
];

const checksum = (call) => `sum((x, y) => ${call})`;
const PROGRAM = (inputs) => `import { curve } from 'modern-library';
import old from 'old-library';
const result = new Float64Array(1);
const words = new Int32Array(result.buffer);
function sum(call) {
  let [seed, total] = [1, 0];
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) / 2147483648;
  for (let i = 0; i < ${inputs}; i++) {
    const value = call(next() * [1, 7, 700, 1e12][i & 3] + next() / 4e9, next() * 9);
    result[0] = value === value ? value : 0;
    total = (Math.imul(total, 31) + words[0] + words[1]) | 0;
  }
  return total;
}
export const sums = { ${[...CALLS, 'curve(x, y)', 'old(x, y)'].map((call) => `'${call}': ${checksum(call)}`).join(', ')} };
export default { init: () => { throw new Error(JSON.stringify(sums)); } };`;

function project(inputs) {
  const game = temporaryGame({
    'node_modules/modern-library/package.json':
      '{ "name": "modern-library", "type": "module", "main": "index.js" }',
    'node_modules/modern-library/index.js':
      'const { exp } = Math; export const curve = (x, y) => exp(y) * x ** y;',
    'node_modules/modern-library/LICENSE': 'Free to use.',
    'node_modules/old-library/LICENSE': 'Free to use.',
    'node_modules/old-library/package.json': '{ "name": "old-library", "main": "index.js" }',
    'node_modules/old-library/index.js':
      '"use strict"; module.exports = (x, y) => Math.atan2(y, x) * Math.hypot(x, y);',
    'game.js': PROGRAM(inputs),
    'index.html': `<script>const own = () => Object.getOwnPropertyNames(Math).filter((name) => name !== 'random').map((name) => Math[name]);
const before = own();</script>
<script type="module">import { sums } from './game.js'; window.sums = sums;</script>`,
  });
  onTestFinished(game.remove);
  return game;
}

/** The game throws its sums, which is a short way to get them out of the command. */
async function inNode(folder) {
  const { stderr } = await tickwork(['check'], folder);
  return JSON.parse(/at its start: (\{.*\})/.exec(stderr)?.[1] ?? stderr);
}

async function inPage(browser, url) {
  const page = await browser.newPage();
  await page.goto(url, { timeout: 0 });
  await expect.poll(() => page.evaluate("'sums' in window"), { timeout: 100_000 }).toBe(true);
  expect(await page.evaluate('own().every((value, i) => value === before[i])')).toBe(true);
  return page.evaluate('sums').finally(() => page.close());
}

let chromium;
beforeAll(async () => {
  chromium = await launchBrowser();
});
afterAll(() => chromium?.close());

test('a build gives the same bits in Chromium, Firefox and Node, for a million inputs of each function', async ({
  skip,
}) => {
  const { path } = project(1_000_000);
  expect((await tickwork(['build'], path)).stderr).toBe('');
  const server = await serveFolder(join(path, 'build'));
  onTestFinished(server.close);
  const [expected, actual] = await Promise.all([inNode(path), inPage(chromium, server.url)]);
  expect(new Set(Object.values(expected)).size).toBe(CALLS.length + 1);
  expect(actual).toEqual(expected);
  const firefox = await launchFirefox();
  if (!firefox) skip('There is no Firefox.');
  onTestFinished(() => firefox.close());
  expect(await inPage(firefox, server.url)).toEqual(expected);
});

test('so does dev, in libraries too', async () => {
  const { path } = project(20_000);
  const server = await serveGame(path);
  onTestFinished(server.close);
  expect(await inPage(chromium, server.url)).toEqual(await inNode(path));
});

test('a game ships only the functions that it uses', async () => {
  // Constants of the sine and of the logarithm.
  const marks = ['20.371832715762604', '6931471805598903'];
  const shipped = async (expression) => {
    const game = temporaryGame({
      'game.js': `export default { draw: (_, gfx) => gfx.circle([${expression}, 0], 9) };`,
    });
    onTestFinished(game.remove);
    await tickwork(['build'], game.path);
    const folder = join(game.path, 'build/assets');
    const code = readdirSync(folder)
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join();
    return marks.map((mark) => code.includes(mark));
  };
  expect(await shipped('Math.sqrt(gfx.alpha ** 2)')).toEqual([false, false]);
  expect(await shipped('Math.cos(gfx.alpha)')).toEqual([true, false]);
  expect(await shipped('gfx.alpha ** 3')).toEqual([false, true]);
});

test('scripts that can import nothing still run under dev: a UMD file, a classic worker and a worker made of text', async () => {
  const game = temporaryGame({
    'vendor.js': `(function (curve) {
  if (typeof exports === 'object') exports.curve = curve;
  else window.curve = curve;
})((x) => Math.cos(x));`,
    'classic.js': 'postMessage(Math.cos(0));',
    'inline.js': `const work = () => postMessage(Math.cos(0));
export const start = () => new Worker(URL.createObjectURL(new Blob(['(' + work + ')()'])));`,
    'main.js': `import { start } from './inline.js';
const answerOf = (worker) => new Promise((resolve) => (worker.onmessage = worker.onerror = (it) => resolve(it.data ?? it.message)));
window.answers = Promise.all([
  import('./vendor.js').then(() => curve(0), String),
  answerOf(new Worker(new URL('./classic.js', import.meta.url))),
  answerOf(start()),
]);`,
    'index.html': '<script type="module" src="./main.js"></script>',
  });
  onTestFinished(game.remove);
  const server = await serveGame(game.path);
  onTestFinished(server.close);
  const page = await chromium.newPage();
  onTestFinished(() => page.close());
  await page.goto(server.url, { timeout: 0 });
  expect(await page.evaluate('answers')).toEqual([1, 1, 1]);
});
