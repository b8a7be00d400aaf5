import { launchBrowser, serveScript } from '@tickwork/harness';
import {
  assertSamePicture,
  contest,
  type Entrant,
  memoryOf,
  type Result,
  timing,
} from '../render/contest.ts';
import { atLeast, atMost, figure, type Row, reportParts } from '../report.ts';

const server = await serveScript('src/render/page.ts');
const browser = await launchBrowser();
const run = (entrants: Entrant[], frames = 21): Promise<Result[]> =>
  contest(browser, server.url, entrants, frames, 2);

async function sprites(rich: boolean): Promise<Row[]> {
  const names = ['tickworkSprites', 'pixiSprites', 'phaserSprites', 'pixiParticles'] as const;
  const [ours, pixi, phaser, particles] = await run(
    names.map((name) => [name, { count: 100_000, rich }]),
    rich ? 9 : 21,
  );
  assertSamePicture(ours, pixi, 'PixiJS');
  assertSamePicture(ours, phaser, 'Phaser');
  if (!rich) assertSamePicture(ours, particles, 'ParticleContainer');
  return [
    timing(`100,000 ${rich ? 'turning, tinted, re-sorted' : 'moving'} sprites: Tickwork`, ours),
    timing('PixiJS sprites', pixi),
    timing('Phaser images', phaser),
    timing('PixiJS ParticleContainer (no sorting or culling)', particles),
    atLeast('Main thread, against PixiJS sprites', pixi.main / ours.main, 3),
    atLeast('Main thread, against Phaser', phaser.main / ours.main, 5),
    atLeast('Whole frame, against PixiJS sprites', pixi.whole / ours.whole, 1.4),
  ];
}

async function mixed(fixed: boolean): Promise<Row[]> {
  const [ours, naive] = await run([
    ['tickworkNodes', { fixed }],
    ['reglCallPerNode', { fixed }],
  ]);
  assertSamePicture(ours, naive, 'regl');
  return [
    timing(
      `20,000 mixed nodes on 8 depths, ${fixed ? 'prepared once' : 'walked in each frame'}: Tickwork`,
      ours,
    ),
    timing('One regl call for each node', naive),
    atMost('Draw calls', ours.drawCalls, 4, ''),
    atLeast('Main thread, against a call for each node', naive.main / ours.main, 10),
  ];
}

async function tiles(chunked: boolean): Promise<Row[]> {
  const [large, small] = await run(
    [1000, 100].map((side) => ['tickworkTiles', { side, chunked }]),
    41,
  );
  assertSamePicture(large, small, 'The small map');
  return [
    timing(`A camera over 1,000×1,000 tiles, as ${chunked ? 'multi-texture chunks' : 'a tilemap'}`, large),
    atMost('Main thread, against 100×100', large.main / small.main, 2),
  ];
}

async function growth(): Promise<Row[]> {
  const [large, small] = await run(
    [100_000, 10_000].map((count) => ['tickworkSprites', { count, rich: true }]),
  );
  const [more, less] = [await memoryOf(large.page), await memoryOf(small.page)];
  return [
    atMost('From 10,000 to 100,000 sprites: main thread', large.main / small.main, 10),
    atMost('Memory held', more.held / less.held, 10),
    {
      work: 'Allocated in a frame, at 100,000 and at 10,000',
      result: `${figure(more.allocated / 1000)} kB, ${figure(less.allocated / 1000)} kB`,
    },
    // The smallest object is 8 bytes, so under one byte for each sprite is none.
    atMost(
      'Allocated for each further sprite',
      Math.max(more.allocated - less.allocated, 0) / 90_000,
      0.5,
      ' bytes',
    ),
  ];
}

const parts = {
  plain: () => sprites(false),
  rich: () => sprites(true),
  fixed: () => mixed(true),
  walked: () => mixed(false),
  tilemap: () => tiles(false),
  chunks: () => tiles(true),
  growth,
};
console.log('\nTimes are of the main thread, and in brackets of the whole frame.');
await reportParts(parts, [browser, server]);
