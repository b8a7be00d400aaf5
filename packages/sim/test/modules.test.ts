import { hash, restore, snapshot } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import {
  createFactory,
  loadFactory,
  modularise,
  moveBlueprint,
  partsOf,
  portsOf,
  saveFactory,
} from '../src/index.ts';
import { built, flow, passed, plan, SMELTER, smelter } from './building.ts';

test('a definition holds what was measured, and is frozen', () => {
  expect(smelter).toMatchObject({
    width: 6,
    height: 2,
    durationTicks: 4800,
    inputs: [{ x: 0, y: 0, item: 'iron_ore', count: 15, facing: 2 }],
    outputs: [{ x: 5, y: 0, item: 'iron_plate', count: 11, facing: 0 }],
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
  expect(factory.world.get(job, factory.Modularise)).toMatchObject({ status: 'running', progress: 0.5 });
  restore(restored.world, structuredClone(snapshot(factory.world)));
  for (const { world } of [factory, restored]) world.tick(2);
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
  expect(portsOf(placement)[1]).toMatchObject({ role: 'output', facing: rotation, perMinute: 33 });
});

const fed = (module, limit = '') =>
  built([
    ...plan(`-2/0 0 source iron_ore ${limit};-1/0 0 express_belt;${module.width}/0 0 sink`),
    { type: 'module', x: 0, y: 0, module },
  ]);

test('a placed module works at exactly the measured rates', () => {
  expect(flow(fed(smelter), 48_000, [-2, 0], [6, 0])).toEqual([150, 110]);
});

const SLOW =
  '0/0 0 source iron_ore;1/0 0 belt;2/0 0 belt;3/0 0 arm;4/0 0 furnace;6/0 0 arm;7/0 0 furnace;9/0 0 arm;10/0 0 sink';
const BURST =
  '0/0 0 source iron_ore;1/0 0 express_belt;2/0 0 express_belt;3/0 0 splitter;4/0 0 sink;4/1 0 belt';

// Two furnaces finish together, so their plates arrive a few ticks apart.
const PAIRS =
  '0/0 0 source iron_ore;1/0 0 arm;2/0 0 furnace;4/0 0 arm;5/0 0 sink;0/1 1 arm;0/2 0 furnace;2/2 0 arm;3/2 0 express_belt;4/2 0 express_belt;5/2 3 express_belt;5/1 3 express_belt';

test('an output starts soon and keeps its rate, wherever among its arrivals the run ends', () => {
  const modules = Array.from(
    { length: 48 },
    (_, i) => modularise({ blueprint: plan(PAIRS), durationTicks: 9600 + i * 8 }).module,
  );
  expect(Math.max(...modules.map(({ outputs }) => outputs[0].delayTicks))).toBeLessThan(1500);
  const module = modules.find(({ outputs }) => outputs[0].burst);
  const [factory, loaded] = [fed(module), createFactory()];
  loadFactory(loaded, saveFactory(factory));
  expect(flow(loaded, 5 * module.durationTicks, [6, 0])).toEqual([5 * module.outputs[0].count]);
});

test.each([
  [SMELTER, 700],
  [SMELTER, 4801],
  [SLOW, 3000],
  [SLOW, 7777],
  [BURST, 81],
  [BURST, 999],
  [PAIRS, 9616],
])('at no tick has a module yielded more than its parts: %#', (parts, durationTicks) => {
  const { module } = modularise({ blueprint: plan(parts), durationTicks });
  const [whole, apart] = [fed(module), built(parts)];
  // Its port is stocked from the start, as the Source of the parts is.
  whole.sim.stocks.state[whole.at(0, 0)].inputs[0] = 16;
  let lead = -Infinity;
  for (let tick = 0; tick < 3 * durationTicks; tick++) {
    for (const factory of [whole, apart]) factory.advance();
    const made = passed(whole, module.width, 0) + whole.sim.stocks.state[whole.at(0, 0)].outputs[0];
    lead = Math.max(lead, made - passed(apart, module.width - 1, 0));
  }
  expect(lead).toBe(0);
  expect(passed(whole, module.width, 0)).toBeGreaterThan(1);
});

test('a starved module yields no more for each input than was measured, and says that it is starved', () => {
  for (let limit = 1; limit <= 32; limit++) {
    const factory = fed(smelter, limit);
    factory.advance(15_000);
    expect(passed(factory, 6, 0)).toBeLessThanOrEqual((limit * 11) / 15);
    expect(factory.status(factory.at(0, 0))).toBe('starved');
  }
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
  expect(flow(factory, 9600, [5, -100_000])).toEqual([module.outputs[0].count]);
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
