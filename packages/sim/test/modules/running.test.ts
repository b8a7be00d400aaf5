import { expect, test } from 'vitest';
import { foldModule, modularise, portsOf } from '../../src/index.ts';
import { belts, built, flow, passed, plan, SMELTER, smelter } from '../building.ts';
import { catalogue } from './random-works.ts';
import { MINUTE, twins } from './twins.ts';

/** A module and its parts, with each port in turn given all that it wants, so many items, or nothing. */
function pairOf(parts, amounts = [], rules = catalogue) {
  const result = modularise({ blueprint: plan(parts), durationTicks: MINUTE }, rules);
  if (!result.ok) throw new Error(result.message);
  const pair = twins(result, plan(parts), rules);
  for (const rig of [pair.whole, pair.apart])
    for (const [port, most] of amounts.entries()) rig.allow(port, most);
  return pair;
}

/** What the ports pass in eight steady minutes, which must be what the parts pass, give or take an item. */
function expectSameFlow(parts, amounts, rules) {
  const { whole, apart } = pairOf(parts, amounts, rules);
  const [ours, theirs] = [whole, apart].map((rig) => rig.run(4) && rig.run(8));
  expect(ours.map((count, port) => (Math.abs(count - theirs[port]) <= 1 ? theirs[port] : count))).toEqual(
    theirs,
  );
  expect(theirs.some(Boolean)).toBe(true);
}

const ALL = Infinity;
const FORK = '0/0 0 source coal;1/0 0 belt;2/0 0 splitter;3/0 0 belt;3/1 0 belt;4/0 0 sink;4/1 0 sink';
const BALANCER = `${FORK};0/1 0 source coal;1/1 0 belt`;
const WASTE = '0/0 0 source coal;1/0 0 arm;2/0 0 splitter;3/0 0 arm;3/1 0 arm;4/0 0 sink;4/1 0 hole';
const OVERFLOW = `0/0 0 source iron_ore;${belts(1, 5)};6/0 0 hole;2/1 1 arm;2/2 0 furnace;4/2 0 arm;5/2 0 belt;6/2 0 sink`;
const TWO_SMELTERS = `${SMELTER};0/2 0 source iron_ore;1/2 0 arm;2/2 0 furnace;4/2 0 arm;5/2 3 belt;5/1 3 belt`;
const SIDE_LOAD = '0/0 0 source coal;1/0 0 belt;2/0 0 belt;3/0 0 sink;2/2 3 source coal;2/1 3 belt';
const MINE = '0/0 0 source coal;1/0 0 arm;2/0 0 belt;3/0 0 belt;4/0 0 sink;3/1 3 miner coal';
/** An arm takes from one line to the side of another. */
const BRIDGE = `0/0 0 source coal;${belts(1, 3)};4/0 0 sink;2/1 1 arm;2/2 1 belt;0/3 0 source coal;${belts(1, 3, 3)};4/3 0 sink`;
/** One furnace's plates go to a gear assembler and to a Sink. */
const SHARED =
  '0/0 0 source iron_ore;1/0 0 arm;2/0 0 furnace;4/0 0 arm;5/0 0 splitter;6/0 0 arm;7/-2 0 assembler gear;10/0 0 arm;' +
  `11/0 0 sink;${belts(6, 10, 1)};11/1 0 sink`;

test.each([
  ['a splitter halves its flow', FORK, []],
  ['a splitter overflows to its other side', FORK, [ALL, 0, ALL]],
  ['a balancer spreads one input', BALANCER, [0, ALL, ALL, ALL]],
  ['a balancer fills one output', BALANCER, [ALL, ALL, ALL, 0]],
  ['a balancer crosses over', BALANCER, [ALL, 0, 0, ALL]],
  ['a Hole takes its half', WASTE, []],
  ['a Hole takes all that is left', WASTE, [ALL, 0]],
  ['a Hole takes what a furnace leaves', OVERFLOW, []],
  ['one of two smelters works no faster alone', TWO_SMELTERS, [0, ALL, ALL]],
  ['a side-load waits for the main line', SIDE_LOAD, []],
  ['a side-load takes over from the main line', SIDE_LOAD, [0, ALL, ALL]],
  ['an input stands in for another only as far as the arm between them allows', BRIDGE, [ALL, 0, 0, ALL]],
  ['a miner adds to a line', MINE, []],
  ['a miner goes on alone', MINE, [0, ALL]],
  ['two outputs share a furnace', SHARED, []],
  ['the first output has the furnace to itself', SHARED, [ALL, ALL, 0]],
  ['the second output has the furnace to itself', SHARED, [ALL, 0, ALL]],
])('as in its parts, %s', (_, parts, amounts) => expectSameFlow(parts, amounts));

test.each([
  ['a splitter sends half to its Hole', WASTE, 20],
  ['a furnace goes before the Hole at the end of its belt', OVERFLOW, 40],
])('with a short supply, %s', (_, parts, delivered) => {
  const { whole } = pairOf(parts, [0]);
  for (let item = 0; item < 40; item++) {
    whole.allow(0, 1);
    whole.factory.advance(500);
  }
  whole.run(1);
  expect(whole.counts()).toEqual([40, delivered]);
});

test('the last of very many outputs takes over when all the others are blocked', () => {
  const taps = Array.from({ length: 40 }, (_, i) => `${1 + i}/1 1 arm;${1 + i}/2 1 sink`);
  expectSameFlow(['0/0 0 source coal', belts(1, 40), ...taps].join(';'), [ALL, ...Array(39).fill(0), ALL]);
});

test('a way that mostly carries a trickle takes over at once when the other is blocked', () => {
  const result = modularise({ blueprint: plan(FORK), durationTicks: MINUTE }, catalogue);
  const module = structuredClone(result.module);
  module.plan.sections[0].routes[1].steady = 0.25;
  const { whole } = twins({ ...result, module }, [], catalogue);
  expect(whole.run(5)[2]).toBe(1);
  whole.allow(1, 0);
  expect(whole.run(1)[2]).toBeGreaterThan(250);
});

test('two outputs that meet again in one assembler keep it going', () => {
  const lanes = plan('0/0 0 source iron_plate;1/0 0 belt;2/0 0 sink;0/2 0 source wire;1/2 0 belt;2/2 0 sink');
  const { module } = modularise({ blueprint: lanes, durationTicks: 4800 });
  const around =
    '-2/0 0 source iron_plate;-1/0 0 belt;-2/2 0 source wire;-1/2 0 belt;3/0 0 arm;3/2 0 arm;4/0 0 assembler circuit;7/0 0 arm;8/0 0 sink';
  const factory = built([...plan(around), { type: 'module', x: 0, y: 0, module }]);
  factory.advance(144_000);
  expect(passed(factory, 8, 0)).toBe(373);
});

const SATELLITES =
  '0/2 0 source robot;1/2 0 arm;0/4 0 source processor;1/4 0 arm;2/0 0 source frame;2/1 1 arm;2/2 0 assembler satellite;5/3 0 arm;6/3 0 sink';
const BUFFERED = '0/0 0 source iron_ore;1/0 0 arm;2/0 0 chest;3/0 0 arm;4/0 0 furnace;6/0 0 arm;7/0 0 sink';
const WIRE = '0/0 0 source copper_plate;1/0 0 arm;2/0 0 assembler wire;5/0 0 arm;6/0 0 sink';

test.each([
  [SATELLITES, [100, 50, 100], 50],
  [BUFFERED, [500], 500],
  [WIRE, [33], 66],
])('all that goes in comes out, as the recipes say: %#', (parts, amounts, made) => {
  const { whole } = pairOf(parts, amounts);
  whole.run(15);
  expect(whole.counts()).toEqual([...amounts, made]);
  expect([
    whole.factory.contents(whole.factory.at(2, 0)),
    whole.factory.status(whole.factory.at(2, 0)),
  ]).toEqual([{}, 'starved']);
});

test('removal hands back what is under way, at any tick', () => {
  for (let ticks = 600; ticks < 1600; ticks += 97) {
    const { whole } = pairOf(WIRE, [9]);
    whole.factory.advance(ticks);
    const { items } = whole.factory.remove(whole.factory.at(0, 0));
    expect(2 * (items.copper_plate ?? 0) + (items.wire ?? 0) + whole.counts()[1]).toBe(18);
  }
});

const fed = (module) =>
  built([
    ...plan(`-2/0 0 source iron_ore;-1/0 0 express_belt;${module.width}/0 0 sink`),
    { type: 'module', x: 0, y: 0, module },
  ]);

test('rates are the same at every depth', () => {
  let module = smelter;
  for (let depth = 1; depth <= 8; depth++) {
    expect(flow(fed(module), 48_000, [-2, 0], [module.width, 0])).toEqual([125, 125]);
    const blueprint = fed(module)
      .structuresIn()
      .map((entity) => fed(module).placement(entity));
    ({ module } = modularise({ blueprint, durationTicks: 2400 }));
  }
});

/** A blueprint of a module, with a Sink at each output, and at each input a Source behind one of the feeders. */
function wrapped(module, feeders) {
  const placement = { type: 'module', x: 0, y: 0, module };
  const ends = portsOf(placement).flatMap(({ role, x, y }, i) => {
    if (role === 'output') return plan(`${x + 1}/${y} 0 sink`);
    return feeders[i] ? plan(`${x - 2}/${y} 0 source coal;${x - 1}/${y} 0 ${feeders[i]}`) : [];
  });
  return modularise({ blueprint: [placement, ...ends], durationTicks: MINUTE }).module;
}

test.each([
  ['whole', (module) => module],
  ['folded', foldModule],
])('nested %s and short of supply, a module shares it out as its parts do, at any depth', (_, shape) => {
  const loose = BRIDGE.replace('1/0 0 belt', '1/0 0 arm').replace('0/3 0 source coal', '0/3 0 source');
  expect(flow(built(loose), MINUTE, [4, 0], [4, 3])).toEqual([0, 75]);
  let { module } = modularise({ blueprint: plan(BRIDGE), durationTicks: MINUTE });
  for (let depth = 2; depth <= 4; depth++) {
    expect(wrapped(shape(module), ['arm']).outputs.map(({ perMinute }) => perMinute)).toEqual([0, 75]);
    module = wrapped(shape(module), ['belt', 'belt']);
  }
});

test('at no tick has a module yielded more than its parts', () => {
  const [whole, apart] = [fed(smelter), built(SMELTER)];
  let lead = -Infinity;
  for (let tick = 0; tick < 5000; tick++) {
    for (const factory of [whole, apart]) factory.advance();
    lead = Math.max(lead, passed(whole, 6, 0) - passed(apart, 5, 0));
  }
  expect([lead, whole.itemsPassed(whole.at(0, 0))]).toEqual([0, 12]);
});

test('it is blocked only when nothing in it can go on', () => {
  const statusOf = (amounts) => {
    const { whole } = pairOf(FORK, amounts);
    whole.run(1);
    return whole.factory.status(whole.factory.at(0, 0));
  };
  expect([[ALL, 0, ALL], [ALL, 0, 0], [0]].map(statusOf)).toEqual(['working', 'blocked', 'starved']);
});

/** A sieve turns three ore into two plates and a coal, and a seed with an ore grows into two seeds. */
const unusual = {
  items: [...catalogue.items, 'seed'],
  recipes: {
    ...catalogue.recipes,
    seed: { madeIn: 'assembler', ingredients: { seed: 1, iron_ore: 1 }, count: 2, ticks: 384 },
  },
  structures: {
    ...catalogue.structures,
    sieve: {
      kind: 'custom',
      size: [1, 2],
      behaviour: {
        takes: { iron_ore: 6 },
        update({ input, output, consume, produce }) {
          if (!(input.iron_ore >= 3) || output.iron_plate > 4 || output.coal > 4) return;
          consume('iron_ore', 3);
          produce('iron_plate', 2);
          produce('coal', 1);
        },
      },
    },
  },
};
const planOf = (parts) => plan(parts, unusual);

test("a game's own structure keeps its by-product, and stops when that is blocked", () => {
  const blueprint = planOf(
    '0/0 0 source iron_ore;1/0 0 arm;2/0 0 sieve;3/0 0 filter_arm iron_plate;3/1 0 filter_arm coal;4/0 0 sink;4/1 0 sink',
  );
  const result = modularise({ blueprint, durationTicks: 4800 }, unusual);
  const { whole } = twins(result, blueprint, unusual);
  whole.allow(0, 300);
  whole.run(5);
  expect(whole.counts()).toEqual([300, 200, 100]);
  whole.allow(0, ALL);
  whole.allow(2, 0);
  expect(whole.run(2) && whole.run(1)).toEqual([0, 0, 0]);
});

test('a loop of recipes needs its first seed, runs at its rate, and goes on with that alone', () => {
  const loop =
    '0/1 0 source iron_ore;1/1 0 arm;2/0 0 assembler seed;5/2 0 arm;6/2 1 belt;6/3 2 belt;' +
    '5/3 1 belt;5/4 2 belt;4/4 2 belt;3/4 2 belt;2/4 2 belt;1/4 2 belt;0/4 2 sink;3/3 3 arm;4/6 3 source seed;4/5 3 arm';
  const blueprint = planOf(loop);
  const result = modularise({ blueprint, durationTicks: 4800 }, unusual);
  const { whole, apart } = twins(result, blueprint, unusual);
  const [ours, theirs] = [whole, apart].map((rig) => rig.run(2) && rig.run(8));
  expect(ours).toEqual(theirs);
  const unseeded = twins(result, blueprint, unusual).whole;
  unseeded.allow(1, 0);
  expect(unseeded.run(4).at(-1)).toBe(0);
  unseeded.allow(1, 1);
  expect(unseeded.run(1) && unseeded.run(8)).toEqual([300, 0, 300]);
});
