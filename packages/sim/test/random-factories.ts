import { createRandom } from '@tickwork/ecs-core';
import { modularise, moveBlueprint, readBlueprint } from '../src/index.ts';

/** Short timings without common factors, so that a few hundred ticks hold many events and coincidences. */
export const brisk = {
  items: ['ore', 'coal', 'plate', 'coke', 'gear'],
  recipes: {
    plate: { madeIn: 'furnace', ingredients: { ore: 1 }, ticks: 9 },
    coke: { madeIn: 'furnace', ingredients: { coal: 2 }, ticks: 4 },
    gear: { madeIn: 'assembler', ingredients: { ore: 2, coal: 1 }, count: 2, ticks: 11 },
    quick: { madeIn: 'assembler', ingredients: { ore: 1 }, product: 'coal', ticks: 1 },
  },
  structures: {
    source: { kind: 'source' },
    sink: { kind: 'sink' },
    hole: { kind: 'hole' },
    arm: { kind: 'arm', swingTicks: 3, reach: 1 },
    long_arm: { kind: 'arm', swingTicks: 2, reach: 3 },
    filter_arm: { kind: 'arm', swingTicks: 1, reach: 1, filters: true },
    belt: { kind: 'belt', ticksPerSlot: 3 },
    fast_belt: { kind: 'belt', ticksPerSlot: 2 },
    express_belt: { kind: 'belt', ticksPerSlot: 1 },
    underground: { kind: 'underground', ticksPerSlot: 3, reach: 5 },
    splitter: { kind: 'splitter' },
    merger: { kind: 'merger' },
    chest: { kind: 'chest', capacity: 4 },
    miner: { kind: 'miner', size: [1, 2], ticksPerItem: 5 },
    furnace: { kind: 'furnace', size: [1, 1] },
    assembler: { kind: 'assembler', size: [2, 2], speedPercent: 150 },
    lab: { kind: 'lab', size: [2, 1], ticksPerItem: 7, studies: ['coal', 'ore'] },
    module: { kind: 'module' },
    press: {
      kind: 'custom',
      size: [1, 1],
      behaviour: {
        takes: { ore: 2 },
        update({ tick, memory, input, output, consume, produce }) {
          memory.calls = (memory.calls ?? 0) + 1;
          if (!input.ore || output.gear > 3) return undefined;
          if (tick < (memory.ready ?? 0)) return memory.ready;
          consume('ore', 1);
          produce('gear', 1);
          memory.ready = tick + 2 + (memory.calls % 5);
          return memory.ready;
        },
      },
    },
  },
};

const lanes = modularise(
  readBlueprint(
    `duration 60
     + 0/0 0 source ore
     + 1/0 0 belt
     + 2/0 0 sink
     + 0/1 0 source coal
     + 1/1 0 arm
     + 2/1 0 sink`,
    brisk,
  ),
  brisk,
).module;

const TYPES = [
  ...Object.keys(brisk.structures),
  ...Array(7).fill('belt'),
  ...Array(7).fill('arm'),
  ...[
    'source',
    'source',
    'source',
    'hole',
    'hole',
    'sink',
    'fast_belt',
    'fast_belt',
    'underground',
    'underground',
    'splitter',
    'filter_arm',
  ],
];
const CARRIERS = ['belt', 'belt', 'belt', 'fast_belt', 'express_belt', 'merger'];
/** The middle of a chain, in which '' is an empty tile. */
const STAGES = [
  [],
  ...['furnace', 'press', 'splitter', 'merger', 'assembler'].map((type) => ['arm', type, 'arm']),
  ['filter_arm', 'chest', 'arm'],
  ['underground', '', '', '', '', 'underground'],
  ['belt', '', '', 'long_arm', '', '', 'belt'],
];
const SIDE = 10;
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Makes crowded, tangled blueprints. Their parts may overlap: whoever builds them skips what is refused. */
export function dice(seed) {
  const random = createRandom(seed);
  const below = (limit) => random.int(0, limit - 1);
  const pick = (list) => random.pick(list);
  const tile = () => ({ x: below(SIDE) - 5, y: below(SIDE) - 5 });
  const settings = (type) =>
    ({
      source: { item: pick(['ore', 'ore', 'coal']), limit: pick([undefined, undefined, 7]) },
      miner: { item: pick(['ore', 'coal']) },
      assembler: { recipe: pick(['gear', 'quick', 'quick', undefined]) },
      filter_arm: { filter: pick(['ore', 'coal', undefined]) },
      underground: { exit: below(2) === 0 },
    })[type] ?? {};
  const placement = (type = pick(TYPES)) => ({
    type,
    ...tile(),
    rotation: below(4),
    ...settings(type),
    ...(type === 'module' ? { module: lanes } : {}),
  });
  const chain = () => {
    const carriers = () => Array.from({ length: below(4) }, () => pick(CARRIERS));
    const stage = pick(STAGES);
    const types = ['source', ...carriers(), ...stage, ...carriers(), pick(['sink', 'hole'])];
    let { x, y, rotation } = placement();
    return types.flatMap((type, i) => {
      if (type.endsWith('belt')) rotation = (rotation + pick([0, 0, 1, 3])) % 4;
      const part = type && { ...placement(type), x, y, rotation };
      if (type === 'underground') part.exit = types[i - 1] === '';
      [x, y] = [x + STEPS[rotation][0], y + STEPS[rotation][1]];
      return part || [];
    });
  };
  const gadget = (parts) => {
    const blueprint = parts.map(([x, y, rotation, type, item]) => ({
      ...placement(type),
      x,
      y,
      rotation,
      ...(item && { item }),
    }));
    return below(3) === 0 ? moveBlueprint(blueprint, tile(), below(4), brisk) : [];
  };
  const loop = () => {
    const belt = () => pick(['belt', 'belt', 'belt', 'fast_belt']);
    return gadget([
      [0, 0, 0, belt()],
      [1, 0, 0, belt()],
      [2, 0, 1, belt()],
      [2, 1, 2, belt()],
      [1, 1, 2, belt()],
      [0, 1, 3, belt()],
      [1, -1, 1, 'source', 'coal'],
      [1, 2, 3, 'source', 'ore'],
    ]);
  };
  const fedModule = () =>
    gadget([
      [-2, 0, 0, 'source', 'ore'],
      [-1, 0, 0, 'filter_arm'],
      [0, 0, 0, 'module'],
      [3, 0, 0, 'belt'],
      [4, 0, 0, 'hole'],
      [3, 1, 0, 'hole'],
    ]);
  const blueprint = () => [
    ...loop(),
    ...fedModule(),
    ...Array.from({ length: 8 }, chain).flat(),
    ...Array.from({ length: 40 }, () => placement()),
  ];
  return { below, pick, tile, settings, placement, blueprint, removed: [] };
}

/** Applies one random action, which may be refused, and says what it did. */
export function randomEdit(factory, { below, pick, settings, placement, removed }) {
  const roll = below(8);
  if (roll < 3) return { action: 'add', ...factory.add((roll > 0 && removed.pop()) || placement()) };
  const entity = pick(factory.structuresIn());
  const before = factory.placement(entity);
  if (roll < 6) removed.push(before);
  if (roll < 6) return { action: 'remove', entity, ...factory.remove(entity) };
  const outcome =
    roll < 7 ? factory.rotate(entity, below(4)) : factory.configure(entity, settings(before.type));
  return { action: 'change', entity, ...outcome };
}
