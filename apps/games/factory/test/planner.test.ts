import { createFactory, modularise } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue } from '../src/data/structures.ts';
import { addItems } from '../src/play/economy.ts';
import { copiesFor, stageFor, totalsOf } from '../src/play/planner.ts';

const MINUTE = 14_400;
const EARLY = { belts: ['belt'], hasDrills: false, miningPercent: 100 };
const LATE = { belts: ['belt', 'fast_belt', 'express_belt'], hasDrills: true, miningPercent: 130 };

const stagesOf = (stage) => [stage, ...stage.inputs.flatMap(stagesOf)];

/** Builds a plan's machines, each with an arm and a chest for every flow, but for one machine of `lacking`. */
function build(plan, { miningPercent }, lacking) {
  const factory = createFactory({ catalogue, speedPercentOf: () => miningPercent });
  const add = (part) => factory.add(part).entity;
  const chests = new Map(stagesOf(plan).map((stage) => [stage, { from: [], to: [] }]));
  let y = 0;
  for (const stage of stagesOf(plan)) {
    const { item, machines, inputs } = stage;
    const { type } = machines;
    const [size] = catalogue.structures[type].size;
    for (let i = Number(stage === lacking); i < machines.count; i++, y += 8) {
      add({
        type,
        x: 0,
        y,
        ...(type === 'assembler' && { recipe: item }),
        ...(inputs.length === 0 && { item }),
      });
      if (inputs.length > 0) add({ type: 'arm', x: size, y });
      const outlet = inputs.length > 0 ? { x: size + 1, y } : { x: size, y: y + ((size - 1) >> 1) };
      chests.get(stage).from.push(add({ type: 'chest', ...outlet }));
      for (const [side, input] of inputs.entries()) {
        const [arm, chest] = [1, 2].map((out) =>
          side < 3 ? { x: -out, y: y + side } : { x: 0, y: y - out },
        );
        add({ type: 'arm', ...arm, rotation: side < 3 ? 0 : 1 });
        chests.get(input).to.push(add({ type: 'chest', ...chest }));
      }
    }
  }
  return { factory, chests };
}

/** Carries each stage's items to the next, no faster than its belts would. Returns the product a minute. */
function run(plan, { factory, chests }) {
  const spare = new Map();
  let delivered = 0;
  for (let second = 0; second < 300; second++) {
    factory.advance(MINUTE / 60);
    for (const [stage, { from, to }] of chests) {
      const { item, belts } = stage;
      const most = (belts.count * 240) / catalogue.structures[belts.type].ticksPerSlot;
      let load = spare.get(stage) ?? 0;
      const held = (chest) => factory.contents(chest)[item] ?? 0;
      for (const chest of from.toSorted((a, b) => held(b) - held(a)))
        load += factory.extract(chest, item, most - load).count;
      for (const chest of to.toSorted((a, b) => held(a) - held(b)))
        load -= factory.insert(chest, item, Math.min(load, Math.max(3 - held(chest), 0))).count;
      if (stage === plan && second >= 180) delivered += load;
      spare.set(stage, stage === plan ? 0 : load);
    }
  }
  return delivered / 2;
}

test.each([
  ['circuit', 100, EARLY],
  ['steel', 125, EARLY],
  ['blue_science', 40, EARLY],
  ['gear', 500, LATE],
  ['satellite', 15, LATE],
])(
  'what the planner says for %s at %i a minute makes that many, and no machine less would',
  (item, rate, equipment) => {
    const plan = stageFor(item, rate, equipment);
    const built = build(plan, equipment);
    const types = built.factory.structuresIn().map((entity) => built.factory.placement(entity).type);
    const { chest, ...counts } = types.reduce((sum, type) => addItems(sum, { [type]: 1 }), {});
    expect(counts).toEqual(totalsOf([plan]).structures);
    expect(run(plan, built)).toBeGreaterThanOrEqual(rate * 0.99);
    for (const lacking of item === 'circuit' ? stagesOf(plan) : [plan])
      expect(run(plan, build(plan, equipment, lacking)), lacking.item).toBeLessThan(rate * 0.99);
  },
);

test("the player's Modules are counted by what they give", () => {
  const { module } = modularise({ blueprint: layoutOf(EXAMPLE_BLUEPRINT), durationTicks: 4800 }, catalogue);
  expect([75, 76].map((rate) => copiesFor(module, 'iron_plate', rate))).toEqual([
    { count: 2, takes: { iron_ore: 75 } },
    { count: 3, takes: { iron_ore: 76 } },
  ]);
  expect(copiesFor(module, 'gear', 75)).toBeUndefined();
});
