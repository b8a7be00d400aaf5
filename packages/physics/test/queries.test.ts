import { createRandom, Transform } from '@tickwork/engine';
import { SolidTiles } from '@tickwork/engine/kit';
import { expect, test } from 'vitest';
import { bodiesAt, castRay, castShape, RigidBody } from '../src/index.ts';
import { near, play } from './play.ts';

/** Where a point that moves from `from` to `to` first comes within `reach` of a centre. */
function meeting([x, y], [toX, toY], centre, reach) {
  const [dx, dy, cx, cy] = [toX - x, toY - y, x - centre.x, y - centre.y];
  const [a, b, c] = [dx * dx + dy * dy, dx * cx + dy * cy, cx * cx + cy * cy - reach * reach];
  const fraction = (-b - Math.sqrt(b * b - a * c)) / a;
  return fraction >= 0 && fraction <= 1 ? fraction : Infinity;
}

test('queries agree with arithmetic, on bodies that have just been stepped, spawned, moved, resized or despawned', async () => {
  const { run, world, body, of } = await play({ gravity: 100 });
  const random = createRandom(3);
  const place = () => [random.next() * 400, random.next() * 400];
  const spawn = () =>
    body([...place(), random.next() * 360], { shape: { radius: 15 }, velocityX: random.next() * 600 - 300 });
  for (let i = 0; i < 30; i++) spawn();
  let hits = 0;
  for (let round = 0; round < 60; round++) {
    const [gone, moved, resized] = [0, 1, 2].map((i) => world.query(RigidBody)[(round * 3 + i) % 30]);
    world.despawn(gone);
    world.set(moved, Transform, { x: place()[0], y: place()[1] });
    world.set(resized, RigidBody, { shape: { radius: 10 + (round % 13) } });
    spawn();
    const before = run.hash();
    for (const radius of [0, 0, 0, 8, 8]) {
      const [from, to] = [
        [place()[0], -80],
        [place()[0], 500],
      ];
      const fractionOf = (it) => meeting(from, to, of(it), of(it).shape.radius + radius);
      const [first] = world
        .query(RigidBody)
        .filter((it) => fractionOf(it) <= 1)
        .sort((a, b) => fractionOf(a) - fractionOf(b));
      const hit = radius ? castShape(world, { radius }, from, to) : castRay(world, from, to);
      expect(hit?.entity).toBe(first);
      if (!hit) continue;
      hits++;
      const { x, y, shape } = of(first);
      expect(hit).toMatchObject({
        fraction: near(fractionOf(first), 1e-3),
        x: near(x + hit.normalX * shape.radius, 0.1),
        y: near(y + hit.normalY * shape.radius, 0.1),
      });
      const point = place();
      const within = (it) =>
        Math.hypot(of(it).x - point[0], of(it).y - point[1]) < of(it).shape.radius + radius;
      expect(bodiesAt(world, point, radius ? { shape: { radius } } : {})).toEqual(
        world.query(RigidBody).filter(within),
      );
    }
    expect(run.hash()).toBe(before);
    run.tick();
  }
  expect(hits).toBeGreaterThan(150);
});

test.each([0, 1])('masks, ignore, sensors and tiles count after %d ticks', async (ticks) => {
  const { run, world, body } = await play({ gravity: 0 });
  const [sensor, first, second] = [{ sensor: true }, { layer: 2, mask: 0 }, { layer: 4 }].map((values, i) =>
    body([8, i * 100], values),
  );
  const map = world.spawn(Transform({ y: 400 }), SolidTiles({ columns: 1, cells: [2, 0, 1], layer: 8 }));
  run.tick(ticks);
  const down = (options) => castRay(world, [8, -100], [8, 900], options)?.entity;
  expect([
    down(),
    down({ sensors: true }),
    down({ ignore: first }),
    down({ mask: 4 }),
    down({ mask: 16 }),
  ]).toEqual([first, sensor, second, second, undefined]);
  expect(castRay(world, [8, 300], [8, 900])).toMatchObject({ entity: map, y: near(400, 0.01), normalY: -1 });
  expect(castRay(world, [8, 420], [8, 0])).toMatchObject({ entity: second, y: near(216, 0.01), normalY: 1 });
  expect(castRay(world, [8, 200], [8, 200])).toMatchObject({ entity: second, fraction: 0 });
  expect(castShape(world, { width: 10, height: 4, rotation: 90 }, [8, 300], [8, 500])).toMatchObject({
    entity: map,
    fraction: near(0.475, 1e-3),
  });
  expect(() => castRay(world, [0, 0], [Number.NaN, 0])).toThrow('The end of a cast must be [x, y]');
});
