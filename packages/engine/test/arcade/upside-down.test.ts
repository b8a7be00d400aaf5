// With gravity reversed and the level mirrored, a body does the mirror image of what it does the right way up.
import { expect, test } from 'vitest';
import { Transform } from '../../src/index.ts';
import { Body, Collider, Solid, SolidTiles, Velocity } from '../../src/kit/index.ts';
import { about, arena, body, film, placeOf, polygon } from './arena.ts';

const slab = (world, down, ...parts) =>
  world.spawn(Transform({ y: 8 * down }), Collider({ width: 900 }), Solid, ...parts);

const levels = {
  'a hill with a lip'(world, down) {
    slab(world, down);
    const hill = [
      [30, 0],
      [30, -0.6],
      [70, -30],
      [90, -30],
      [130, 0],
    ];
    polygon(
      world,
      hill.map(([x, y]) => [x, y * down]),
    );
  },
  'a lift': (world, down) => slab(world, down, Velocity({ x: -40, y: 200 * down })),
  'moving tiles': (world, down) =>
    world.spawn(
      Transform({ x: -400, y: 8 * down - 8 }),
      SolidTiles({ columns: 50, cells: Array(50).fill(1) }),
      Velocity({ x: 50, y: -30 * down }),
    ),
};

function walk(level, down, shape) {
  const world = arena(900 * down);
  levels[level](world, down);
  const it = body(world, 0, -31.1 * down, { friction: 300, maxFallSpeed: 350, maxSpeed: 500 }, shape);
  return film(world, 200, () => {
    if (world.ticks > 50 && world.ticks < 150) world.set(it, Velocity, { x: 100 });
    const [x, y] = placeOf(world, it);
    return [x, y * down, Number(world.get(it, Body)[down > 0 ? 'grounded' : 'ceiling'])];
  });
}

test.each(Object.keys(levels))('a box and a ball walk on %s', (level) => {
  for (const shape of [{}, { radius: 8 }]) {
    const upright = walk(level, 1, shape);
    expect(upright.at(-1)[2]).toBe(1);
    expect(walk(level, -1, shape)).toEqual(upright.map((it) => about(...it)));
  }
});

test('a fall upwards keeps to its limit', () => {
  const world = arena();
  const it = body(world, 0, 0, { gravityScale: -1, maxFallSpeed: 100 });
  world.tick(30);
  expect(world.get(it, Velocity).y).toBe(-100);
});
