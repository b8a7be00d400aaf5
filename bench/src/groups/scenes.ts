import { launchBrowser, serveScript } from '@tickwork/harness';
import { assertSamePicture, contest, type Entrant, timing } from '../render/contest.ts';
import { atLeast, atMost, figure, type Row, reportParts } from '../report.ts';
import type { CrowdWork } from '../scenes/crowd.ts';

/** Targets are the peer's time ÷ ours: of the main thread, and of the `whole` frame against PixiJS. */
interface Part {
  title: string;
  /** Without one, the survivors game. */
  crowd?: CrowdWork;
  /** How many frames are timed: 9 by default, and more where they are short. */
  frames?: number;
  pixi: number;
  phaser?: number;
  whole?: number;
  drawCalls?: number;
}

const parts: Record<string, Part> = {
  moving: { title: '100,000 moving sprites', crowd: { count: 100_000 }, pixi: 3.5, whole: 1.5 },
  churn: {
    title: '30,000 moving, 500 replaced in each frame',
    crowd: { count: 30_000, churn: 500 },
    pixi: 1.5,
    whole: 1.5,
  },
  families: {
    title: '8,000 moving parents with 4 children each',
    crowd: { count: 8000, generations: [4] },
    frames: 15,
    pixi: 2,
    whole: 1.5,
  },
  painted: {
    title: '5,000 moving, from 80 images of 512×512',
    crowd: { count: 5000, images: 80, side: 512 },
    pixi: 2,
    whole: 1.4,
    drawCalls: 10,
  },
  still: {
    title: '1,000 moving among 200,000 still, 1% in view',
    crowd: { count: 1000, still: 200_000 },
    frames: 15,
    pixi: 0.25,
    whole: 5,
  },
  survivors: { title: 'A survivors-style game', pixi: 3, phaser: 3 },
  varied: {
    title: '20,000 with random images, frames, scales, turns, flips and tints',
    crowd: { count: 20_000, images: 64, varied: true },
    pixi: 2,
  },
  deep: {
    title: '1,000 such families, six generations deep',
    crowd: { count: 1000, images: 64, varied: true, generations: [2, 1, 2, 1, 2] },
    pixi: 2,
  },
};

const server = await serveScript('src/scenes/page.ts');
const browser = await launchBrowser();

async function measure({ title, crowd, frames = 9, ...targets }: Part): Promise<Row[]> {
  const stages = ['tickwork', 'pixi', 'phaser'].map((engine) => engine + (crowd ? 'Crowd' : 'Survivors'));
  const entrants = stages.map((stage): Entrant => [stage, crowd]);
  if (crowd?.churn) entrants.push(['pixiCrowd', { ...crowd, inPlace: true }]);
  if (crowd?.still) entrants.push(['tickworkCrowd', { ...crowd, holdsColumns: true }]);
  const [ours, pixi, phaser, variant] = await contest(browser, server.url, entrants, frames, 2);
  assertSamePicture(ours, pixi, 'PixiJS');
  assertSamePicture(ours, phaser, 'Phaser');
  const ratio = (work: string, value: number, target?: number): Row =>
    target ? atLeast(work, value, target) : { work, result: `${figure(value)}×` };
  return [
    timing(`${title}: Tickwork`, ours),
    timing('PixiJS', pixi),
    timing('Phaser', phaser),
    ratio('Main thread, against PixiJS', pixi.main / ours.main, targets.pixi),
    ...(crowd?.churn ? [ratio('… reusing sprites in place', variant.main / ours.main, targets.pixi)] : []),
    ...(crowd?.still ? [ratio('… in a game that holds every column', pixi.main / variant.main)] : []),
    ratio('Main thread, against Phaser', phaser.main / ours.main, targets.phaser),
    ratio('Whole frame, against PixiJS', pixi.whole / ours.whole, targets.whole),
    ...(targets.drawCalls ? [atMost('Draw calls', ours.drawCalls, targets.drawCalls, '')] : []),
  ];
}

console.log('\nTimes are of the main thread, and in brackets of the whole frame.');
const measures = Object.entries(parts).map(([name, part]) => [name, () => measure(part)]);
await reportParts(Object.fromEntries(measures), [browser, server]);
