import { hash, restore, snapshot } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import { createFactory, modularise, moveBlueprint, partsOf, portsOf } from '../../src/index.ts';
import { built, flow, plan, SMELTER, smelter } from '../building.ts';

test('a definition holds what was measured, and is frozen', () => {
  expect(smelter).toMatchObject({
    width: 6,
    height: 2,
    durationTicks: 4800,
    inputs: [{ x: 0, y: 0, item: 'iron_ore', count: 15, facing: 2, perMinute: 37.5 }],
    outputs: [{ x: 5, y: 0, item: 'iron_plate', count: 11, facing: 0, perMinute: 37.5, delayTicks: 672 }],
    counts: { source: 1, arm: 2, furnace: 1, sink: 1 },
  });
  expect(() => Object.assign(smelter.outputs[0], { count: 99 })).toThrow(TypeError);
});

test('the id follows the content, not the place or order of the blueprint', () => {
  const idOf = (blueprint, durationTicks) =>
    modularise({ blueprint, durationTicks, name: 'Smelter' }).module.id;
  expect(idOf(moveBlueprint(plan(SMELTER), { x: -70, y: 9 }).reverse(), 4800)).toBe(smelter.id);
  expect(idOf(plan(SMELTER), 4801)).not.toBe(smelter.id);
});

test('the job shows progress, survives a snapshot, and gives what the function does', () => {
  const [factory, restored] = [createFactory(), createFactory()];
  const input = { blueprint: plan(SMELTER), durationTicks: 4800, name: 'Smelter' };
  const job = factory.world.spawn(factory.Modularise({ input, stepsPerTick: 1200 }));
  factory.world.tick(2);
  const { status, progress } = factory.world.get(job, factory.Modularise);
  expect([status, progress > 0 && progress < 1]).toEqual(['running', true]);
  restore(restored.world, structuredClone(snapshot(factory.world)));
  for (const { world } of [factory, restored]) world.tick(20);
  expect(restored.world.get(job, restored.Modularise)).toMatchObject({
    status: 'done',
    result: { module: smelter },
  });
  expect(hash(restored.world)).toBe(hash(factory.world));
});

test.each([0, 1, 2, 3])('turned %i times, its ports are where its Sources and Sinks are', (rotation) => {
  const placement = { type: 'module', x: 10, y: -4, rotation, module: smelter };
  const tile = ({ x, y }) => [x, y];
  const ends = partsOf(placement).filter(({ type }) => type === 'source' || type === 'sink');
  expect(portsOf(placement).map(tile)).toEqual(ends.map(tile));
  expect(portsOf(placement)[1]).toMatchObject({ role: 'output', facing: rotation, perMinute: 37.5 });
});

test.each([800, 4801, 144_000])('measured for %i ticks, it has the same steady rates', (durationTicks) => {
  const { module } = modularise({ blueprint: plan(SMELTER), durationTicks });
  expect(module.plan).toEqual(smelter.plan);
  expect(portsOf({ type: 'module', x: 0, y: 0, module }).map(({ perMinute }) => perMinute)).toEqual([
    37.5, 37.5,
  ]);
});

test('modules nest to a limit, and a vast one costs the map nothing', () => {
  let { module } = modularise({ blueprint: plan('0/0 0 miner coal;2/0 0 sink'), durationTicks: 9600 });
  for (let level = 1; level <= 5; level++) {
    const blueprint = Array.from({ length: 10 }, (_, i) => ({
      type: 'module',
      x: 0,
      y: i * module.height,
      module,
    }));
    ({ module } = modularise({
      blueprint: [...blueprint, { type: 'sink', x: module.width, y: 0 }],
      durationTicks: 9600,
    }));
  }
  expect(module).toMatchObject({ depth: 6, height: 200_000, totals: { miner: 100_000 } });
  const factory = built([
    { type: 'module', x: -3, y: -100_000, module },
    { type: 'sink', x: 5, y: -100_000 },
  ]);
  const placed = factory.at(0, 99_999);
  expect(factory.structuresIn({ x: 0, y: 0, width: 9, height: 9 })).toEqual([placed]);
  expect(factory.check({ type: 'lab', x: 4, y: 500 })).toMatchObject({ reason: 'occupied', x: 4, y: 500 });
  expect(flow(factory, 9600, [5, -100_000])).toEqual([25]);
  factory.remove(placed);
  expect(factory.at(0, 0)).toBeUndefined();
  const mine = { type: 'module', x: 0, y: 0, module };
  expect(createFactory({ terrain: { oreAt: () => 'coal' } }).add(mine).reason).toBe('no_ore');
  const deep = [{ ...mine, module: { ...module, depth: 32 } }];
  expect(modularise({ blueprint: deep, durationTicks: 1 })).toMatchObject({
    reason: 'over_limit',
    x: 0,
    y: 0,
  });
});
