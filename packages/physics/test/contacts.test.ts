import { createRandom, Transform, tag } from '@tickwork/engine';
import { SolidTiles } from '@tickwork/engine/kit';
import { describe, expect, test } from 'vitest';
import {
  ContactEnded,
  ContactStarted,
  contacts,
  Impact,
  RigidBody,
  rigidBodies,
  touching,
} from '../src/index.ts';
import { GRAVITY, near, play } from './play.ts';

describe('contacts', () => {
  test('the impulse of a contact is the momentum that it took, once, from any distance', async () => {
    const random = createRandom(1);
    for (let i = 0; i < 60; i++) {
      const { body, floor, of, collect } = await play({ gravity: 0 });
      const ground = floor();
      const speed = 20 + random.next() * 2000;
      const shape = i % 2 ? { radius: 10 } : { width: 20, height: 20 };
      const it = body([70, 488 - random.next() * 10], {
        shape,
        velocityY: speed,
        bounce: i % 3 ? 0 : 0.5,
        impactThreshold: 100,
      });
      const events = collect(i % 4 < 2 ? ContactStarted : Impact, 60);
      const momentum = (i % 2 ? Math.PI * 100 : 400) * (speed - of(it).velocityY);
      const first = {
        a: ground,
        b: it,
        x: near(70, 0.1),
        y: near(500, 1),
        normalX: near(0, 1e-3),
        normalY: near(-1, 1e-3),
        speed: near(speed, 1),
      };
      expect(events[0]).toMatchObject(first);
      expect(events).toHaveLength(1);
      expect(events[0].impulse / momentum).toEqual(near(1, 0.05));
    }
  });

  test('a blow reaches what already lay beneath, and its weight alone is no impact', async () => {
    const { body, floor, collect } = await play();
    const ground = floor();
    const lower = body([0, 484], { impactThreshold: 1024 * GRAVITY * 0.1 });
    body([0, 452]);
    expect(collect(Impact, 200)).toEqual([]);
    body([0, 400], { velocityY: 900, density: 3 });
    expect(collect(Impact, 30)).toContainEqual(expect.objectContaining({ a: ground, b: lower }));
  });

  test('sliding over the parts of a compound, or changing shape, is one contact; a despawn ends it', async () => {
    const { run, world, body, collect } = await play();
    const rail = body([0, 0], {
      type: 'fixed',
      shape: [0, 1, 2, 3].map((i) => ({ width: 50, height: 10, x: i * 50 })),
    });
    const ball = body([0, -15], { shape: { radius: 10 }, velocityX: 60, friction: 0 });
    expect(collect(ContactStarted, 100)).toHaveLength(1);
    world.set(ball, RigidBody, { density: 2 });
    expect(collect(ContactEnded, 10)).toEqual([]);
    expect(touching(world, ball)).toEqual([rail]);
    world.despawn(ball);
    expect(touching(world, rail)).toEqual([]);
    expect(run.tick().world.read(ContactEnded)).toMatchObject([{ a: rail, b: ball }]);
  });

  test.each([
    ['fixed', 'dynamic'],
    ['fixed', 'kinematic'],
    ['kinematic', 'kinematic'],
  ])('a %s sensor notices a %s body, and lets it through', async (type, visitorType) => {
    const { run, world, body, of, collect } = await play({ gravity: 0 });
    const [Goal, Visitor] = [tag('Goal'), tag('Visitor')];
    const goal = body([100, 0], { type, sensor: true }, Goal);
    const visitor = body([0, 0], { type: visitorType, velocityX: 120 }, Visitor);
    run.until(() => world.read(ContactStarted).length > 0, 40);
    expect([...contacts(world, Visitor, Goal)]).toMatchObject([{ a: visitor, b: goal, impulse: 0 }]);
    expect(collect(ContactEnded, 60)).toHaveLength(1);
    expect(of(visitor).velocityX).toBe(120);
  });

  test('`contacts` turns the normal with the pair', async () => {
    const { run, world, body } = await play({ gravity: 0 });
    const [left, right] = [body([0, 0], { velocityX: 100 }), body([40, 0])];
    run.until(() => world.read(ContactStarted).length > 0, 40);
    expect([...contacts(world, RigidBody, RigidBody)]).toMatchObject([
      { a: left, normalX: near(1, 1e-3) },
      { a: right, normalX: near(-1, 1e-3) },
    ]);
  });
});

describe('solid tiles', () => {
  const tiles = (rows, shapes) =>
    SolidTiles({
      columns: rows[0].length,
      cells: [...rows.join('')].map((char) => Number(char) || 0),
      shapes,
    });

  test('the outline has exactly the edges between solid and open cells', async () => {
    const random = createRandom(2);
    for (let round = 0; round < 20; round++) {
      const { run, world } = await play();
      const rows = Array.from({ length: 6 }, () =>
        Array.from({ length: 7 }, () => '.113'[random.int(0, 3)]).join(''),
      );
      world.spawn(Transform, tiles(rows));
      const solid = (x, y) => Number(rows[y]?.[x]) > 0;
      const expected = [];
      for (let y = 0; y <= 6; y++) {
        for (let x = 0; x <= 7; x++) {
          if (solid(x, y) !== solid(x, y - 1)) expected.push(`${x + 0.5} ${y}`);
          if (solid(x, y) !== solid(x - 1, y)) expected.push(`${x} ${y + 0.5}`);
        }
      }
      const middles = rigidBodies()
        .outlines(run.tick().world)
        .flatMap(([[x, y], [toX, toY]]) =>
          Array.from({ length: (toX - x + toY - y) / 16 }, (_, i) =>
            y === toY ? `${x / 16 + i + 0.5} ${y / 16}` : `${x / 16} ${y / 16 + i + 0.5}`,
          ),
        );
      expect(middles.sort()).toEqual(expected.sort());
    }
  });

  test('a box slides over a floor of two kinds of tile without catching, in one contact', async () => {
    const { world, body, of, collect } = await play();
    const full = [
      {
        points: [
          [0, 0],
          [0, 16],
          [16, 16],
          [16, 0],
        ],
      },
    ];
    world.spawn(Transform({ y: 100 }), tiles(['13'.repeat(50)], { 3: full }));
    const box = body([20, 94], {
      shape: { width: 12, height: 12 },
      velocityX: 300,
      friction: 0,
      gravityScale: 5,
    });
    expect(collect(ContactStarted, 240)).toHaveLength(1);
    expect(of(box)).toMatchObject({ velocityX: near(300, 0.01), rotation: near(0, 0.1) });
  });

  test('a box slides down a slope of many tiles as down one plane', async () => {
    const { run, world, body, of } = await play();
    const rows = Array.from({ length: 20 }, (_, y) => `${'1'.repeat(y)}3`.padEnd(20, '.'));
    world.spawn(
      Transform,
      tiles(rows, {
        3: [
          {
            points: [
              [0, 0],
              [16, 16],
              [0, 16],
            ],
          },
        ],
      }),
    );
    const box = body([20 + 5 * Math.SQRT1_2, 20 - 5 * Math.SQRT1_2, 45], {
      shape: { width: 20, height: 10 },
      friction: 0,
    });
    run.tick(60);
    expect(of(box)).toMatchObject({ velocityX: near(GRAVITY / 2, 1), rotation: near(45, 0.1) });
  });

  test('a one-way ledge lets a body up and holds it, at any speed, and a dug cell drops it', async () => {
    const { run, world, body, of } = await play();
    const map = world.spawn(Transform({ y: 100 }), tiles(['22222222']));
    const shape = { width: 10, height: 10 };
    const [jumper, short, diver] = [
      [20, -400],
      [60, -300],
      [100, 9000],
    ].map(([x, velocityY]) => body([x, velocityY > 0 ? -300 : 150], { shape, velocityY }));
    run.tick(200);
    expect([jumper, short, diver].map((it) => Math.min(200, Math.round(of(it).y)))).toEqual([95, 200, 95]);
    world.store(SolidTiles).cells[map][1] = 0;
    run.tick(60);
    expect([of(jumper).y > 200, of(diver).y]).toEqual([true, near(95, 0.5)]);
  });
});
