import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';

import { launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { build } from 'esbuild';
import { buildGame, gzippedKilobytes } from '../built-game.ts';
import { atMost, figure, type Row, report } from '../report.ts';

const FOLDER = '.cache/smallest-game';
const GAME = `import { defineGame } from '@tickwork/engine';

export default defineGame({
  init: () => ({ x: 400 }),
  update(state, { keys }) {
    if (keys.down('Right')) state.x += 4;
  },
  draw(state, gfx) {
    gfx.circle([state.x, 300], 40, { color: 'tomato' });
  },
});
`;
const PEERS = {
  KAPLAY: "import kaplay from 'kaplay'; const k = kaplay(); k.add([k.circle(40), k.pos(400, 300)]);",
  PixiJS: `import { Application, Graphics } from 'pixi.js'; const app = new Application(); await app.init();
    app.stage.addChild(new Graphics().circle(400, 300, 40).fill('tomato')); document.body.append(app.canvas);`,
  Phaser:
    "import Phaser from 'phaser'; new Phaser.Game({ scene: { create() { this.add.circle(400, 300, 40, 0xff6347); } } });",
};

mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/game.ts`, GAME);
const ours = gzippedKilobytes(await buildGame(FOLDER, /\.js$/));

const server = await serveFolder(`${FOLDER}/build`);
const browser = await launchBrowser();
try {
  const page = await openPage(browser, server.url);
  await page.waitForTimeout(1000);
  assert.deepEqual(
    (await screenshot(page)).at(400, 300),
    [255, 99, 71],
    "the built game doesn't draw its circle",
  );
} finally {
  await browser.close();
  server.close();
}

const rows: Row[] = [atMost('A circle in Tickwork, gzipped JavaScript', ours, 55, ' kB')];
for (const [name, contents] of Object.entries(PEERS)) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  rows.push({
    work: `A circle in ${name}`,
    result: `${figure(gzippedKilobytes(outputFiles.map((file) => file.contents)))} kB`,
  });
}
report(rows);
