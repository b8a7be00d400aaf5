import { brisk } from './random-factories.ts';

/** The brisk catalogue with slower belts, so that a junction's lanes must wait for the beat. */
export const paced = {
  ...brisk,
  structures: {
    ...brisk.structures,
    belt: { kind: 'belt', ticksPerSlot: 6 },
    fast_belt: { kind: 'belt', ticksPerSlot: 4 },
    express_belt: { kind: 'belt', ticksPerSlot: 3 },
    underground: { kind: 'underground', ticksPerSlot: 4, reach: 5 },
  },
};

const BELTS = ['belt', 'fast_belt', 'express_belt'];
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Random walks of belts and junctions that run into each other, with Sources, arms and Holes in the gaps. */
export function tangle({ below, pick, placement }) {
  const usual = pick(BELTS);
  const carriers = [
    ...Array(pick([4, 20])).fill(usual),
    ...BELTS,
    'merger',
    'merger',
    'splitter',
    'splitter',
  ];
  const blueprint = [];
  for (let walk = 0; walk < 7; walk++) {
    let { x, y, rotation } = placement();
    const bend = pick([1, 3]);
    blueprint.push({ ...placement('source'), x, y, rotation });
    for (let i = 0; i < 14; i++) {
      x += STEPS[rotation][0];
      y += STEPS[rotation][1];
      const type = pick(carriers);
      if (type !== 'splitter' && below(2) === 0) rotation = (rotation + bend) % 4;
      blueprint.push({ type, x, y, rotation });
    }
  }
  const others = ['arm', 'arm', 'filter_arm', 'hole', 'miner', 'source', usual, usual];
  return [...blueprint, ...Array.from({ length: pick([5, 60]) }, () => placement(pick(others)))];
}

/** A hundred belts in a row, with arms that load and unload them here and there. Nothing side-loads it. */
export function longLine({ below, pick, placement }) {
  const blueprint = [{ ...placement('source'), x: -1, y: 0, rotation: 0, limit: pick([undefined, 60]) }];
  const spacing = pick([2, 12, 50]);
  let type = pick(BELTS);
  for (let x = 0; x < 100; x++) {
    if (below(60) === 0) type = pick(BELTS);
    blueprint.push({ type, x, y: 0 });
    if (below(spacing) > 0) continue;
    const other = pick(['source', 'furnace', 'chest', 'hole']);
    blueprint.push({
      ...placement(pick(['arm', 'filter_arm'])),
      x,
      y: 1,
      rotation: other === 'source' ? 3 : 1,
    });
    blueprint.push({ ...placement(other), x, y: 2 });
  }
  const end = pick([['hole'], ['arm', 'hole'], ['arm', 'press', 'arm', 'hole'], []]);
  return [...blueprint, ...end.map((type, i) => ({ type, x: 100 + i, y: 0 }))];
}
