import { generated, spriteGen } from '@tickwork/sprite-gen';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  Camera,
  createRandom,
  createWorld,
  Drawing,
  defineGame,
  event,
  hash,
  job,
  restore,
  Shape,
  snapshot,
  Transform,
} from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

const { Body, Collider, Solid, SolidTiles, Velocity } = kit;
const arena = (gravity = 0) => createWorld({ plugins: [kit.physics({ gravity })] });
const body = (world, at, velocity = {}, options = {}) =>
  world.spawn(Transform(at), Collider, Velocity(velocity), Body(options));
const sparks = {
  name: 'sparks',
  colors: ['red', 'blue'],
  sizes: [4, 0],
  lifeTicks: [10, 10],
  speed: [5, 50],
};

test('the broad phase finds the pairs that a plain search does', () => {
  const random = createRandom(1);
  const world = arena();
  const all = Array.from({ length: 400 }, (_, i) => {
    const [x, y, size] = [random.int(-300, 300), random.int(-300, 300), random.int(1, i % 50 ? 30 : 900)];
    const [radius, layer, mask] = [i % 2 ? size / 2 : 0, random.int(0, 3), random.int(0, 3)];
    const id = world.spawn(Transform({ x, y }), Collider({ width: size, height: size, radius, layer, mask }));
    return { id, x, y, radius, half: radius ? 0 : size / 2, layer, mask };
  });
  const touch = (a, b) => {
    const [dx, dy] = ['x', 'y'].map((axis) => Math.abs(a[axis] - b[axis]) - a.half - b.half);
    return Math.max(dx, dy) < 0 || Math.max(dx, 0) ** 2 + Math.max(dy, 0) ** 2 < (a.radius + b.radius) ** 2;
  };
  const meet = (a, b) => a.id < b.id && (a.mask & b.layer) | (b.mask & a.layer) && touch(a, b);
  world.tick();
  expect(world.read(kit.CollisionEnter)).toEqual(
    all.flatMap((a) => all.filter((b) => meet(a, b)).map((b) => [a.id, b.id])),
  );
});

test('a contact enters, stays and exits, however fast it passes', () => {
  const phases = (speed) => {
    const world = arena();
    world.spawn(Transform({ x: 25 }), Collider({ width: 1 }));
    world.spawn(Transform, Collider({ radius: 6 }), Velocity({ x: speed * 60 }));
    return Array.from({ length: 5 }, () => {
      world.tick();
      const types = { Enter: kit.CollisionEnter, Stay: kit.CollisionStay, Exit: kit.CollisionExit };
      return Object.keys(types)
        .filter((it) => world.read(types[it]).length)
        .join();
    });
  };
  expect(phases(10)).toEqual(['', 'Enter', 'Stay', 'Stay', 'Exit']);
  expect(phases(5000)).toEqual(['Enter', 'Exit', '', '', '']);
});

test('no body leaves a room of thin tiles, at any speed', () => {
  const random = createRandom(2);
  const world = arena(900);
  const cells = Array.from({ length: 2500 }, (_, i) =>
    Number(i < 50 || i >= 2450 || i % 50 === 0 || i % 50 === 49),
  );
  world.spawn(Transform, SolidTiles({ columns: 50, cells, tileWidth: 3.3, tileHeight: 3.3 }));
  const bodies = Array.from({ length: 30 }, () =>
    body(
      world,
      { x: 80, y: 80 },
      { x: random.range(-1e5, 1e5), y: random.range(-1e5, 1e5) },
      { bounce: 0.9, mass: 1 },
    ),
  );
  world.tick(100);
  for (const { x, y } of bodies.map((it) => world.get(it, Transform)))
    expect(Math.max(Math.abs(x - 82.5), Math.abs(y - 82.5))).toBeLessThan(71.3);
});

test.each([0.1, 250_000.3])('a body runs over seams at %d without catching', (origin) => {
  const world = arena(900);
  world.spawn(
    Transform({ x: origin, y: origin }),
    SolidTiles({ columns: 99, cells: Array(99).fill(1), tileWidth: 7.7 }),
  );
  const runner = body(world, { x: origin + 10, y: origin - 9 }, { x: 120 });
  world.tick(200);
  expect([world.get(runner, Velocity).x, world.get(runner, Body).grounded]).toEqual([120, true]);
});

test.each([-30, 0, 30])(
  'a one-way platform moving at %d lets a body up, carries it, and lets it drop',
  (y) => {
    const world = arena(900);
    const platform = world.spawn(
      Transform,
      Collider({ width: 200, height: 4 }),
      Solid({ oneWay: true }),
      Velocity({ x: 30, y }),
    );
    const rider = body(world, { y: 20 }, { y: -350 });
    const offset = (axis) => world.get(rider, Transform)[axis] - world.get(platform, Transform)[axis];
    world.tick(90);
    const before = offset('x');
    world.tick(60);
    expect(offset('x')).toBeCloseTo(before);
    expect(offset('y')).toBeCloseTo(-10);
    world.set(rider, Body, { dropThrough: true });
    world.tick(30);
    expect(offset('y')).toBeGreaterThan(20);
  },
);

test.each([60, 700, 50_000])('bodies that meet at %d trade speeds, and never pass through', (x) => {
  const world = arena();
  const [left, right] = [1, -1].map((way) =>
    body(world, { x: -20.5 * way }, { x: x * way }, { mass: 1, bounce: 1 }),
  );
  world.tick(30);
  expect([left, right].map((it) => world.get(it, Velocity).x)).toEqual([-x, x]);
});

test('a ray meets the nearest tile or collider on its layers', () => {
  const world = arena();
  const tiles = world.spawn(Transform, SolidTiles({ columns: 3, cells: [0, 0, 1, 2, 0, 0] }));
  const ball = world.spawn(Transform({ x: 10, y: 8 }), Collider({ radius: 2, layer: 2 }));
  expect(kit.raycast(world, [-32, 8], [96, 8])).toMatchObject({ entity: ball, x: 8 });
  expect(kit.raycast(world, [-32, 8], [96, 8], { mask: 1 })).toMatchObject({ entity: tiles, x: 32 });
  expect([kit.raycast(world, [2, 0], [2, 64]).y, kit.raycast(world, [2, 64], [2, 0])]).toEqual([
    16,
    undefined,
  ]);
});

test('the components of several tweens plugins add up, and each tween still takes one step in a tick', () => {
  const library = { name: 'library', plugins: [kit.tweens(Velocity)] };
  const world = createWorld({ plugins: [kit.tweens(), library, kit.tweens(Collider)] });
  const box = world.spawn(Velocity, Collider({ width: 0 }));
  kit.tween(world, box, Velocity, { to: { x: 8 }, ticks: 4, easing: 'linear' });
  kit.tween(world, box, Collider, { to: { width: 40 }, ticks: 4, easing: 'linear' });
  world.tick();
  expect([world.get(box, Velocity).x, world.get(box, Collider).width]).toEqual([2, 10]);
});

test('tweens play their steps and repeats, and mix colours', () => {
  const world = createWorld({ plugins: [kit.tweens()] });
  const box = world.spawn(Transform, Shape({ color: 0xff0000 }));
  kit.tween(
    world,
    box,
    Transform,
    [{ to: { x: 8 }, ticks: 2, easing: 'quadIn' }, { ticks: 1 }, { to: { x: 0 }, ticks: 1 }],
    { repeat: 1 },
  );
  kit.tween(world, box, Shape, [{ to: { color: 0x0000ff }, ticks: 18 }]);
  expect(Array.from({ length: 9 }, () => world.tick() ?? world.get(box, Transform).x)).toEqual([
    2, 8, 8, 0, 2, 8, 8, 0, 0,
  ]);
  expect(world.get(box, Shape).color).toBe(0x800080);
});

test.each(['quad', 'cubic', 'quart', 'sine', 'circ', 'back', 'elastic', 'bounce'])(
  '%s easings have no jumps',
  (name) => {
    for (const easing of ['In', 'Out', 'InOut'].map((ends) => name + ends)) {
      const steps = Array.from({ length: 1000 }, (_, i) =>
        Math.abs(kit.ease(easing, (i + 1) / 1000) - kit.ease(easing, i / 1000)),
      );
      expect(Math.max(...steps)).toBeLessThan(0.05);
    }
  },
);

test('a pushed scene pauses timers, and each scene takes its entities with it', async () => {
  const Ring = event('Ring');
  const enter = (_, { world }) => [
    kit.every(world, 3, Ring),
    kit.after(world, 4, Ring),
    world.spawn(kit.Lifetime({ ticks: 2 })),
  ];
  const plugins = [
    kit.timers(),
    kit.scenes({ play: { enter }, menu: { enter: (_, { world }) => world.spawn(Transform) }, end: {} }),
  ];
  const run = await headless(defineGame({ plugins, init: ({ world }) => world.spawn(kit.Persistent) }));
  const rings = (ticks) => Array.from({ length: ticks }, () => run.tick().world.read(Ring).length).join('');
  expect(rings(2)).toBe('00');
  kit.pushScene(run.world, 'menu');
  expect([rings(5), run.world.entityCount]).toEqual(['10000', 4]);
  kit.popScene(run.world);
  expect([rings(5), run.world.entityCount]).toEqual(['01010', 2]);
  kit.goToScene(run.world, 'end');
  expect([rings(3), run.world.entityCount]).toEqual(['000', 1]);
});

test('the camera keeps to its bounds, settles after a shake, and is picked through', async () => {
  const run = await headless(defineGame({ plugins: [kit.cameraRig()] }));
  const { world } = run;
  const hero = world.spawn(
    Transform({ x: 1000, y: 100 }),
    Collider,
    kit.CameraTarget({ bounds: [0, 0, 2000, 2000] }),
  );
  const hills = world.spawn(Transform, kit.Parallax({ x: 0.25 }));
  kit.shake(world, 9, 5);
  expect(run.tick().world.resource(Camera).x).not.toBe(1000);
  expect(run.tick(5).world.resource(Camera).y).toBeCloseTo(300);
  expect(world.get(hills, Transform).x).toBeCloseTo(450);
  expect([400, 420].map((x) => kit.pick(run.moveMouse([x, 100]).tick().world))).toEqual([hero, undefined]);
});

test('a nine-slice keeps its corners', () => {
  const parts = kit.nineSlice('panel', [0, 0, 100, 50], 4).children;
  expect([parts[4], parts[8]]).toMatchObject([
    { x: 4, width: 92, height: 42 },
    { x: 96, y: 46, width: 4, frame: 8 },
  ]);
});

test('a snapshot in another world plays on alike', () => {
  const make = () =>
    createWorld({ plugins: [kit.physics({ gravity: 500 }), kit.tweens(), kit.particles(), kit.cameraRig()] });
  const [world, other] = [make(), make()];
  world.spawn(
    Transform({ y: 40 }),
    Collider({ width: 500 }),
    Solid,
    kit.Emitter({ effect: sparks, perSecond: 120 }),
  );
  for (let i = 0; i < 9; i++)
    kit.tween(world, body(world, { x: i * 9 }, {}, { mass: 1 }), Transform, [
      { to: { rotation: 90 }, ticks: 40 },
    ]);
  kit.shake(world, 4, 40);
  world.tick(25);
  restore(other, structuredClone(snapshot(world)));
  for (const it of [world, other]) it.tick(30);
  expect(hash(other)).toBe(hash(world));
  const { count, data } = world.get(world.query(Drawing)[0], Drawing).node;
  expect([count, new Set(data.filter((_, i) => i < count * 6 && i % 6 === 2)).size]).toEqual([20, 20]);
});

test('a pause at any tick loses no collision, and scenes are given the state', async () => {
  const play = {
    enter(_, { world }) {
      world.spawn(Transform, Collider({ radius: 5 }), Velocity({ x: 120 }));
      world.spawn(Transform({ x: 25 }), Collider({ radius: 5 }));
    },
    update(state, { world, keys }) {
      state.hits += world.read(kit.CollisionEnter).length;
      if (keys.pressed('P')) kit.pushScene(world, 'paused');
    },
  };
  const paused = {
    update(state, { world, keys }) {
      state.strays += world.read(kit.CollisionEnter).length;
      if (keys.pressed('P')) kit.popScene(world);
    },
  };
  const game = defineGame({
    init: () => ({ hits: 0, strays: 0 }),
    plugins: [kit.physics(), kit.scenes({ play, paused })],
  });
  for (let ticks = 0; ticks < 13; ticks++) {
    const run = (await headless(game)).tick(ticks).tap('P').tick(10).tap('P').tick(30);
    expect([ticks, run.state]).toEqual([ticks, { hits: 1, strays: 0 }]);
  }
});

test.each([
  ['timers()', (world) => kit.after(world, 1, event('Ring'))],
  ['tweens()', (world) => kit.tween(world, 1, Transform, { ticks: 1 })],
  ['particles()', (world) => kit.burst(world, sparks, [0, 0], 1)],
  ['cameraRig()', (world) => kit.shake(world, 1)],
  ['clips()', (world) => kit.playClip(world, 1, 'walk')],
  ['scenes(', (world) => kit.goToScene(world, 'play')],
])('a forgotten %s is named', (plugin, use) => {
  expect(() => use(createWorld())).toThrow(`This needs ${plugin}`);
});

test.each([
  ['above', [8, -20], [8, 40], 0],
  ['above, at a slant', [-10, -20], [26, 20], 0],
  ['below', [8, 40], [8, -20], undefined],
  ['the side', [-20, 4], [20, 12], undefined],
])('a ray from %s treats a one-way solid as it does a one-way tile', (_, from, to, y) => {
  const hits = [
    [Transform({ x: 8, y: 8 }), Collider, Solid({ oneWay: true })],
    [Transform, SolidTiles({ columns: 1, cells: [2] })],
  ].map((parts) => {
    const world = arena();
    world.spawn(...parts);
    return kit.raycast(world, from, to)?.y;
  });
  expect(hits).toEqual([y, y]);
});

test('a map may not take the name of a sprite, and a plain image is no map', async () => {
  const sprites = { dot: { width: 1, height: 1, data: new Uint8ClampedArray(4) } };
  await expect(headless(defineGame({ assets: { sprites, maps: { dot: 'dot.tmx' } } }))).rejects.toThrow(
    'are named "dot"',
  );
  const onload = (_, { world }) => kit.spawnMap(world, 'dot');
  await expect(
    headless(defineGame({ assets: { sprites }, plugins: [kit.tiledMaps()], onload })),
  ).rejects.toThrow('"dot" is a plain image');
});

test('a component that is only asked about gets no warning, also after a restore', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const run = (await headless(defineGame({ update: (_, { world }) => world.query(Body) }))).tick();
  restore(run.world, snapshot(run.world));
  run.tick();
  expect(warn.mock.calls).toEqual([]);
});

const Wait = job('Wait', {
  stepsPerTick: 1,
  start() {},
  advance: () => false,
  progress: () => 0,
  finish() {},
});
test.each([
  ['Velocity', 'physics()', Velocity, kit.physics()],
  ['Body', 'physics()', Body, kit.physics()],
  ['Lifetime', 'timers()', kit.Lifetime({ ticks: 9 }), kit.timers()],
  ['Emitter', 'particles()', kit.Emitter({ effect: sparks }), kit.particles()],
  ['CameraTarget', 'cameraRig()', kit.CameraTarget, kit.cameraRig()],
  ['Parallax', 'cameraRig()', kit.Parallax, kit.tiledMaps()],
  ['SpriteJob', 'spriteGen()', generated('o'), spriteGen()],
  ['Wait', 'Wait.plugin', Wait, Wait.plugin],
])('%s without %s gets one warning', async (name, call, part, plugin) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const plugins of [[plugin], []])
    (await headless(defineGame({ plugins, init: ({ world }) => world.spawn(Transform, part) })))
      .tick()
      .tick();
  expect(warn.mock.calls).toEqual([[`${name} does nothing without ${call} among the game's plugins.`]]);
});

test('a tween takes one step and any colour, a radius makes a circle, and mistakes are named', () => {
  const world = createWorld({ plugins: [kit.tweens(), kit.timers()] });
  const it = world.spawn(Transform, Shape({ radius: 5, color: 'blue' }));
  kit.tween(world, it, Shape, { to: { color: 'red' }, ticks: 2 });
  world.tick(2);
  expect(world.get(it, Shape)).toMatchObject({ shape: 'circle', color: 0xff0000 });
  expect(() => kit.tween(world, it, Transform, { to: { x: '+=5' }, ticks: 2 })).toThrow('Give a number');
  expect(() => kit.after(world, 2, () => {})).toThrow('takes an event');
});

test('a body that loses its collider falls through the floor', () => {
  const world = arena(3600);
  world.spawn(Transform({ y: 16 }), Collider, Solid);
  const hero = body(world, {});
  world.tick();
  expect(world.get(hero, Body).grounded).toBe(true);
  world.remove(hero, Collider);
  world.tick(4);
  expect(world.get(hero, Transform).y).toBeCloseTo(1 + 2 + 3 + 4);
  expect(world.get(hero, Body)).toMatchObject({ grounded: false, floor: 0 });
});

test('a timer too long to count is refused, and does not fire at once', () => {
  const world = createWorld({ plugins: [kit.timers()] });
  expect(() => kit.after(world, Infinity, event('Never'))).toThrow("can't count as far as Infinity");
});

test('an edited effect shows at its next burst, and keeps the particles in flight', () => {
  const world = createWorld({ plugins: [kit.particles()] });
  kit.burst(world, sparks, [0, 0], 3);
  world.tick();
  kit.burst(world, { ...sparks, colors: ['lime'], z: 2 }, [0, 0], 4);
  const [pool, ...others] = world.query(Drawing);
  const { colors, count } = world.get(pool, Drawing).node;
  expect([colors[0], count, world.get(pool, Transform).z, others]).toEqual([0x00ff00, 7, 2, []]);
  const nodes = [1, 2].map(() => {
    kit.burst(world, { ...sparks, colors: [[1, 0, 0, 1]] }, [0, 0], 1);
    return world.get(pool, Drawing).node;
  });
  expect(nodes[1]).toBe(nodes[0]);
});

test('the harness names a misspelt button and a missing map', async () => {
  const run = await headless(defineGame({}));
  expect(() => run.click([0, 0], 'left')).toThrow('Unknown mouse button "left". Did you mean "Left"?');
  expect(() => run.gamepad('Strat', 1)).toThrow('Did you mean "Start"?');
  await expect(headless(defineGame({ assets: { maps: { one: 'one.tmx' } } }))).rejects.toThrow(
    'the map "one"',
  );
});
