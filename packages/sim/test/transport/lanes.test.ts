import { describe, expect, test } from 'vitest';
import { BELTS, CATALOGUES, countAll, mixes, rateOf } from './mixes.ts';

const JUNCTIONS = ['merger', 'splitter'];
const source = (x, y, rotation = 0) => ({ type: 'source', item: 'coal', x, y, rotation });
const sum = (counts) => counts.reduce((total, count) => total + count);
const isSink = ({ type }) => type === 'sink';

describe.each(CATALOGUES)('with %s', (_, usual) => {
  const catalogue = {
    ...usual,
    structures: { ...usual.structures, quick_arm: { kind: 'arm', swingTicks: 1, reach: 1 } },
  };
  const ticks = 60 * catalogue.structures.belt.ticksPerSlot;
  const most = ticks * rateOf(catalogue, 'express_belt');
  const totals = (blueprints) => countAll(catalogue, blueprints, isSink, ticks).map(sum);

  test('a row of junctions and belts carries what its slowest belt does, or else the fastest that there is', () => {
    const kinds = [...BELTS, ...JUNCTIONS];
    const rows = mixes(kinds, kinds, kinds, JUNCTIONS);
    const counts = totals(
      rows.map((row) => [source(0, 0), ...[...row, 'sink'].map((type, i) => ({ type, x: i + 1, y: 0 }))]),
    );
    for (const [i, row] of rows.entries()) {
      const rates = ['express_belt', ...row]
        .filter((type) => BELTS.includes(type))
        .map((belt) => rateOf(catalogue, belt));
      expect(Math.abs(counts[i] - ticks * Math.min(...rates)), row.join()).toBeLessThanOrEqual(1);
    }
  });

  test('an output gives no more than the fastest belt to its outlet and its arms together', () => {
    const layouts = mixes(JUNCTIONS, ['arm', 'quick_arm'], ['sink', 'hole']);
    const counts = totals(
      layouts.map(([junction, arm, ahead]) => [
        source(-1, 0),
        source(junction === 'merger' ? 0 : -1, 1, junction === 'merger' ? 3 : 0),
        { type: junction, x: 0, y: 0 },
        ...(ahead === 'sink' ? [] : [{ type: arm, x: 1, y: 0 }]),
        { type: 'sink', x: ahead === 'sink' ? 1 : 2, y: 0 },
        { type: arm, x: 0, y: -1, rotation: 3 },
        { type: 'sink', x: 0, y: -2 },
      ]),
    );
    for (const [i, [junction, arm, ahead]] of layouts.entries()) {
      expect(counts[i], `${junction} ${arm}`).toBeLessThanOrEqual(most + 1);
      if (arm === 'quick_arm' || ahead === 'sink')
        expect(counts[i], `${junction} ${arm}`).toBeGreaterThanOrEqual(most - 1);
    }
  });

  test("a splitter's input takes no more than the fastest belt, and its two lanes carry twice that", () => {
    const splitter = [
      { type: 'splitter', x: 0, y: 0 },
      { type: 'sink', x: 1, y: 0 },
      { type: 'sink', x: 1, y: 1 },
    ];
    const feeds = [
      [source(-1, 0)],
      ...['express_belt', 'merger', 'quick_arm'].map((type) => [source(-2, 0), { type, x: -1, y: 0 }]),
    ];
    const extras = [
      [],
      ...['arm', 'quick_arm'].map((type) => [source(0, -2), { type, x: 0, y: -1, rotation: 1 }]),
    ];
    for (const count of totals(mixes(feeds, extras).map((parts) => [...splitter, ...parts.flat()])))
      expect(Math.abs(count - most)).toBeLessThanOrEqual(1);
    for (const count of totals(feeds.map((feed) => [...splitter, ...feed, source(-1, 1)])))
      expect(Math.abs(count - 2 * most)).toBeLessThanOrEqual(2);
  });
});
