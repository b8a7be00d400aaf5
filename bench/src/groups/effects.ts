import assert from 'node:assert/strict';
import { launchBrowser, serveScript } from '@tickwork/harness';
import { assertSamePicture, contest, type Entrant, type Result, timing } from '../render/contest.ts';
import { atLeast, atMost, type Row, reportParts } from '../report.ts';

const server = await serveScript('src/effects/page.ts');
const browser = await launchBrowser();
const run = (entrants: Entrant[], frames?: number, warmUp?: number): Promise<Result[]> =>
  contest(browser, server.url, entrants, frames, warmUp);
const brightness = ({ picture }: Result): number =>
  picture.reduce((sum, value) => sum + value, 0) / picture.length;

/** `stage` names one scene of each engine. The `extra` entrants are Tickwork's again, with other work. */
async function flashContest(
  title: string,
  stage: string,
  work = {},
  extra: [string, object][] = [],
): Promise<Row[]> {
  const entrants = (bloom: boolean): Entrant[] => {
    const common = { ...work, bloom, cold: !bloom };
    return [
      ...['tickwork', 'pixi', 'phaser'].map((engine): Entrant => [engine + stage, common]),
      ...extra.map(([, other]): Entrant => [`tickwork${stage}`, { ...common, ...other }]),
    ];
  };
  // No two engines bloom alike, so the pictures are compared without it, and each must be brighter with it.
  const plain = await run(entrants(false), 1, 6);
  for (const [i, other] of plain.entries()) assertSamePicture(plain[0], other, entrants(false)[i][0]);
  const results = await run(entrants(true), 101, 3);
  for (const [i, result] of results.entries())
    assert.ok(brightness(result) > brightness(plain[i]) + 5, `${entrants(true)[i][0]} shows no bloom`);
  const [ours, pixi, phaser, ...others] = results;
  return [
    timing(`${title}, a tenth flashing, under a bloom: Tickwork`, ours),
    ...others.map((result, i) => timing(extra[i][0], result)),
    timing('PixiJS with pixi-filters', pixi),
    timing('Phaser', phaser),
    atMost('Draw calls for the sprites', ours.drawCalls, 1, ''),
    atLeast('Main thread, against PixiJS', pixi.main / ours.main, 2),
    atLeast('Main thread, against Phaser', phaser.main / ours.main, 2),
    atLeast('Whole frame, against PixiJS', pixi.whole / ours.whole, 1),
    atLeast('Whole frame, against Phaser', phaser.whole / ours.whole, 1),
  ];
}

const flashes = (): Promise<Row[]> =>
  flashContest('20,000 moving sprites', 'Flashes', {}, [
    ['Tickwork, with a Flash on every sprite all along', { standing: true }],
  ]);
const varied = (): Promise<Row[]> =>
  flashContest('20,000 varied sprites', 'FlashingCrowd', { count: 20_000, varied: true });
const families = (): Promise<Row[]> =>
  flashContest('5,000 parents of 4 sprites', 'FlashingCrowd', { count: 5000, generations: [4] });

async function lights(): Promise<Row[]> {
  const works = [
    { lights: 0, edges: 0 },
    { lights: 64, edges: 500 },
    { lights: 128, edges: 500 },
    { lights: 64, edges: 1000 },
  ];
  const [unlit, lit, moreLights, moreEdges] = await run(
    works.map((work) => ['tickworkLights', work]),
    15,
    3,
  );
  const over = (result: Result): Result => ({
    ...result,
    main: result.main - unlit.main,
    whole: result.whole - unlit.whole,
  });
  const growth = (what: string, larger: Result): Row[] => [
    atMost(`Twice the ${what}: main thread`, over(larger).main / over(lit).main, 2.4),
    atMost('Whole frame', over(larger).whole / over(lit).whole, 2.4),
  ];
  return [
    timing('2,000 sprites and 250 boxes, unlit', unlit),
    timing('What 64 lights and 500 shadow edges add', over(lit)),
    ...growth('lights', moreLights),
    ...growth('edges', moreEdges),
  ];
}

console.log('\nTimes are of the main thread, and in brackets of the whole frame.');
await reportParts({ flashes, varied, families, lights }, [browser, server]);
