import { describe, expect, test } from 'vitest';
import { BELTS, CATALOGUES, countAll, ENDINGS, feeder, mixes, rateOf, tunnelOf } from './mixes.ts';

const FEEDERS = mixes(BELTS, ENDINGS);
const row = (types) => types.map((type, x) => ({ type, x, y: 0 }));

/** The belt that the feeders run into, and what follows it. */
const AHEAD = [
  ...BELTS.map((belt) => [belt, row([belt, belt, 'sink'])]),
  ...BELTS.map((belt) => [
    belt,
    [
      { type: tunnelOf(belt), x: 0, y: 0 },
      { type: tunnelOf(belt), x: 2, y: 0, exit: true },
      { type: 'sink', x: 3, y: 0 },
    ],
  ]),
];

/**
 * The layouts whose Sources, over so many of the slowest beats, are further from the wanted rates than an item or
 * two, and than a share of those rates.
 */
function misses(catalogue, layouts, beats, share = 0) {
  const ticks = beats * catalogue.structures.belt.ticksPerSlot;
  const blueprints = layouts.map(({ feeders, ahead }) => [...feeders.flat(), ...ahead]);
  return countAll(catalogue, blueprints, ({ type }) => type === 'source', ticks).flatMap((counts, i) => {
    const wanted = layouts[i].wanted.map((rate) => rate * ticks);
    const isRight = wanted.every((count, j) => Math.abs(counts[j] - count) <= 1.5 + share * count);
    return isRight ? [] : [`${layouts[i].name}: ${counts}, not ${wanted.map(Math.round)}`];
  });
}

/** Each gets all that it brings, or else at least half. */
const fairShares = (a, b, capacity) => [
  Math.min(a, Math.max(capacity / 2, capacity - b)),
  Math.min(b, Math.max(capacity / 2, capacity - a)),
];

describe.each(CATALOGUES)('with %s', (_, catalogue) => {
  const rate = (belt) => rateOf(catalogue, belt);

  test('the main line keeps its flow, and the side fills what is left', () => {
    const layouts = mixes(FEEDERS, FEEDERS, AHEAD).map(([main, side, [belt, ahead]]) => {
      const capacity = rate(belt);
      const first = Math.min(rate(main[0]), capacity);
      return {
        name: `main ${main}, side ${side}, into ${ahead[0].type}`,
        feeders: [feeder(...main, 0), feeder(...side, 1)],
        ahead,
        wanted: [first, Math.min(rate(side[0]), capacity - first)],
      };
    });
    expect(misses(catalogue, layouts, 40)).toEqual([]);
  });

  test('the main line keeps its flow between two sides, of which one is a Source', () => {
    const layouts = mixes(FEEDERS, BELTS, BELTS).map(([main, side, belt]) => ({
      name: `main ${main}, side ${side}, into ${belt}`,
      feeders: [
        feeder(...main, 0),
        feeder(side, 'belt', 1),
        [{ type: 'source', item: 'gear', x: 0, y: 1, rotation: 3 }],
      ],
      ahead: row([belt, belt, 'sink']),
      wanted: [Math.min(rate(main[0]), rate(belt))],
    }));
    expect(misses(catalogue, layouts, 40)).toEqual([]);
  });

  test('the main line goes first when a slower belt or an arm further on sets the pace', () => {
    const layouts = mixes(mixes(BELTS, ['belt', 'merger']), BELTS, BELTS, [...BELTS, 'arm'], [1, 4]).map(
      ([main, side, belt, slow, length]) => {
        const capacity = Math.min(rate(belt), slow === 'arm' ? 1 / 192 : rate(slow));
        return {
          name: `main ${main}, side ${side}, into ${length} of ${belt} and ${slow}`,
          feeders: [feeder(...main, 0), feeder(side, 'belt', 1)],
          ahead: row([...Array(length).fill(belt), slow, 'sink']),
          wanted: [Math.min(rate(main[0]), capacity)],
        };
      },
    );
    expect(misses(catalogue, layouts, 100, 0.04)).toEqual([]);
  });

  test('two flows that meet in a T are both kept, up to the capacity ahead, which they share evenly', () => {
    const layouts = mixes(FEEDERS, FEEDERS, AHEAD).map(([left, right, [belt, ahead]]) => ({
      name: `${left} and ${right} into ${ahead[0].type}`,
      feeders: [feeder(...left, 1), feeder(...right, 3)],
      ahead,
      wanted: fairShares(rate(left[0]), rate(right[0]), rate(belt)),
    }));
    expect(misses(catalogue, layouts, 40)).toEqual([]);
  });
});
