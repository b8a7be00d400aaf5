import { createHash } from 'node:crypto';
import { createFactory, TICKS_PER_SECOND, writeBlueprint } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { generatedFactory } from '../src/data/demos.ts';
import { city } from '../src/data/districts.ts';
import { catalogue } from '../src/data/structures.ts';
import { GRID, groundAt, isOre } from '../src/planet/terrain.ts';
import { prohibition } from '../src/play/economy.ts';
import { newPlayer } from './player.ts';

const MINUTE = 60 * TICKS_PER_SECOND;

/** How much some totals grow in a minute. */
function ratesOf(totals, passMinutes) {
  passMinutes(4);
  const before = totals();
  passMinutes(4);
  return totals().map((total, i) => Math.round((total - before[i]) / 4));
}

const placementsOf = (factory) =>
  factory
    .structuresIn()
    .map((entity) => factory.placement(entity))
    .filter(({ type }) => type !== 'hub');

test.each([
  ['small', { iron_plate: 75, copper_plate: 38 }, 38],
  ['nested', { circuit: 600, plastic: 300 }, 0],
])('the %s demo digs all that it uses, and does what its caption says', async (name, delivered, studied) => {
  const { run, world, order, factory, progress } = await newPlayer();
  order('demo', name);
  order('speed', 16);
  const totals = () => [
    ...Object.keys(delivered).map((item) => progress().stock[item]),
    factory.statistics().red_science.studied,
  ];
  const rates = ratesOf(totals, (minutes) => run.tick((minutes * MINUTE) / 64));
  expect([progress().demo, ...rates]).toEqual([name, ...Object.values(delivered), studied]);
  const parts = placementsOf(factory);
  expect(parts.filter((part) => part.type === 'source' || prohibition(world, part, false))).toEqual([]);
});

test('each district of the largest demo stands on ore, and studies 150 science a minute', () => {
  const oreAt = (x, y) => [groundAt(GRID.seed, x, y)].find(isOre);
  const factory = createFactory({ catalogue, terrain: { oreAt } });
  const parts = city(1500);
  expect(factory.paste(parts).ok).toBe(true);
  const districts = ['red_science', 'green_science'].map(
    (item) => parts.filter(({ recipe }) => recipe === item).length / 8,
  );
  const totals = () => ['red_science', 'green_science'].map((item) => factory.statistics()[item].studied);
  factory.advance(4 * MINUTE);
  expect(districts).not.toContain(0);
  expect(ratesOf(totals, (minutes) => factory.advance(minutes * MINUTE))).toEqual(
    districts.map((count) => count * 150),
  );
});

test("the benchmark's scene never changes", () => {
  const text = writeBlueprint({ blueprint: generatedFactory(1000) }, catalogue);
  expect(createHash('sha1').update(text).digest('hex')).toBe('8db1543bf91dc0049c3fcff367a30e3f7c155457');
});
