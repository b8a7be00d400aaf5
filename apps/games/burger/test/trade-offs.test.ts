import { expect, test } from 'vitest';
import { CHAPTERS, LEVELS } from '../src/levels/levels.ts';
import { parOf, scoreOf } from '../src/levels/scores.ts';
import { search } from './search.ts';

const levels = CHAPTERS.at(-1).levels;

test.each(levels)('in $title, no cards meet the par of steps and another par', (level) => {
  const { cards, pieces, steps } = parOf(level);
  expect(search(level, { cards, steps }).proved).toBe(true);
  expect(search(level, { pieces, steps }).proved).toBe(true);
  // The same search finds cards where there are some.
  expect(scoreOf(level, search(level, { steps }).found).steps).toBe(steps);
});

// These searches take a minute or so, and their answers change only with the levels.
test.runIf(process.env.PROVE).each(levels)(
  'in $title, no cards meet the pars of cards and of pieces',
  (level) => {
    const { cards, pieces } = parOf(level);
    expect(search(level, { cards, pieces }).proved).toBe(true);
  },
  600_000,
);

test('the search finds cards for levels whose pars go together', () => {
  for (const level of [LEVELS[3], LEVELS[10], LEVELS[18], LEVELS[22]]) {
    const { cards, pieces } = parOf(level);
    expect(scoreOf(level, search(level, { cards, pieces }).found)).toMatchObject({ cards, pieces });
  }
});
