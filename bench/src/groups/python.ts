import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Browser,
  launchBrowser,
  openPage,
  screenshot,
  serveFolder,
  temporaryGame,
} from '@tickwork/harness';
import { buildGame, gzippedKilobytes } from '../built-game.ts';
import { atMost, figure, milliseconds, report } from '../report.ts';
import { median } from '../timing.ts';

const EVERY_FILE = /\.\w+$/;
const PYTHON = `import qs
from common import *

def init():
    qs.init_sprites([["crab", "crab.png"]])

def draw(_):
    qs.clear(WHITE)
    turn = rotate(90)
    for i in range(200):
        x, y = i % 20 * 40, i // 20 * 60
        color = [i / 200, 0.5, 1 - i / 200, 1]
        qs.rect([[x, y], [16, 8]], color=color, transform=turn)
        qs.circ([x + 28, y + 8], 8, color=color)
        qs.triangle([[x, y + 20], [x + 16, y + 20], [x, y + 36]], color=color, z=1)
        qs.line([[x + 20, y + 20], [x + 36, y + 36]], thickness=2, color=color)
        qs.sprite("crab", p0=[x, y + 40])
`;
/** The same program with draw functions that do nothing: the interpreter's own share of a frame. */
const IDLE_PYTHON = PYTHON.replace(
  'def init():',
  `def ignore(shape, size=0, p0=None, thickness=1, color=None, transform=None, z=0):
    pass

qs.rect = qs.circ = qs.triangle = qs.line = qs.sprite = ignore

def init():`,
);
const TYPESCRIPT = `import { defineGame, rotate } from '@tickwork/engine';
export default defineGame({
  assets: { sprites: { crab: 'crab.png' } },
  draw(_, gfx) {
    gfx.clear('white');
    const transform = rotate(90);
    for (let i = 0; i < 200; i++) {
      const [x, y] = [(i % 20) * 40, Math.floor(i / 20) * 60];
      const color = [i / 200, 0.5, 1 - i / 200, 1];
      gfx.rect([x, y, 16, 8], { color, transform });
      gfx.circle([x + 28, y + 8], 8, { color });
      gfx.triangle([x, y + 20], [x + 16, y + 20], [x, y + 36], { color, z: 1 });
      gfx.line([x + 20, y + 20], [x + 36, y + 36], { color, thickness: 2 });
      gfx.sprite('crab', [x, y + 40]);
    }
  },
});`;
/** Times all that the page does in each of its next 300 frames. */
const TIME_FRAMES = `new Promise((resolve) => {
  const [request, times] = [requestAnimationFrame, []];
  window.requestAnimationFrame = (frame) => request((now) => {
    const start = performance.now();
    frame(now);
    if (times.push(performance.now() - start) === 300) resolve(times);
  });
})`;

async function measure(browser: Browser, file: string, source: string) {
  const game = temporaryGame({
    [file]: source,
    'static/crab.png': readFileSync('../examples/static/crab.png'),
  });
  const kilobytes = gzippedKilobytes(await buildGame(game.path, EVERY_FILE));
  const server = await serveFolder(join(game.path, 'build'));
  try {
    const page = await openPage(browser, server.url);
    const times = (await page.evaluate<number[]>(TIME_FRAMES)).slice(100).sort((a, b) => a - b);
    const { data } = await screenshot(page);
    assert.deepEqual(page.errors, []);
    await page.close();
    return { kilobytes, frameMs: median(times), slowMs: times[190], data };
  } finally {
    server.close();
    game.remove();
  }
}

const browser = await launchBrowser();
try {
  const python = await measure(browser, 'run.py', PYTHON);
  const idle = await measure(browser, 'run.py', IDLE_PYTHON);
  const typeScript = await measure(browser, 'game.ts', TYPESCRIPT);
  assert.ok(new Set(python.data).size > 200, 'the picture is blank');
  assert.ok(Buffer.from(python.data).equals(typeScript.data), 'the two pictures differ');
  const comet = gzippedKilobytes(await buildGame('../apps/games/comet', EVERY_FILE));
  report([
    atMost('A built game, every file gzipped', python.kilobytes, 350, ' kB'),
    atMost('Comet, with its sounds', comet, 350, ' kB'),
    { work: 'A frame of 1,000 draw calls from Python', result: milliseconds(python.frameMs) },
    atMost(
      `… against calls that do nothing (${milliseconds(idle.frameMs)})`,
      python.frameMs / idle.frameMs,
      3.3,
    ),
    { work: 'Its 95th percentile', result: milliseconds(python.slowMs) },
    {
      work: 'The same picture from TypeScript',
      result: `${milliseconds(typeScript.frameMs)}, ${figure(typeScript.kilobytes)} kB`,
    },
  ]);
} finally {
  await browser.close();
}
