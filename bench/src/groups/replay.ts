import { join } from 'node:path';
import { createRandom, hash, type InputEvent } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { launchBrowser, openPage, repositoryRoot, serveGame, temporaryGame } from '@tickwork/harness';
import platformer from '../../../examples/src/platformer.ts';
import { createSession } from '../../../packages/engine/src/game/session.ts';
import { Timeline } from '../../../packages/engine/src/replay/timeline.ts';
import { snapshotRows } from '../replay/snapshots.ts';
import { atMost, figure, milliseconds, type Row, reportParts } from '../report.ts';
import { median, time } from '../timing.ts';

const TEN_MINUTES = 36_000;
const START = { seed: 1, saves: {}, events: [] };

function confirm(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Not confirmed: ${what}.`);
}

/** A player who mostly runs right, and jumps often. */
function playerInput(): InputEvent[][] {
  const random = createRandom(7);
  return Array.from({ length: TEN_MINUTES }, (_, tick): InputEvent[] => {
    if (tick % 90 === 0)
      return [{ type: 'key', key: 'Right', state: random.int(0, 4) ? 'Pressed' : 'Released' }];
    return tick % 20 === 5
      ? [{ type: 'key', key: 'Space', state: random.int(0, 1) ? 'Pressed' : 'Released' }]
      : [];
  });
}

/** Plays the input plainly and recorded, by turns. */
function playTwice(input: InputEvent[][]) {
  const plain = createSession(platformer, START);
  const timeline = new Timeline(platformer, START);
  const turns = [
    (events: InputEvent[]) => plain.step(events),
    (events: InputEvent[]) => timeline.record(events),
  ];
  const totals = [0, 0];
  const hashes = new Map<number, string>();
  for (let tick = 0; tick < TEN_MINUTES; tick += 50) {
    const batch = input.slice(tick, tick + 50);
    for (const i of tick % 100 ? [0, 1] : [1, 0]) totals[i] += time(() => batch.forEach(turns[i]));
    if (tick % 350 === 0) hashes.set(tick + 50, hash(plain.world));
  }
  confirm(hash(plain.world) === hash(timeline.world), 'recording leaves the run as it is');
  return { timeline, hashes, plainMs: totals[0], recordedMs: totals[1] };
}

async function recordAndSeek(): Promise<Row[]> {
  // This loads the level.
  await headless(platformer, { staticFolder: join(repositoryRoot, 'examples/static') });
  const input = playerInput();
  const plays = Array.from({ length: 5 }, () => playTwice(input));
  const playMs = median(plays.map(({ plainMs }) => plainMs));
  const overhead = median(plays.map(({ plainMs, recordedMs }) => recordedMs / plainMs - 1));
  const { timeline, hashes } = plays[plays.length - 1];

  const seekMs = (tick: number): number => {
    timeline.seek(0);
    return time(() => timeline.seek(tick));
  };
  const seeks = [...hashes].map(([tick, expected]) => {
    const elapsed = seekMs(tick);
    confirm(hash(timeline.world) === expected, `the seek to tick ${tick}`);
    return elapsed;
  });
  // The last tick before a keyframe is the furthest from the one before.
  const worst = [...timeline.keyframes.ticks.slice(1), TEN_MINUTES].map((tick) => seekMs(tick - 1));
  const slowest = Math.max(...seeks, ...worst);
  return [
    { work: 'A tick of the platformer', result: milliseconds(playMs / TEN_MINUTES) },
    atMost('Recording adds, snapshots and hashes included', 100 * overhead, 5, '%'),
    { work: 'A seek in ten minutes of the platformer, median', result: milliseconds(median(seeks)) },
    { work: 'The slowest seek', result: milliseconds(slowest) },
    atMost('… against playing the ten minutes', (100 * slowest) / playMs, 9, '%'),
    { work: 'Snapshots of those ten minutes', result: `${figure(timeline.keyframes.bytes / 2 ** 20)} MB` },
  ];
}

async function saveToSee(): Promise<Row[]> {
  const game = temporaryGame({
    'src/look.ts': 'export const version = 0;',
    'src/game.ts': `import { defineGame } from '@tickwork/engine';
import { version } from './look.ts';
export default defineGame({
  init: () => ({ ticks: 0 }),
  update: (state) => void state.ticks++,
  draw(state, gfx) {
    gfx.rect([version * 20, 0, 20, 20]);
    const drawn = (window.drawn ??= []);
    drawn[version] ??= { ticks: state.ticks };
    requestAnimationFrame(() => (drawn[version].shownAt ??= Date.now()));
  },
});`,
  });
  const [server, browser] = await Promise.all([serveGame(game.path), launchBrowser()]);
  try {
    const page = await openPage(browser, server.url);
    await page.waitForFunction('window.drawn');
    const delays: number[] = [];
    for (let version = 1; version <= 9; version++) {
      await page.waitForTimeout(200);
      const savedAt = Date.now();
      game.write('src/look.ts', `export const version = ${version};`);
      const shownAt = await page.waitForFunction<number>(`drawn[${version}]?.shownAt`);
      delays.push((await shownAt.jsonValue()) - savedAt);
      confirm(
        await page.evaluate(`drawn[${version}].ticks > drawn[${version - 1}].ticks`),
        'the state is kept',
      );
    }
    const pageLoads: number[] = [];
    for (let i = 0; i < 5; i++) {
      const askedAt = Date.now();
      await page.reload();
      const shownAt = await page.waitForFunction<number>('window.drawn?.[9]?.shownAt');
      pageLoads.push((await shownAt.jsonValue()) - askedAt);
    }
    return [
      { work: 'From saving a file to the frame that shows it', result: milliseconds(median(delays)) },
      atMost(
        `… against loading the page again (${milliseconds(median(pageLoads))})`,
        median(delays) / median(pageLoads),
        0.5,
      ),
    ];
  } finally {
    await browser.close();
    server.close();
    game.remove();
  }
}

await reportParts({ seek: recordAndSeek, snapshots: snapshotRows, reload: saveToSee });
