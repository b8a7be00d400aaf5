// Each part of the kit with pause, scene changes, parents, and a turned or zoomed camera.
import { describe, expect, test } from 'vitest';
import {
  Animation,
  AnimationEnded,
  Camera,
  ChildOf,
  createWorld,
  Drawing,
  defineGame,
  event,
  Hidden,
  hash,
  restore,
  ScreenSpace,
  Sprite,
  screenToWorld,
  snapshot,
  Transform,
  View,
  worldToScreen,
} from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

const { CameraTarget, Collider, Emitter, Persistent } = kit;
const still = { name: 'still', colors: ['red'], sizes: [4], lifeTicks: [50, 50], speed: [0, 0] };
const Ring = event('Ring');
const stage = (play = {}, menu = {}) =>
  headless(
    defineGame({
      plugins: [
        kit.cameraRig(),
        kit.particles(),
        kit.tweens(),
        kit.timers(),
        kit.physics({ gravity: 600 }),
        kit.scenes({ play, menu }),
      ],
    }),
  ).then((run) => run.tick());
const cameraOf = (world) => [world.resource(Camera).x, world.resource(Camera).y].map(Math.round);

describe('a pause', () => {
  test('at any tick changes nothing that the covered scene sees, and shows the pause none of it', async () => {
    const story = async (pauseAt) => {
      const seen = [];
      let strays = 0;
      const events = (world) =>
        [AnimationEnded, kit.TweenEnded, Ring, kit.CollisionEnter].map((it) => world.read(it).length);
      const play = {
        enter(_, { world }) {
          const hero = world.spawn(
            Transform,
            Sprite,
            Animation({ count: 3, ticksPerFrame: 2, loop: false }),
            Collider,
            kit.Velocity,
            kit.Body,
            CameraTarget,
          );
          world.spawn(Transform({ y: 19 }), Collider, kit.Lifetime({ ticks: 9 }));
          world.spawn(Transform, Emitter({ effect: still }));
          kit.tween(world, hero, Transform, { to: { rotation: 90 }, ticks: 5 });
          kit.every(world, 4, Ring);
        },
        update(_, { world }) {
          const [hero] = world.query(Sprite);
          const particles = world.query(Drawing).map((it) => world.get(it, Drawing).node.count);
          seen.push([
            events(world),
            world.get(hero, Sprite).frame,
            world.get(hero, Transform),
            particles,
            cameraOf(world),
          ]);
          if (seen.length === pauseAt) kit.pushScene(world, 'menu');
        },
      };
      const menu = {
        update(_, { world }) {
          strays += Math.max(...events(world));
          if (world.ticks % 7 === 0) kit.popScene(world);
        },
      };
      const run = await stage(play, menu);
      while (seen.length < 14) run.tick();
      return { seen, strays };
    };
    const unbroken = await story(0);
    expect(unbroken.seen.filter(([events]) => events[0])).toHaveLength(1);
    for (let tick = 2; tick < 13; tick++) expect(await story(tick)).toEqual(unbroken);
  });

  test('holds a shake, which goes on afterwards, also in a restored world', async () => {
    const [{ world }, { world: other }] = [await stage(), await stage()];
    kit.shake(world, 50, 10);
    world.tick(2);
    kit.pushScene(world, 'menu');
    world.tick();
    expect(cameraOf(world)).toEqual([400, 300]);
    world.tick(30);
    restore(other, snapshot(world));
    for (const it of [world, other]) {
      kit.popScene(it);
      it.tick();
    }
    expect(cameraOf(world)).not.toEqual([400, 300]);
    expect(hash(other)).toBe(hash(world));
  });

  test('with a target of its own gives the camera back', async () => {
    const { world } = await stage(
      {},
      { enter: (_, { world }) => world.spawn(Transform({ x: -900 }), CameraTarget) },
    );
    world.spawn(Transform({ x: 3000 }), CameraTarget);
    const seen = [() => {}, () => kit.pushScene(world, 'menu'), () => kit.popScene(world)].map((change) => {
      change();
      world.tick();
      return cameraOf(world)[0];
    });
    expect(seen).toEqual([3000, -900, 3000]);
  });
});

describe('the end of a scene', () => {
  test.each([false, true])('ends its shake and its following (target gone first: %s)', async (gone) => {
    const { world } = await stage();
    const hero = world.spawn(Transform({ x: 3000 }), CameraTarget);
    kit.shake(world, 20, 60);
    world.tick(3);
    if (gone) world.despawn(hero);
    world.tick(3);
    kit.goToScene(world, 'menu');
    world.tick();
    expect(cameraOf(world)).toEqual([400, 300]);
  });

  test('leaves a camera that the game placed, and plays a shake asked for with the change', async () => {
    const { world } = await stage();
    world.resource(Camera).x = 50;
    kit.shake(world, 90, 3);
    kit.goToScene(world, 'menu');
    world.tick();
    expect(cameraOf(world)).not.toEqual([50, 300]);
    world.tick(3);
    expect(cameraOf(world)).toEqual([50, 300]);
  });

  test('leaves the camera and the particles of what is persistent', async () => {
    const { world } = await stage();
    world.spawn(Persistent, Transform({ x: 3000 }), CameraTarget, Emitter({ effect: still }));
    world.tick(5);
    kit.goToScene(world, 'menu');
    world.tick();
    expect(cameraOf(world)).toEqual([3000, 0]);
    expect(world.query(Drawing).map((it) => world.get(it, Drawing).node.count)).toEqual([6]);
  });
});

describe('a parent', () => {
  // The child is at 100, 220.
  const family = (world, ...parts) => {
    const parent = world.spawn(Transform({ x: 100, y: 200, rotation: 90, scaleX: 2, scaleY: 2 }));
    const between = world.spawn(ChildOf({ parent }));
    return [parent, world.spawn(ChildOf({ parent: between }), Transform({ x: 10 }), ...parts)];
  };

  test('places a camera target and an emitter', async () => {
    const { world } = await stage();
    const [parent] = family(world, CameraTarget, Emitter({ effect: still }));
    world.tick();
    expect(cameraOf(world)).toEqual([100, 220]);
    world.add(parent, ScreenSpace);
    world.tick();
    const pools = world
      .query(Drawing)
      .map((it) => [world.has(it, ScreenSpace), ...world.get(it, Drawing).node.data.slice(0, 2)]);
    expect(pools).toEqual([
      [false, 100, 220],
      [true, 100, 220],
    ]);
  });

  test('does not turn or stretch the scrolling of a layer', async () => {
    const { world } = await stage();
    const [, layer] = family(world, kit.Parallax({ x: 0.5 }));
    world.resource(Camera).x += 80;
    world.tick();
    expect(world.get(layer, Transform)).toMatchObject({ x: 0, y: -20 });
  });

  test('gives pick its place, depth and tags, through a turned and zoomed camera', async () => {
    const run = await stage();
    const { world } = run;
    const [parent, button] = family(world, Collider);
    const rival = world.spawn(Transform({ x: 100, y: 220, z: 1 }), Collider);
    const camera = Object.assign(world.resource(Camera), { x: 120, y: 200, zoom: 3, rotation: 40 });
    const pickAt = (point) => kit.pick(run.moveMouse(point).tick().world);
    const seenAt = worldToScreen(camera, world.resource(View), [100, 220]);
    expect(pickAt(seenAt)).toBe(rival);
    world.set(parent, Transform, { z: 2 });
    expect(pickAt(seenAt)).toBe(button);
    world.add(parent, ScreenSpace);
    expect([pickAt(seenAt), pickAt([100, 220])]).toEqual([rival, button]);
    world.add(parent, Hidden);
    expect(pickAt([100, 220])).toBeUndefined();
  });
});

test.each([0, 30, 90, 200])(
  'a camera turned by %d° and zoomed just keeps to its bounds',
  async (rotation) => {
    const { world } = await stage();
    const camera = Object.assign(world.resource(Camera), { rotation, zoom: 2 });
    world.spawn(Transform, CameraTarget({ bounds: [0, 0, 5000, 5000] }));
    world.tick();
    const corners = [
      [0, 0],
      [800, 0],
      [0, 600],
      [800, 600],
    ].map((it) => screenToWorld(camera, world.resource(View), it));
    for (const axis of [0, 1]) expect(Math.min(...corners.map((it) => it[axis]))).toBeCloseTo(0, 1);
  },
);

test.each([0, 0.5])('a tween or a timer of %d ticks takes one', (ticks) => {
  const world = createWorld({ plugins: [kit.tweens(), kit.timers()] });
  const box = world.spawn(Transform);
  kit.tween(world, box, Transform, { to: { x: 2 }, ticks, easing: 'backOut' });
  kit.after(world, ticks, Ring);
  kit.every(world, ticks, Ring);
  world.tick();
  expect([world.get(box, Transform).x, world.read(kit.TweenEnded), world.read(Ring).length]).toEqual([
    2,
    [box],
    2,
  ]);
  world.tick();
  expect(world.read(Ring)).toHaveLength(1);
  expect(() => kit.tween(world, box, Transform, { ticks: Number.NaN })).toThrow('0 ticks or more');
});
