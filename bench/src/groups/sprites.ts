import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage, repositoryRoot, serveScript } from '@tickwork/harness';
import { atLeast, atMost, figure, milliseconds, type Row, report } from '../report.ts';
import { timeRegions } from '../sprites/regions.ts';
import { raceShips } from '../sprites/ships.ts';
import { raceTextures } from '../sprites/textures.ts';

const bench = join(repositoryRoot, 'bench');
const peerSource = readFileSync(
  join(bench, 'node_modules/pixel-sprite-generator/pixel-sprite-generator.js'),
  'utf8',
);
const list = (...times: number[]): string => times.map(milliseconds).join(', ');
const rows: Row[] = [];

/** A `document` whose canvases cost nothing, which leaves the peer only its own arithmetic. */
const context = {
  createImageData: (width: number, height: number) => ({
    width,
    height,
    data: new Uint8ClampedArray(width * height * 4),
  }),
  putImageData() {},
};
const node = raceShips(peerSource, { createElement: () => ({ getContext: () => context }) }, 9);

const [server, browser] = await Promise.all([
  serveScript(join(bench, 'src/sprites/ships.ts')),
  launchBrowser(),
]);
try {
  const page = await openPage(browser, server.url);
  const web: typeof node = await page.evaluate(
    `fixture.raceShips(${JSON.stringify(peerSource)}, document, 3)`,
  );
  rows.push(
    {
      work: '10,000 ships in Chromium: peer, one sheet, one call each',
      result: list(web.peer, web.sheet, web.singly),
    },
    atLeast('… faster as one sheet', web.peer / web.sheet, 5),
    atLeast('… faster with one call each', web.peer / web.singly, 5),
    {
      work: "The same in Node, with the peer's canvas stubbed out",
      result: list(node.peer, node.sheet, node.singly),
    },
    { work: '… faster as one sheet', result: `${figure(node.peer / node.sheet)}×` },
    { work: '… faster with one call each', result: `${figure(node.peer / node.singly)}×` },
  );
} finally {
  await browser.close();
  server.close();
}

const texture = raceTextures();
rows.push(
  { work: '96×96 texture, N = 3: peer, ours', result: list(texture.peer, texture.ours) },
  atLeast('… faster', texture.peer / texture.ours, 3),
);

for (const [name, [small, large]] of timeRegions([1024, 4096])) {
  rows.push(
    { work: `${name}: 1,024², 4,096²`, result: list(small, large) },
    atMost('… growth of the time for each pixel', large / small / 16, 1.5),
  );
}
report(rows);
