import { expect, test } from 'vitest';
import { createFactory, defaultCatalogue } from '../../src/index.ts';
import { built } from '../building.ts';

const LINE = '0/0 0 source coal;1/0 0 belt;2/0 0 underground in;5/0 0 underground out;6/0 1 belt;6/1 0 sink';

test('an upgraded line keeps each item where it was, and runs at the new rate', () => {
  const factory = built(LINE);
  factory.advance(1000);
  const line = [1, 2, 5, 6].map((x) => factory.at(x, 0));
  const before = line.map((entity) => factory.contents(entity));
  for (const entity of line) factory.upgrade(entity, `express_${factory.placement(entity).type}`);
  expect(line.map((entity) => factory.contents(entity))).toEqual(before);
  expect(before).toContainEqual({ coal: 2 });
  factory.advance(240);
  const passed = factory.itemsPassed(factory.at(6, 1));
  factory.advance(14_400);
  expect(factory.itemsPassed(factory.at(6, 1)) - passed).toBe(900);
});

test.each([
  [1, 'underground', "The belt can't become"],
  [0, 'source', "The source can't become"],
  [1, 'fast_blet', 'Did you mean "fast_belt"?'],
])('the structure on %i/0 is not upgraded to %s', (x, type, message) => {
  const factory = built(LINE);
  expect(factory.upgrade(factory.at(x, 0), type).message).toContain(message);
});

test('a chest that takes belts fills, holds the line up, and lets it go on once emptied', () => {
  const bin = { kind: 'chest', capacity: 10, takesBelts: true };
  const structures = { ...defaultCatalogue.structures, bin };
  const factory = createFactory({ catalogue: { ...defaultCatalogue, structures } });
  factory.paste([
    { type: 'source', x: 0, y: 0, item: 'coal' },
    { type: 'belt', x: 1, y: 0 },
    { type: 'bin', x: 2, y: 0 },
  ]);
  for (let round = 0; round < 2; round++) {
    factory.advance(1000);
    expect(factory.extract(factory.at(2, 0), 'coal').count).toBe(10);
  }
});
