import { createFactory, defaultCatalogue } from '../../src/index.ts';

export const BELTS = ['belt', 'fast_belt', 'express_belt'];
export const tunnelOf = (belt) => belt.replace('belt', 'underground');

function withBeats(beats) {
  const structures = { ...defaultCatalogue.structures };
  for (const [i, belt] of BELTS.entries()) {
    structures[belt] = { kind: 'belt', ticksPerSlot: beats[i] };
    structures[tunnelOf(belt)] = { kind: 'underground', ticksPerSlot: beats[i], reach: 5 };
  }
  return { ...defaultCatalogue, structures };
}

/** The usual speeds, and some whose beats have no common factor. */
export const CATALOGUES = [
  ['the usual beats', defaultCatalogue],
  ['beats of 11, 7 and 4', withBeats([11, 7, 4])],
];

/** Items a tick. */
export const rateOf = (catalogue, belt) => 1 / catalogue.structures[belt].ticksPerSlot;

/** Every way to take one value from each list. */
export const mixes = (...lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.map((value) => [...head, value])), [[]]);

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The kinds of structure that can pass a belt's flow on. */
export const ENDINGS = ['belt', 'underground', 'merger', 'splitter'];

/** A Source and a full belt that ends in one of the ENDINGS and runs into 0/0. The Source comes first. */
export function feeder(belt, ending, rotation) {
  const last = { belt: [belt, belt], underground: [tunnelOf(belt), tunnelOf(belt)] }[ending] ?? [
    belt,
    ending,
  ];
  return ['source', belt, ...last].map((type, i) => ({
    type,
    x: STEPS[rotation][0] * (i - 4),
    y: STEPS[rotation][1] * (i - 4),
    rotation,
    ...(type === 'source' && { item: 'coal' }),
    ...(type.endsWith('underground') && { exit: i === 3 }),
  }));
}

/** How many items each Source or Sink passes in some ticks, after half as many to settle. */
function countsAt(factory, tiles, ticks) {
  const passed = () => tiles.map(({ x, y }) => factory.itemsPassed(factory.at(x, y)));
  factory.advance(ticks >> 1);
  const before = passed();
  factory.advance(ticks);
  return passed().map((count, i) => count - before[i]);
}

/** Builds each blueprint in a place of its own, and gives for each the counts at the tiles that `watch` picks. */
export function countAll(catalogue, blueprints, watch, ticks) {
  const factory = createFactory({ catalogue });
  const placed = blueprints.map((parts, i) => parts.map((part) => ({ ...part, y: part.y + i * 16 })));
  for (const parts of placed) {
    const outcome = factory.paste(parts);
    if (!outcome.ok) throw new Error(outcome.message);
  }
  const counts = countsAt(factory, placed.flat().filter(watch), ticks);
  return placed.map((parts) => counts.splice(0, parts.filter(watch).length));
}
