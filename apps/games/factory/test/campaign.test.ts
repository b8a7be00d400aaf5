import { TICKS_PER_SECOND } from '@tickwork/sim';
import { beforeAll, describe, expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { goals } from '../src/data/goals.ts';
import { technologies } from '../src/data/research.ts';
import { catalogue } from '../src/data/structures.ts';
import { upgrades } from '../src/data/upgrades.ts';
import { groundAt } from '../src/planet/terrain.ts';
import { goalProgress, rocketOf } from '../src/play/campaign.ts';
import { addItems } from '../src/play/economy.ts';
import { upgradeCost } from '../src/play/upgrading.ts';
import { HUB_TILE, settle } from './steady/bays.ts';
import { playCampaign, playOpening } from './steady/campaign-play.ts';
import { newHands } from './steady/hands.ts';
import { link } from './steady/lines.ts';
import { minutesWaited } from './steady/pacing.ts';
import { landOf } from './steady/sites.ts';

describe('a steady builder', () => {
  let hands;
  let records;
  let last;
  let parts;
  beforeAll(async () => {
    ({ hands, records } = await playCampaign(1));
    last = records.at(-1);
    parts = hands.factory.structuresIn().map((entity) => hands.factory.placement(entity));
  });

  test('launches the rocket in an evening, little of it waiting', () => {
    expect([hands.progress().sandbox, rocketOf(hands.world).launches]).toEqual([false, 1]);
    expect(last.minutes).toBeGreaterThan(120);
    expect(last.minutes).toBeLessThan(240);
    expect(minutesWaited(last)).toBeLessThan(last.minutes / 5);
    expect(records.filter(({ minutes }, i) => minutes - records[i - 1]?.minutes > 40)).toEqual([]);
    expect(records[4].minutes).toBeLessThan(10);
  });

  test('builds 10,000 structures with 600 placings, as Modules of Modules', () => {
    expect(last.represented).toBeGreaterThanOrEqual(10_000);
    expect(last.placings).toBeLessThanOrEqual(600);
    expect(Math.max(...parts.map(({ module }) => module?.depth ?? 0))).toBeGreaterThanOrEqual(4);
  });

  test('needs distant patches', () => {
    const distant = parts.filter(({ type, x, y }) => type === 'drill' && Math.hypot(x, y) > 30);
    expect(new Set(distant.map(({ x, y }) => groundAt(1, x, y))).size).toBe(3);
    expect(distant.length).toBeGreaterThanOrEqual(8);
  });

  test('has to save up, never owes, and has too little science for everything', () => {
    expect([last.waited.stock > 0, last.waited.science > 0]).toEqual([true, true]);
    expect(Object.values(hands.progress().stock).filter((count) => count < 0)).toEqual([]);
    const { researched, spent } = hands.progress();
    const wishes = [
      ...Object.entries(technologies).flatMap(([id, { cost }]) => (researched.includes(id) ? [] : [cost])),
      ...Object.keys(upgrades).map((id) => upgradeCost(hands.world, id)),
    ].reduce((sum, cost) => addItems(sum, cost), { ...spent });
    const statistics = hands.factory.statistics();
    expect(Object.keys(wishes).filter((item) => statistics[item].studied >= wishes[item])).toEqual([]);
  });

  test('is then asked for more than the winning factory gives', () => {
    hands.pass(60);
    const { meters, heldSeconds } = goalProgress(hands.world);
    expect([meters.map(({ now, wanted }) => now >= wanted), heldSeconds]).toEqual([[true, false], 0]);
  });
});

test('a player who builds one line of each thing and waits gets no further than the tutorial', async () => {
  const hands = await newHands(1, () => {});
  playOpening(hands);
  hands.command('importBlueprint', EXAMPLE_BLUEPRINT);
  const smelter = settle({ hands, land: landOf(hands) }, hands.makeModule('Smelter'), { x: -20, y: -14 });
  hands.place({ type: 'miner', x: -17, y: -9, rotation: 3 });
  link(hands, 'belt', { x: -17, y: -9 }, smelter.inputs[0]);
  link(hands, 'belt', smelter.output, HUB_TILE);
  hands.pass(3600);
  const { meters, heldSeconds } = goalProgress(hands.world);
  expect([hands.progress().goal, heldSeconds]).toEqual([9, 0]);
  expect(meters[0].now).toBeGreaterThan(60);
});

test('no later goal for rates is within reach of one machine for each item', () => {
  const singleRate = (item) => {
    const { count = 1, ticks } = catalogue.recipes[item];
    return (count * 60 * TICKS_PER_SECOND) / ticks;
  };
  const later = goals.slice(9).filter(({ demand }) => demand.kind === 'rate');
  const machines = later.flatMap(({ demand }) =>
    Object.entries(demand.perMinute).map(([item, rate]) => rate / singleRate(item)),
  );
  expect(Math.min(...machines)).toBeGreaterThan(3);
  expect(goals.slice(9).filter(({ demand }) => demand.kind === 'deliver')).toEqual([]);
});
