import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createFactory,
  defaultCatalogue,
  foldModule,
  loadFactory,
  modularise,
  portsOf,
  readBlueprint,
  saveFactory,
  writeBlueprint,
} from '../../src/index.ts';
import { built, flow, plan, smelter } from '../building.ts';

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

function moduleOf(blueprint) {
  const result = modularise({ blueprint, durationTicks: 4800 });
  if (!result.ok) throw new Error(result.message);
  return result.module;
}

/** A module with a Source and a belt before each input, and a Sink after each output. */
function served(module, rotation) {
  const placement = { type: 'module', x: 0, y: 0, rotation, module };
  const sinks = {};
  const ends = portsOf(placement).flatMap(({ role, x, y, item, facing }) => {
    const out = (steps) => ({ x: x + STEPS[facing][0] * steps, y: y + STEPS[facing][1] * steps });
    const inwards = (facing + 2) % 4;
    if (role === 'output') sinks[item] = Object.values(out(1));
    return role === 'output'
      ? [{ type: 'sink', ...out(1) }]
      : [
          { type: 'belt', ...out(1), rotation: inwards },
          { type: 'source', ...out(2), rotation: inwards, item },
        ];
  });
  return { factory: built([placement, ...ends]), sinks };
}

// Folded, its ports come in another order row by row: the copper's Sink is above the iron's Source, and then beside it.
const TWO_LINES = moduleOf(
  plan(
    '7/2 2 source copper_ore;6/2 2 arm;4/1 0 furnace;3/1 2 arm;2/1 2 belt;1/1 2 belt;0/1 2 sink;' +
      '0/3 0 source coal;1/3 0 belt;2/3 0 belt;3/3 0 belt;4/3 0 belt;5/3 0 belt;6/3 0 belt;7/3 0 sink;3/0 0 chest;3/7 0 chest',
  ),
);

test.each([0, 1, 2, 3])('a folded module works as it did, in rotation %i', (rotation) => {
  const folded = foldModule(TWO_LINES);
  expect([folded.width, folded.height, folded.unfolded]).toEqual([4, 4, { width: 8, height: 8 }]);
  expect(folded.inputs.map(({ item }) => item)).toEqual(['coal', 'copper_ore']);
  expect(TWO_LINES.inputs.map(({ item }) => item)).toEqual(['copper_ore', 'coal']);
  const { factory, sinks } = served(folded, rotation);
  expect(flow(factory, 38_400, sinks.copper_plate, sinks.coal)).toEqual([100, 800]);
});

test('a module folds once, and again at each level of nesting', () => {
  let module = foldModule(smelter);
  expect([foldModule(module), module.width, module.height]).toEqual([module, 3, 1]);
  for (let level = 0; level < 3; level++) {
    const ends = plan(`0/0 0 source iron_ore;1/0 0 belt;${module.width + 2}/0 0 sink`);
    module = foldModule(moduleOf([...ends, { type: 'module', x: 2, y: 0, module }]));
  }
  const { factory, sinks } = served(module, 1);
  expect([module.width, module.depth, flow(factory, 38_400, sinks.iron_plate)]).toEqual([3, 4, [100]]);
});

test('a side stays as long as its ports need', () => {
  const lines = [1, 2, 3, 4, 5, 6].map(
    (y) => `0/${y} 0 source coal;1/${y} 0 belt;2/${y} 0 belt;3/${y} 0 sink`,
  );
  const { width, height } = foldModule(moduleOf(plan(`${lines.join(';')};1/0 0 chest;1/7 0 chest`)));
  expect([width, height]).toEqual([2, 6]);
});

test('any ports keep their sides and their order, on tiles of their own', () => {
  // With this plan, a definition of Sources alone needs no survey.
  const { plan: idle } = foldModule({ ...smelter, structures: plan('0/0 0 source coal'), plan: undefined });
  const sides = fc.integer({ min: 1, max: 12 });
  const spots = fc.array(fc.tuple(fc.nat(3), fc.nat(11)), { maxLength: 30, size: 'max' });
  const property = fc.property(sides, sides, spots, (width, height, chosen) => {
    const tiles = chosen.map(([side, along]) =>
      side & 1 ? [along % width, side === 1 ? height - 1 : 0] : [side === 0 ? width - 1 : 0, along % height],
    );
    const inputs = [...new Map(tiles.map(([x, y]) => [`${x}/${y}`, { x, y }])).values()]
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map((tile, count) => ({ ...tile, item: 'coal', count, facing: 0, perMinute: 0 }));
    const structures = inputs.map(({ x, y }) => ({ type: 'source', x, y, item: 'coal' }));
    const folded = foldModule({
      ...smelter,
      width,
      height,
      inputs,
      outputs: [],
      structures,
      plan: idle,
    });
    const after = inputs.map(({ count }) => folded.inputs.find((port) => port.count === count));
    expect(new Set(after.map(({ x, y }) => `${x}/${y}`)).size).toBe(inputs.length);
    for (const [axis, along, size] of [
      ['x', 'y', 'width'],
      ['y', 'x', 'height'],
    ]) {
      const full = { width, height }[size];
      expect(folded[size]).toBeLessThanOrEqual(full);
      expect(folded[size]).toBeGreaterThanOrEqual(full / 2);
      if (inputs.length <= Math.min(width, height) / 2) expect(folded[size]).toBe(Math.ceil(full / 2));
      for (const [edge, foldedEdge] of [
        [0, 0],
        [full - 1, folded[size] - 1],
      ]) {
        const onSide = after.filter((_, i) => inputs[i][axis] === edge);
        expect(onSide.filter((port) => port[axis] !== foldedEdge)).toEqual([]);
        expect(onSide).toEqual(onSide.toSorted((a, b) => a[along] - b[along]));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('it stays folded in text, in a save, and when a changed recipe has it surveyed again', () => {
  const module = foldModule(TWO_LINES);
  const text = writeBlueprint({ blueprint: [{ type: 'module', x: 0, y: 0, module }] });
  expect(readBlueprint(text).blueprint[0].module.id).toBe(module.id);
  const { factory, sinks } = served(module, 3);
  const copper_plate = { ...defaultCatalogue.recipes.copper_plate, ticks: 768 };
  for (const [recipes, plates] of [
    [{}, 100],
    [{ copper_plate }, 50],
  ]) {
    const catalogue = { ...defaultCatalogue, recipes: { ...defaultCatalogue.recipes, ...recipes } };
    const loaded = createFactory({ catalogue });
    loadFactory(loaded, saveFactory(factory));
    const { id, unfolded, inputs } = loaded.placement(loaded.at(0, 0)).module;
    expect([id, unfolded, inputs[1].count]).toEqual([module.id, module.unfolded, module.inputs[1].count]);
    expect(flow(loaded, 38_400, sinks.copper_plate, sinks.coal)).toEqual([plates, 800]);
  }
});

test('text says where a fold is out of place', () => {
  expect(() => readBlueprint('fold')).toThrow('Line 1, column 1: Only a module can be folded');
  expect(() => readBlueprint('module a\nfold\nFOLD\nend')).toThrow('Line 3, column 1: A module folds once');
});
