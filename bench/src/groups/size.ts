import assert from 'node:assert/strict';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { launchBrowser, openPage, type Pixels, screenshot, serveFolder } from '@tickwork/harness';
import { build } from 'esbuild';
import { buildGame, gzippedKilobytes } from '../built-game.ts';
import { atMost, figure, type Row, reportParts } from '../report.ts';
import { CIRCLE, ENTITIES, PEERS } from '../size/programs.ts';

const showsCircle = (pixels: Pixels): boolean => pixels.at(400, 300).join() === '255,99,71';
const showsScenery = (pixels: Pixels): boolean => new Set(pixels.data).size > 50;

/** Builds a game, sees that it runs, and returns the size of its JavaScript. */
async function ourSize(name: string, source: string, isDrawn: (pixels: Pixels) => boolean): Promise<number> {
  const folder = `.cache/${name}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/game.ts`, source);
  cpSync('../examples/static', `${folder}/static`, { recursive: true, dereference: true });
  const kilobytes = gzippedKilobytes(await buildGame(folder, /\.js$/));
  const [server, browser] = await Promise.all([serveFolder(`${folder}/build`), launchBrowser()]);
  try {
    const page = await openPage(browser, server.url);
    for (let tries = 0; !isDrawn(await screenshot(page)); tries++) {
      assert.ok(tries < 50, `the built ${name} doesn't draw its picture`);
      await page.waitForTimeout(200);
    }
    assert.deepEqual(page.errors, []);
  } finally {
    await browser.close();
    server.close();
  }
  return kilobytes;
}

async function sizeRows(game: keyof typeof PEERS, ours: number, limit?: number): Promise<Row[]> {
  const work = `${game} in Tickwork, gzipped JavaScript`;
  const rows = [limit ? atMost(work, ours, limit, ' kB') : { work, result: `${figure(ours)} kB` }];
  for (const [name, contents] of Object.entries(PEERS[game])) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    const kilobytes = gzippedKilobytes(outputFiles.map((file) => file.contents));
    rows.push({ work: `${game} in ${name}`, result: `${figure(kilobytes)} kB` });
  }
  return rows;
}

const PLATFORMER = "export { default } from '../../../examples/src/platformer.ts';";

await reportParts({
  circle: async () => sizeRows('A circle', await ourSize('smallest-game', CIRCLE, showsCircle), 55),
  entities: async () => sizeRows('A game with entities', await ourSize('entity-game', ENTITIES, showsCircle)),
  platformer: async () => sizeRows('The platformer', await ourSize('platformer', PLATFORMER, showsScenery)),
});
