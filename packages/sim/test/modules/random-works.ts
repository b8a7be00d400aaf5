import { createRandom } from '@tickwork/ecs-core';
import { defaultCatalogue, modularise } from '../../src/index.ts';

/** The usual catalogue, with an arm that keeps any port supplied, and chests that are soon drained. */
export const catalogue = {
  ...defaultCatalogue,
  structures: {
    ...defaultCatalogue.structures,
    feeder: { kind: 'arm', swingTicks: 1, reach: 1 },
    chest: { kind: 'chest', capacity: 30 },
  },
};

const BELTS = ['belt', 'belt', 'fast_belt', 'express_belt'];
const ORES = ['iron_ore', 'copper_ore', 'coal'];
const ITEMS = [...ORES, 'iron_ore', 'iron_plate', 'iron_plate', 'copper_plate', 'wire', 'gear'];
const [LANE, STAGE] = [4, 8];

const recipesFrom = (...items) =>
  Object.keys(catalogue.recipes).filter(
    (name) => Object.keys(catalogue.recipes[name].ingredients).sort().join() === items.sort().join(),
  );
const at = (x, y, type, rotation = 0, settings = {}) => ({ type, x, y, rotation, ...settings });
const row = (from, to, y, type) => Array.from({ length: to - from }, (_, i) => at(from + i, y, type));
const column = (x, from, to, type, rotation) =>
  Array.from({ length: to - from }, (_, i) => at(x, from + i, type, rotation));
const machine = (x, recipe) =>
  catalogue.recipes[recipe].madeIn === 'furnace' ? at(x, 0, 'furnace') : at(x, 0, 'assembler', 0, { recipe });

/**
 * A gadget fills one stage of a lane, or of two. From their items it gives its parts and the items that leave, or
 * nothing if it doesn't suit them. Each lane begins and ends with a belt.
 */
function gadgets({ pick }, [upper, lower], belt) {
  const line = (y, from = 0, to = STAGE) => row(from, to, y, belt);
  const ends = [...line(0, 0, 1), ...line(0, 6)];
  const recipe = pick([...recipesFrom(upper), undefined].slice(0, recipesFrom(upper).length || 1));
  const [joint] = lower ? recipesFrom(upper, lower) : [];
  const craft = (name) => {
    const exit = catalogue.recipes[name].madeIn === 'furnace' ? 4 : 5;
    return [at(0, 0, belt), at(1, 0, 'arm'), machine(2, name), at(exit, 0, 'arm'), ...line(0, exit + 1)];
  };
  const branch = pick([
    [...line(0, 0, 2), at(2, 0, 'splitter'), ...line(0, 3)],
    [...line(0), at(2, 1, 'arm', 1), at(2, 2, belt)],
  ]);
  const branchY = branch.some(({ type }) => type === 'splitter') ? 1 : 2;
  const below = lower
    ? [...line(LANE, 0, 3), at(3, LANE, pick([belt, 'merger'])), ...line(LANE, 4)]
    : line(LANE, 3);
  const ore = upper ?? pick(ORES);
  const crafting = recipe && [craft(recipe), [recipe]];
  const joining = joint && [
    [...craft(joint), ...line(LANE, 0, pick([4, STAGE])), at(3, 3, 'arm', 3)],
    [joint, lower],
  ];
  if (joining?.[0].every(({ x, y }) => y !== LANE || x < 4)) joining[1][1] = undefined;
  const branching = upper &&
    (lower ?? upper) === upper && [
      [...branch, ...column(3, branchY, LANE, pick(BELTS), 1), ...below],
      [upper, upper],
    ];
  return [
    crafting,
    crafting,
    joining,
    joining,
    joining,
    branching,
    branching,
    upper && [line(0), [upper]],
    upper && [[...ends, at(1, 0, 'arm'), at(2, 0, 'chest'), at(3, 0, 'arm'), ...line(0, 4, 6)], [upper]],
    upper && [[...branch, at(3, branchY, pick(['hole', 'hole', belt]))], [upper]],
    upper &&
      upper === lower && [
        [
          ...line(0, 0, 3),
          at(3, 0, pick([belt, 'merger'])),
          ...line(0, 4),
          ...line(LANE, 0, 3),
          ...column(3, 1, LANE + 1, belt, 3),
        ],
        [upper, undefined],
      ],
    ORES.includes(ore) && [[...line(0, upper ? 0 : 2), at(2, 1, 'miner', 3, { item: ore })], [ore]],
  ].filter(Boolean);
}

const moved = (parts, x, y) => parts.map((part) => ({ ...part, x: part.x + x, y: part.y + y }));

/** Lanes that run east through stages of gadgets and of modules. `loose` is the same without any module. */
function works(random, items, depth) {
  const lanes = [...items];
  const blueprint = lanes.flatMap((item, i) => (item ? at(0, i * LANE, 'source', 0, { item }) : []));
  const loose = [...blueprint];
  const add = (parts) => [blueprint, loose].map((list) => list.push(...parts));
  const stages = random.int(1, 3);
  const nestedStage = depth > 1 ? random.int(0, stages - 1) : -1;
  let x = 1;
  for (let stage = 0; stage < stages; stage++) {
    if (stage === nestedStage) {
      const inner = works(random, lanes, depth - 1);
      const result = inner && modularise({ blueprint: inner.blueprint, durationTicks: 14_400 }, catalogue);
      if (!result?.ok) return undefined;
      const asBelt = (part) =>
        ['source', 'sink'].includes(part.type) ? at(part.x, part.y, 'express_belt') : part;
      add(lanes.flatMap((item, i) => (item ? at(x, i * LANE, 'express_belt') : [])));
      blueprint.push(at(x + 1 + result.corner.x, result.corner.y, 'module', 0, { module: result.module }));
      loose.push(...moved(inner.loose.map(asBelt), x + 1, 0));
      lanes.splice(0, lanes.length, ...inner.lanes);
      x += 1 + inner.width;
    }
    for (let i = 0; i < lanes.length; ) {
      const suitable = gadgets(random, lanes.slice(i), random.pick(BELTS));
      const [parts, leaving] = random.pick(suitable.filter(([, left]) => i + left.length <= lanes.length));
      add(moved(parts, x, i * LANE));
      lanes.splice(i, leaving.length, ...leaving);
      i += leaving.length;
    }
    x += STAGE;
  }
  add(lanes.flatMap((item, i) => (item ? at(x, i * LANE, 'sink') : [])));
  return { blueprint, loose, lanes, width: x + 1 };
}

/** A blueprint of up to four lanes, whose module is `depth` deep. */
export function randomWorks(seed, depth) {
  const random = createRandom(seed);
  const common = random.pick(ITEMS);
  const items = Array.from({ length: random.int(1, 4) }, (_, i) =>
    random.pick([common, common, random.pick(ITEMS), i ? undefined : common]),
  );
  return works(random, items, depth);
}

/** Anything anywhere, mostly facing east, between Sources and Sinks. Most of these make nothing, or jam. */
export function randomTangle(seed) {
  const { int, pick } = createRandom(seed);
  const [width, height] = [int(5, 9), int(3, 6)];
  const types = [
    ...BELTS,
    ...BELTS,
    ...BELTS,
    'arm',
    'arm',
    'arm',
    'long_arm',
    'filter_arm',
    'splitter',
    'splitter',
    'merger',
    'chest',
    'furnace',
    'hole',
  ];
  const items = pick([['iron_ore'], ['iron_ore'], ['iron_ore', 'copper_ore'], ['iron_ore', 'iron_plate']]);
  const taken = new Set();
  const blueprint = [];
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      const type = x === 0 ? 'source' : x === width - 1 ? 'sink' : pick(types);
      const [across, down] = type === 'furnace' ? [2, 2] : [1, type === 'splitter' ? 2 : 1];
      const tiles = [0, across - 1].flatMap((i) => [0, down - 1].map((j) => `${x + i}/${y + j}`));
      if (tiles.some((tile) => taken.has(tile)) || (across > 1 && x === width - 2)) continue;
      for (const tile of tiles) taken.add(tile);
      const rotation = down > 1 || x === 0 || x === width - 1 ? 0 : pick([0, 0, 0, 0, 0, 1, 3]);
      const settings = {
        source: { item: pick(items) },
        filter_arm: { filter: pick([...items, 'iron_plate']) },
      }[type];
      blueprint.push(at(x, y, type, rotation, settings));
    }
  }
  return { blueprint, loose: blueprint };
}
