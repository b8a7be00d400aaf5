import { describe, expect, test } from 'vitest';
import { createFactory, loadFactory, saveFactory } from '../../src/index.ts';
import { plan } from '../building.ts';
import { BELTS, CATALOGUES, mixes, tunnelOf } from './mixes.ts';

// Each loop is filled by the Source that comes first. A and B stand for types of belt, and U for B's tunnel.
const RING = '2/0 1 A;2/1 1 B;2/2 2 B;1/2 2 A;0/2 3 A';
const LOOPS = {
  belts: `1/-1 1 source gear 1;0/0 0 A;1/0 0 A;${RING};0/1 3 B`,
  'a merger': `1/-1 1 source gear 1;0/0 0 A;1/0 0 merger;${RING};0/1 3 B`,
  "a merger's side": `-1/0 0 source gear 1;0/0 0 merger;1/0 0 A;${RING};0/1 3 B`,
  'a splitter': `2/-1 1 source gear 1;0/0 0 A;1/0 0 splitter;2/0 1 merger;2/1 1 B;2/2 2 B;1/2 2 A;0/2 3 A;0/1 3 B`,
  'a side-load': `-1/0 0 source gear 1;0/0 0 A;1/0 0 A;${RING};0/1 3 B`,
  'a side-load of a belt': `-2/0 0 source gear 1;-1/0 0 B;0/0 0 A;1/0 0 A;${RING};0/1 3 B`,
  'a side-load from a merger': `-1/0 0 source gear 1;0/0 0 A;1/0 0 A;${RING};0/1 3 merger`,
  'a side-load of a tunnel': `-1/0 0 source gear 1;0/0 0 U in;2/0 0 U out;3/0 1 A;3/1 2 B;2/1 2 A;1/1 2 A;0/1 3 B`,
  'a splitter whose lanes meet again': `1/-1 1 source gear 1;0/0 0 A;1/0 0 merger;2/0 1 A;2/1 1 B;2/2 2 B;1/2 2 splitter;0/2 3 A;0/3 3 A;0/1 3 B`,
  "both of a splitter's lanes": `1/-2 1 source gear 1;0/0 0 A;0/1 0 B;1/0 0 splitter;2/0 3 A;2/-1 2 A;1/-1 2 merger;0/-1 1 B;2/1 1 B;2/2 2 B;1/2 2 A;0/2 3 A`,
  'mergers alone': '-1/0 0 source gear 1;0/0 0 merger;1/0 1 merger;1/1 2 merger;0/1 3 merger',
};

const held = (factory) => factory.structuresIn().map((entity) => factory.contents(entity));
const counts = (factory) => held(factory).map((items) => (items.gear ?? 0) + (items.coal ?? 0));
const total = (factory) => counts(factory).reduce((sum, count) => sum + count);
/** The fewest items in any structure but the Source, which has none. */
const fewest = (factory) => counts(factory).sort()[1];

/** The loop with one gear in it, and coal in all the other slots. */
function filled(catalogue, parts, ticks) {
  const factory = createFactory({ catalogue });
  const blueprint = plan(parts);
  expect(factory.paste(blueprint)).toMatchObject({ ok: true });
  factory.advance(2);
  factory.configure(factory.at(blueprint[0].x, blueprint[0].y), { item: 'coal', limit: undefined });
  factory.advance(ticks);
  return factory;
}

describe.each(CATALOGUES)('with %s', (_, catalogue) => {
  const beatOf = (belt) => catalogue.structures[belt].ticksPerSlot;

  test.each(Object.entries(LOOPS))(
    'a full loop through %s keeps turning, and loses nothing',
    (name, shape) => {
      for (const [a, b] of mixes(BELTS, BELTS)) {
        const parts = shape.replaceAll('A', a).replaceAll('B', b).replaceAll('U', tunnelOf(b));
        let sharedBeat = beatOf(a);
        while (sharedBeat % beatOf(b) !== 0) sharedBeat += beatOf(a);
        if (name === 'mergers alone') sharedBeat = beatOf('express_belt');
        const factory = filled(catalogue, parts, 100 * sharedBeat);
        const full = total(factory);
        if (a === b) expect(fewest(factory), parts).toBeGreaterThanOrEqual(2);
        // A full loop that is loaded from a save turns too.
        loadFactory(factory, saveFactory(factory));
        const visited = new Set();
        for (let beat = 0; beat < 70; beat++) {
          factory.advance(sharedBeat + (beat % 5));
          visited.add(held(factory).findIndex(({ gear }) => gear));
        }
        expect(total(factory), parts).toBe(full);
        expect(visited.has(-1), parts).toBe(false);
        expect(visited.size, parts).toBeGreaterThanOrEqual(name === 'mergers alone' ? 4 : 5);
      }
    },
  );
});

test('a full loop through a merger turns at the speed of its belts', () => {
  for (const belt of BELTS) {
    const [[, catalogue]] = CATALOGUES;
    const beat = catalogue.structures[belt].ticksPerSlot;
    const factory = filled(catalogue, LOOPS['a merger'].replaceAll(/[AB]/g, belt), 100 * beat);
    const start = held(factory);
    // Seven belts of two slots, and the merger's input and output.
    factory.advance(8 * beat);
    expect(held(factory)).not.toEqual(start);
    factory.advance(8 * beat);
    expect(held(factory)).toEqual(start);
  }
});

test('a loop turns once an edit closes it, and stands once an edit opens it', () => {
  const [[, catalogue]] = CATALOGUES;
  const factory = filled(catalogue, LOOPS['a side-load'].replaceAll(/[AB]/g, 'belt'), 4800);
  const { placement } = factory.remove(factory.at(0, 1));
  const turns = () => {
    factory.advance(960);
    return factory.status(factory.at(2, 1));
  };
  expect(turns()).toBe('blocked');
  factory.add(placement);
  expect(turns()).toBe('working');
});
