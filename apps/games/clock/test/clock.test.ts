import { readFileSync } from 'node:fs';
import { Transform } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Hand } from '../src/dial/clock.ts';
import game from '../src/game.ts';
import { formatDuration, panelModel } from '../src/panels/model.ts';
import { ChooseZone } from '../src/settings.ts';

/** Reads the dial as a person would. */
function dial({ world }) {
  const angles = Object.fromEntries(
    world.query(Hand).map((hand) => [world.get(hand, Hand).shows, world.get(hand, Transform).rotation]),
  );
  return [Math.floor(angles.hour / 30), Math.floor(angles.minute / 6), Math.round(angles.second / 6) % 60];
}
const jumpTo = (run, nowMs) => run.feed({ type: 'clock', nowMs }).tick();

test('the hands show the time of any zone on any day', async () => {
  const run = await headless(game);
  const property = fc.property(
    fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
    fc.integer({ min: 1e9, max: 2e9 }),
    (timeZone, second) => {
      const nowMs = second * 1000 + 500;
      const [hour, ...rest] = new Date(nowMs)
        .toLocaleTimeString('en-GB', { timeZone })
        .split(':')
        .map(Number);
      expect(dial(jumpTo(run.send(ChooseZone, timeZone), nowMs))).toEqual([hour % 12, ...rest]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('it springs forward with daylight saving', async () => {
  const run = await headless(game, {
    nowMs: Date.UTC(2027, 2, 14, 6, 59, 59, 500),
    timeZone: 'America/New_York',
  });
  expect([dial(run.tick()), dial(run.tick(60))]).toEqual([
    [1, 59, 59],
    [3, 0, 0],
  ]);
});

test('it clicks each second, once after a hidden tab, and not when muted', async () => {
  const run = await headless(game);
  expect(run.tick(190).sounds).toHaveLength(3);
  expect(dial(jumpTo(run, Date.UTC(2000, 0, 1, 17, 20, 5, 500)))).toEqual([5, 20, 5]);
  expect(run.tap('M').tick(190).sounds).toHaveLength(4);
});

test('the stopwatch takes laps, pauses and resets', async () => {
  const run = await headless(game);
  run.tap('Space').tick(60).tap('L').tick(120).tap('Space').tick(60).tap('L').tick();
  const { laps, stopwatchMs } = panelModel(run.world);
  expect([laps.map(Math.round), Math.round(stopwatchMs)]).toEqual([[1000], 3000]);
  expect(panelModel(run.tap('R').tick().world)).toMatchObject({ laps: [], stopwatchMs: 0, running: false });
  expect([62_349, 3_723_000].map(formatDuration)).toEqual(['01:02.34', '1:02:03.00']);
});

test('saves of version 1 open, and the stopwatch has run on', async () => {
  const storage = new Map(
    Object.entries(JSON.parse(readFileSync(new URL('fixtures/saves-1.json', import.meta.url), 'utf8'))),
  );
  const run = jumpTo(await headless(game, { storage }), Date.UTC(2000, 0, 1, 12, 0, 0, 500));
  expect(panelModel(run.world)).toMatchObject({
    muted: true,
    running: true,
    stopwatchMs: 15_500,
    laps: [2000],
    notice: '',
  });
  expect(dial(run)).toEqual([5, 45, 0]);
  expect(dial(run.send(ChooseZone, 'Mars/Olympus').tick())).toEqual([0, 0, 0]);
});

test('each hour has a generated gem of its own', async () => {
  const gems = (await headless(game))
    .tick(15)
    .draws()
    .filter(({ kind }) => kind === 'texture');
  expect(new Set(gems.map(({ image }) => image.image.data.join())).size).toBe(12);
});
