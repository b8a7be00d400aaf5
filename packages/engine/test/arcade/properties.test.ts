// Random levels and input. What is inside what is worked out here by plain means, apart from the solver's.
import { describe, expect, test } from 'vitest';
import { createRandom, hash, restore, rotate, snapshot, Transform } from '../../src/index.ts';
import { Body, Collider, Solid, SolidTiles, tween, Velocity } from '../../src/kit/index.ts';
import { arena, block, body, placeOf } from './arena.ts';

const SIDE = 320;
const SEEDS = [0, 1, 2, 3, 4, 5];
const RAMP = [
  [0, 16],
  [16, 0],
  [16, 16],
];

const boxAt = (x, y, width, height) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([across, down]) => [x + (across * width) / 2, y + (down * height) / 2]);

function shapeOf(world, entity) {
  const [x, y] = placeOf(world, entity);
  const { width, height, radius, points } = world.get(entity, Collider);
  if (radius) return { x, y, size: radius, radius, points: [[x, y]] };
  if (points) return { x, y, size: 60, radius: 0, points: points.map(([u, v]) => [x + u, y + v]) };
  return { x, y, size: Math.max(width, height) / 2, radius: 0, points: boxAt(x, y, width, height) };
}

/** The least overlap along any side's normal, or any line between two corners. */
function depthOf(a, b) {
  if (Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) > a.size + b.size) return -1;
  const normals = ({ points }) =>
    points.map(([x, y], i) => [points.at(i - 1)[1] - y, x - points.at(i - 1)[0]]);
  const lines =
    a.radius + b.radius ? a.points.flatMap(([x, y]) => b.points.map(([u, v]) => [u - x, v - y])) : [];
  let least = Infinity;
  for (const [x, y] of [...normals(a), ...normals(b), ...lines]) {
    const length = Math.hypot(x, y);
    if (length === 0) continue;
    const [one, other] = [a, b].map(({ points }) => points.map(([u, v]) => (u * x + v * y) / length));
    least = Math.min(least, Math.max(...one) - Math.min(...other), Math.max(...other) - Math.min(...one));
  }
  return least + a.radius + b.radius;
}

function convex(random, size) {
  const count = random.int(3, 6);
  const first = random.range(0, 360);
  return Array.from({ length: count }, (_, i) => {
    const [[cos], [sin]] = rotate(first + ((i + random.range(0, 0.6)) * 360) / count);
    return [cos * size, sin * size];
  });
}

function anyShape(random, kinds, least, most) {
  const size = () => random.range(least, most);
  return {
    box: { width: size() * 2, height: size() * 2 },
    circle: { radius: size() },
    polygon: { points: convex(random, size()) },
  }[random.pick(kinds)];
}

/** A closed room with thin walls, and tiles and solids of these kinds. It returns a way to list what is solid. */
function room(world, random, kinds, clutter = 10) {
  for (const at of [-1, SIDE]) {
    block(world, at, -1, 1, SIDE + 2);
    block(world, -1, at, SIDE + 2, 1);
  }
  const cells = Array.from({ length: 400 }, () =>
    random.next() < clutter / 200 ? random.pick(kinds.includes('polygon') ? [1, 2, 3] : [1, 2]) : 0,
  );
  world.spawn(
    Transform,
    SolidTiles({
      columns: 20,
      cells,
      shapes: kinds.includes('polygon') ? { 3: [{ points: RAMP }] } : undefined,
    }),
  );
  for (let i = 0; i < clutter; i++)
    world.spawn(
      Transform({ x: random.range(0, SIDE), y: random.range(0, SIDE) }),
      Collider(anyShape(random, kinds, 3, 25)),
      Solid,
    );
  const tiles = cells.flatMap((cell, i) => {
    const [x, y] = [(i % 20) * 16 + 8, Math.floor(i / 20) * 16 + 8];
    const points = cell === 3 ? RAMP.map(([u, v]) => [x - 8 + u, y - 8 + v]) : boxAt(x, y, 16, 16);
    return cell % 2 ? [{ x, y, size: 8, radius: 0, points }] : [];
  });
  return () => [...tiles, ...world.query(Solid).map((it) => shapeOf(world, it))];
}

/** Bodies in free places. */
function scatter(world, random, solids, count, kinds, options) {
  const taken = solids();
  const all = [];
  while (all.length < count) {
    const it = body(
      world,
      random.range(12, SIDE - 12),
      random.range(12, SIDE - 12),
      options(),
      anyShape(random, kinds, 4, 9),
    );
    const shape = shapeOf(world, it);
    if (taken.some((other) => depthOf(shape, other) > 0)) world.despawn(it);
    else {
      taken.push(shape);
      all.push(it);
    }
  }
  return all;
}

function deepestPair(world, all) {
  const shapes = all.map((it) => shapeOf(world, it));
  return Math.max(...shapes.flatMap((a, i) => shapes.slice(0, i).map((b) => depthOf(a, b))));
}

describe.each([[['box']], [['box', 'circle']], [['box', 'circle', 'polygon']]])('among %j', (kinds) => {
  test.each(SEEDS)('no body ends a tick outside the room, or in a solid unless crushed (seed %d)', (seed) => {
    const random = createRandom(seed);
    const world = arena(seed % 3 ? 900 : 0);
    const solids = room(world, random, kinds);
    const all = scatter(world, random, solids, 20, kinds, () => ({
      mass: random.pick([0, 1, 5]),
      bounce: random.pick([0, 0, 0.7]),
    }));
    const hasPlatforms = seed % 2 === 1;
    for (const platform of hasPlatforms ? world.query(Solid).slice(-3) : []) {
      const route = [0, 1, 2].map(() => ({
        to: { x: random.range(0, SIDE), y: random.range(0, SIDE) },
        ticks: random.int(10, 90),
      }));
      tween(world, platform, Transform, route, { repeat: Infinity });
    }
    const faults = [];
    let crushedTicks = 0;
    for (let tick = 0; tick < 200; tick++) {
      for (const it of all) {
        const speed = 10 ** random.range(1, 4);
        if (random.next() < 0.1)
          world.set(it, Velocity, { x: random.range(-speed, speed), y: random.range(-speed, speed) });
        if (random.next() < 0.005) world.add(it, Collider(anyShape(random, kinds, 4, 9)));
      }
      world.tick();
      const now = solids();
      for (const it of all) {
        const shape = shapeOf(world, it);
        const { crushed } = world.get(it, Body);
        crushedTicks += Number(crushed);
        if (!(Math.min(shape.x, shape.y) > -1 && Math.max(shape.x, shape.y) < SIDE + 1))
          faults.push({ tick, it, outside: shape });
        const depth = Math.max(...now.map((solid) => depthOf(shape, solid)));
        if (depth > 0.05 && !crushed) faults.push({ tick, it, depth });
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
    expect(crushedTicks / (200 * 20)).toBeLessThan(hasPlatforms ? 0.1 : 0.03);
  });

  test.each([...SEEDS, 15])('a pile comes to rest, borne and apart, and stays so (seed %d)', (seed) => {
    const random = createRandom(seed);
    const world = arena();
    const solids = room(world, random, kinds, (seed % 2) * 6);
    for (const x of [100, 220]) block(world, x, 0, 1, SIDE);
    const all = scatter(world, random, solids, 70, kinds, () => ({
      mass: random.range(0.5, 5),
      friction: 300,
      bounce: seed % 3 ? 0 : 0.3,
    }));
    world.tick(600);
    const places = all.map((it) => placeOf(world, it));
    world.tick(120);
    const drift = all.map((it, i) =>
      Math.hypot(...placeOf(world, it).map((value, axis) => value - places[i][axis])),
    );
    const speeds = all.map((it) => Math.hypot(...Object.values(world.get(it, Velocity))));
    const loose = all.filter((it) => !world.get(it, Body).grounded || world.get(it, Body).crushed);
    expect({
      drift: Math.max(...drift),
      speed: Math.max(...speeds),
      loose,
      overlap: Math.max(deepestPair(world, all), 0),
    }).toEqual({
      drift: expect.closeTo(0, 2),
      speed: expect.closeTo(0, 2),
      loose: [],
      overlap: expect.closeTo(0, 0),
    });
  });

  test.each(SEEDS)('energy does not grow (seed %d)', (seed) => {
    const random = createRandom(seed);
    const gravity = seed % 2 ? 900 : 0;
    const world = arena(gravity);
    const solids = room(world, random, kinds, 4);
    const options = () => ({ mass: random.range(0.5, 5), bounce: [1, 0.6, 0][seed % 3], maxSlope: 0 });
    const all = scatter(world, random, solids, 60, kinds, options);
    for (const it of all) world.set(it, Velocity, { x: random.range(-300, 300), y: random.range(-300, 300) });
    const energy = () =>
      all.reduce((sum, it) => {
        const { x, y } = world.get(it, Velocity);
        // A tick's velocity is that of half a tick ago.
        const falling = y + gravity / 120;
        return (
          sum +
          world.get(it, Body).mass *
            ((x * x + falling * falling) / 2 + gravity * (SIDE - placeOf(world, it)[1]))
        );
      }, 0);
    const first = energy();
    let [least, gain] = [first, 0];
    for (let tick = 0; tick < 400; tick++) {
      world.tick();
      least = Math.min(least, energy());
      gain = Math.max(gain, (energy() - least) / first);
    }
    expect(gain).toBeLessThan(0.001);
  });

  test('a restored world goes on alike', () => {
    const random = createRandom(9);
    const [world, other] = [arena(), arena()];
    const solids = room(world, random, kinds);
    scatter(world, random, solids, 60, kinds, () => ({ mass: 1, bounce: random.pick([0, 0.5]) }));
    tween(world, world.query(Solid).at(-1), Transform, { to: { x: 0, y: SIDE }, ticks: 150 });
    for (let round = 0; round < 6; round++) {
      restore(other, structuredClone(snapshot(world)));
      for (const it of [world, other]) it.tick(23);
      expect(hash(other)).toBe(hash(world));
    }
  });
});
