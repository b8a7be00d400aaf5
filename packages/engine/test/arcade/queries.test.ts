import { expect, test } from 'vitest';
import { ChildOf, createRandom, createWorld, system, Transform } from '../../src/index.ts';
import { Collider, overlapping, Paused, raycast, Solid, SolidTiles } from '../../src/kit/index.ts';
import { about, block, polygon } from './arena.ts';

const RAMP = [
  [0, 16],
  [16, 0],
  [16, 16],
];
const rayOf = (world, from, to) => {
  const hit = raycast(world, from, to);
  return hit && [hit.x, hit.y, hit.normalX, hit.normalY];
};

test('a ray gives the normal of each kind of surface', () => {
  const world = createWorld();
  block(world, 100, 0, 10, 10);
  world.spawn(Transform({ x: 200 }), Collider({ radius: 5, offsetY: 10 }));
  polygon(world, [
    [300, 0],
    [340, -30],
    [340, 0],
  ]);
  polygon(
    world,
    [
      [400, 0],
      [440, -30],
    ],
    Solid({ oneWay: true }),
  );
  world.spawn(Transform, SolidTiles({ columns: 2, cells: [0, 3, 3, 1], shapes: { 3: [{ points: RAMP }] } }));
  expect(rayOf(world, [90, 5], [120, 5])).toEqual(about(100, 5, -1, 0));
  expect(rayOf(world, [105, 5], [120, 5])).toEqual(about(105, 5, 0, 0));
  expect(rayOf(world, [203, -50], [203, 50])).toEqual(about(203, 6, 0.6, -0.8));
  expect(rayOf(world, [320, -50], [320, 50])).toEqual(about(320, -15, -0.6, -0.8));
  expect([rayOf(world, [420, -50], [420, 50]), rayOf(world, [420, 50], [420, -50])]).toEqual([
    about(420, -15, -0.6, -0.8),
    undefined,
  ]);
  expect(rayOf(world, [4, -1e6], [4, 1e6])).toEqual(about(4, 28, -0.71, -0.71));
  expect(rayOf(world, [16, -50], [16, 50]).slice(0, 2)).toEqual(about(16, 16));
  expect([rayOf(world, [50, 20], [0, 20]), rayOf(world, [20, 50], [20, 0])]).toEqual([
    about(32, 20, 1, 0),
    about(20, 32, 0, 1),
  ]);
});

test('a shape is found where it reaches beyond its cell', () => {
  const world = createWorld();
  const tree = [
    {
      points: [
        [0, -40],
        [16, -40],
        [16, 16],
        [0, 16],
      ],
    },
  ];
  const tiles = world.spawn(Transform, SolidTiles({ columns: 1, cells: [7], shapes: { 7: tree } }));
  expect([rayOf(world, [-50, -35], [50, -35]), overlapping(world, { x: 8, y: -35 })]).toEqual([
    about(0, -35, -1, 0),
    [tiles],
  ]);
});

test('an area may be a point, a box, a circle or a polygon', () => {
  const world = createWorld();
  const tiles = world.spawn(
    Transform,
    SolidTiles({ columns: 3, cells: [3, 1, 1], shapes: { 3: [{ points: RAMP }] } }),
  );
  const ball = world.spawn(Transform({ x: -20 }), Collider({ radius: 10, layer: 2 }));
  world.spawn(Transform({ x: -20 }), Collider, Paused);
  expect(
    [
      [3, 3],
      [12, 12],
      [32, 8],
      [-20, 9],
      [-12, 8],
    ].map(([x, y]) => overlapping(world, { x, y })),
  ).toEqual([[], [tiles], [tiles], [ball], []]);
  expect([5, 6, 25].map((radius) => overlapping(world, { x: 4, y: 4, radius }))).toEqual([
    [],
    [tiles],
    [tiles, ball],
  ]);
  const wide = { x: 0, y: 4, width: 60, height: 2 };
  expect([overlapping(world, wide, { mask: 2 }), overlapping(world, wide, { ignore: ball })]).toEqual([
    [ball],
    [tiles],
  ]);
  expect(
    [-9, -11].map((tip) =>
      overlapping(world, {
        x: 0,
        y: 0,
        points: [
          [0, -5],
          [tip, 0],
          [0, 5],
        ],
      }),
    ),
  ).toEqual([[], [ball]]);
  expect(() => overlapping(world, [0, 0, 5, 5])).toThrow('An area needs an x and a y');
});

test.each([40, 700, 3000])('among %d colliders that change between searches, none is missed', (count) => {
  const random = createRandom(count);
  const side = Math.sqrt(count) * 30;
  const anywhere = () => ({ x: random.int(-side, side), y: random.int(-side, side) });
  const spawn = (world, ...parts) =>
    world.spawn(Transform(anywhere()), Collider({ radius: random.int(2, 25) }), ...parts);
  const changes = [
    (world, it) => world.set(it, Transform, anywhere()),
    (world, it) => world.set(it, Collider, { radius: random.int(2, 200) }),
    (world, it) => world.despawn(it),
    (world) => spawn(world),
    (world, it) => world.ticks > 0 && spawn(world, ChildOf({ parent: it })),
    (world, it) => world.remove(it, ChildOf),
    (world, it) => (world.store(Transform).x[it] += count < 1000 ? 300 : 0),
  ];
  let found = 0;
  function search(world) {
    const at = world.store(Transform);
    const along = (axis, it) => (it ? at[axis][it] + along(axis, world.parent(it)) : 0);
    for (let round = 0; round < 150; round++) {
      const it = random.pick(world.query(Collider));
      random.pick(changes)(world, it);
      const [from, to] = [anywhere(), { x: along('x', it) + 0.3, y: along('y', it) + 0.7 }];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const circles = world.query(Collider).map((id) => ({
        id,
        x: along('x', id),
        y: along('y', id),
        radius: world.store(Collider).radius[id],
      }));
      const inArea = circles.filter(({ x, y, radius }) => Math.hypot(x - to.x, y - to.y) < radius + 40);
      const fractions = circles.map(({ x, y, radius }) => {
        const nearest = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
        const half =
          Math.sqrt(radius ** 2 - Math.hypot(from.x + dx * nearest - x, from.y + dy * nearest - y) ** 2) /
          Math.hypot(dx, dy);
        return nearest + half > 1e-9 ? Math.max(nearest - half, 0) : 1;
      });
      expect(overlapping(world, { ...to, radius: 40 })).toEqual(inArea.map(({ id }) => id));
      expect(raycast(world, [from.x, from.y], [to.x, to.y])?.fraction ?? 1).toBeCloseTo(
        Math.min(1, ...fractions),
        6,
      );
      found += inArea.length;
    }
  }
  const world = createWorld({ systems: [system('search', search)] });
  for (let i = 0; i < count; i++) spawn(world);
  world.tick(2);
  expect(found).toBeGreaterThan(200);
});

/** A row of boxes, 100 apart, and a ray down through each place in it. */
function row(count) {
  const world = createWorld();
  const all = Array.from({ length: count }, (_, i) => world.spawn(Transform({ x: i * 100 }), Collider));
  const hitAt = (x, options) => raycast(world, [x, -90], [x, 90], options)?.entity;
  return { world, all, hitAt };
}

test.each([
  [500, 1000],
  [2000, 100],
  [5000, 40],
])('among %d colliders, a write to the store is seen at once after %d searches', (count, searches) => {
  const { world, all, hitAt } = row(count);
  const { x } = world.store(Transform);
  const { width, radius } = world.store(Collider);
  for (let i = 0; i < searches; i++) hitAt(0);
  x[all[450]] = -500;
  expect(hitAt(-500)).toBe(all[450]);
  width[all[300]] = 90;
  expect(hitAt(30_040)).toBe(all[300]);
  radius[all[200]] = 45;
  expect(hitAt(20_040)).toBe(all[200]);
});

test('on the grid, a write to the store is seen at once for who looked and what was found, and later for others', () => {
  const { world, all, hitAt } = row(3000);
  const { x } = world.store(Transform);
  for (let i = 0; i < 100; i++) hitAt(0);
  for (let i = 1; i < 20; i++) {
    const [looker, found] = [all[i * 100], hitAt(i * 10_000 + 100, { ignore: all[i * 100] })];
    x[looker] = -i * 100;
    x[found] = -i * 100 - 50;
    expect([hitAt(-i * 100), hitAt(-i * 100 - 50)]).toEqual([looker, all[i * 100 + 1]]);
  }
  x[all[2500]] = -9000;
  world.store(Collider).width[all[2600]] = 90;
  for (let i = 0; i < 100; i++) hitAt(0);
  expect([hitAt(-9000), hitAt(260_040)]).toEqual([all[2500], all[2600]]);
});
