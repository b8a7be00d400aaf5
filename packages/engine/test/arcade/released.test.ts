// What the release got right comes out the same, to the bit.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releasedCopy } from '@tickwork/harness';
import { describe, expect, test } from 'vitest';
import * as engine from '../../src/index.ts';
import * as kit from '../../src/kit/index.ts';

const copy = releasedCopy();
const load = (file) => import(pathToFileURL(join(copy, 'packages/engine/dist', file)).href);

/** Plays a random level, and returns all that a game could see of it. */
function play({ createRandom, createWorld, Transform }, parts, seed, { gravity, round, bounce }) {
  const { Body, Collider, Solid, SolidTiles, Velocity } = parts;
  const random = createRandom(seed);
  const world = createWorld({ plugins: [parts.physics({ gravity })] });
  const isEdge = (i) => i < 30 || i >= 870 || i % 30 === 0 || i % 30 === 29;
  const cells = Array.from({ length: 900 }, (_, i) =>
    isEdge(i) ? 1 : i > 120 && i < 420 && random.next() < 0.15 ? random.int(1, 2) : 0,
  );
  world.spawn(Transform({ x: 0.3 }), SolidTiles({ columns: 30, cells }));
  const shape = (size) =>
    round && random.next() < 0.5 ? { radius: size / 2 } : { width: size, height: size * 0.9 };
  for (let i = 0; i < 8; i++)
    world.spawn(
      Transform({ x: 40 + i * 55, y: 270 }),
      Collider(i % 3 ? shape(random.range(8, 30)) : {}),
      Solid({ oneWay: i % 3 === 0 }),
    );
  const lift = world.spawn(
    Transform({ x: 240, y: 380 }),
    Collider({ width: 200, height: 6 }),
    Solid({ oneWay: true }),
    Velocity,
  );
  const bodies = Array.from({ length: 12 }, (_, i) =>
    world.spawn(Transform({ x: 40 + i * 35, y: 40 }), Collider(shape(12)), Velocity, Body({ bounce })),
  );
  const seen = [];
  for (let tick = 0; tick < 400; tick++) {
    world.set(lift, Velocity, { x: tick % 100 < 50 ? 40 : -40, y: tick % 80 < 40 ? -30 : 30 });
    for (const it of bodies) {
      if (random.next() < 0.05)
        world.set(it, Velocity, { x: random.range(-300, 300), y: random.range(-300, 100) });
      world.set(it, Body, { dropThrough: random.next() < 0.01 });
    }
    world.tick();
    const from = [random.range(0, 480), random.range(0, 480)];
    const { entity, fraction } =
      parts.raycast(world, from, [random.range(0, 480), random.range(0, 480)]) ?? {};
    const states = bodies.map((it) => {
      const { grounded, wall, floor } = world.get(it, Body);
      return [world.get(it, Transform), world.get(it, Velocity), grounded, wall, floor];
    });
    seen.push(
      JSON.stringify([
        states,
        world.read(parts.CollisionEnter),
        world.read(parts.CollisionExit),
        entity,
        fraction,
      ]),
    );
  }
  return seen;
}

function collide({ createRandom, createWorld, Transform }, { Body, Collider, physics, Velocity }, round) {
  const random = createRandom(1);
  const world = createWorld({ plugins: [physics()] });
  const bodies = Array.from({ length: 100 }, (_, i) => {
    const way = i % 2 ? -1 : 1;
    const at = Transform({ x: -way * 20, y: (i >> 1) * 1000 + random.range(-3, 3) });
    const options = Body({ mass: random.range(1, 5), bounce: random.next() });
    return world.spawn(
      at,
      Collider({ radius: round ? 8 : 0 }),
      Velocity({ x: way * random.range(50, 250) }),
      options,
    );
  });
  world.tick(40);
  return bodies.map((it) => [world.get(it, Transform), world.get(it, Velocity)]);
}

/** A solid with a Velocity, whose x the game sets in each tick, and the places of its rider. */
function ride({ createWorld, Transform }, { Body, Collider, physics, Solid, Velocity }, reach) {
  const world = createWorld({ plugins: [physics({ gravity: 900 })] });
  const belt = world.spawn(Transform({ y: 16 }), Collider({ width: 300 }), Solid, Velocity({ x: 70 }));
  const rider = world.spawn(Transform, Collider, Velocity, Body);
  return Array.from({ length: 90 }, () => {
    const { x } = world.get(belt, Transform);
    if (Math.abs(x) > reach) world.set(belt, Transform, { x: Math.sign(x) * reach });
    if (Math.abs(x) > reach && reach > 0) world.set(belt, Velocity, { x: -Math.sign(x) * 70 });
    world.tick();
    return world.get(rider, Transform);
  });
}

describe.skipIf(!copy)('as in the release', async () => {
  const released = copy && [await load('index.js'), await load('kit/index.js')];

  test.each([
    { gravity: 900, round: false, bounce: 0 },
    { gravity: 900, round: true, bounce: 0 },
    { gravity: 0, round: false, bounce: 0.8 },
    { gravity: 0, round: true, bounce: 1 },
  ])('bodies move among solids with %j', (options) => {
    for (const seed of [1, 2, 3]) {
      const [ours, theirs] = [[engine, kit], released].map((modules) => play(...modules, seed, options));
      const tick = ours.findIndex((it, i) => it !== theirs[i]);
      expect([seed, tick, JSON.parse(ours.at(tick))]).toEqual([seed, -1, JSON.parse(theirs.at(tick))]);
    }
  });

  test.each([
    ['a conveyor', 0],
    ['a platform that is held to its track', 20],
  ])('%s carries', (_, reach) => {
    expect(ride(engine, kit, reach)).toEqual(ride(...released, reach));
  });

  test.each([false, true])('two bodies collide (round: %s)', (round) => {
    expect(collide(engine, kit, round)).toEqual(collide(...released, round));
  });
});
