import { createRandom } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import { createPacer } from '../src/game/pacer.ts';

/** Plays frames at these times, and returns each one's ticks and the game time that it shows. */
function play(times, { tickMs = 1000 / 60, costMs = 0 } = {}) {
  let ticks = 0;
  const pace = createPacer({ tickMs: () => tickMs, tick: () => ticks++, now: () => ticks * costMs });
  return times.map((time) => {
    const before = ticks;
    const alpha = pace(time);
    return { ticks: ticks - before, shown: ticks + alpha };
  });
}
const frames = (hertz, seconds) => Array.from({ length: hertz * seconds + 1 }, (_, i) => (i * 1000) / hertz);

test.each([24, 60, 75, 144, 240])('speed is the same at %i Hz', (hertz) => {
  expect(play(frames(hertz, 10)).reduce((sum, { ticks }) => sum + ticks, 0)).toBe(601);
});

test('at 144 Hz each frame shows the same step of time', () => {
  const shown = play(frames(144, 2)).map((frame) => frame.shown);
  for (let i = 1; i < shown.length; i++) expect(shown[i] - shown[i - 1]).toBeCloseTo(60 / 144, 6);
});

test('at 60 Hz, noisy time stamps still give one tick to each frame', () => {
  const random = createRandom(1);
  expect(
    new Set(play(frames(60, 10).map((time) => time + random.range(-2, 2))).map(({ ticks }) => ticks)),
  ).toEqual(new Set([1]));
});

test('an hour in a hidden tab costs a quarter of a second of ticks', () => {
  expect(play([0, 3_600_000, 3_600_016]).map(({ ticks }) => ticks)).toEqual([1, 15, 1]);
});

test('slow ticks slow the game, and build up no debt', () => {
  expect(play([0, 200, 400, 600], { costMs: 100 }).map(({ ticks }) => ticks)).toEqual([1, 1, 1, 1]);
});

test('a tick may be longer than the limit on catching up', () => {
  expect(play(frames(60, 3), { tickMs: 1000 }).filter(({ ticks }) => ticks > 0)).toHaveLength(4);
});
