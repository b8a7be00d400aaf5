import { describe, expect, test } from 'vitest';
import {
  Ambient,
  Bloom,
  CastsShadow,
  Fade,
  Gradient,
  Iris,
  Light,
  material,
  Viewport,
} from '../src/effects.ts';
import {
  colorField,
  createFrameBuilder,
  createWorld,
  defineGame,
  hash,
  restore,
  snapshot,
  Transform,
} from '../src/index.ts';
import * as kit from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

describe('scenes', () => {
  const scene = (name) => ({
    update: (state) => state.updates.push(name),
    draw: (_, gfx) => gfx.text(name, [0, 0]),
  });
  const game = defineGame({
    init: () => ({ updates: [] }),
    plugins: [kit.scenes({ a: scene('a'), b: scene('b'), c: scene('c') })],
    draw: (_, gfx) => gfx.text('game', [0, 0]),
  });
  const moment = (run) =>
    `${kit.currentScene(run.world)} ${run.effects()[0]?.values.progress.toFixed(2) ?? 'none'}`;
  const film = (run, ticks) => Array.from({ length: ticks }, () => moment(run.tick()));

  test('draw after the game, the lowest first', async () => {
    const run = (await headless(game)).tick();
    kit.pushScene(run.world, 'b');
    expect(run.tick().texts()).toEqual(['game', 'a', 'b']);
  });

  test('change under the cover of a transition, which holds the old update and then leaves no trace', async () => {
    const run = (await headless(game)).tick();
    kit.goToScene(run.world, 'b', { transition: Iris({ color: 'red' }), ticks: 6 });
    expect(film(run, 7)).toEqual(['a 0.25', 'a 0.75', 'b 1.00', 'b 0.75', 'b 0.25', 'b 0.00', 'b none']);
    expect(run.state.updates.join('')).toBe('abbbb');
  });

  test('a transition survives a snapshot, and a later request takes its place', async () => {
    const run = (await headless(game)).tick();
    kit.goToScene(run.world, 'b', { transition: Fade(), ticks: 8 });
    const saved = structuredClone(snapshot(run.tick(2).world));
    const original = film(run, 8);
    restore(run.world, saved);
    expect(film(run, 8)).toEqual(original);
    restore(run.world, saved);
    kit.goToScene(run.world, 'c', { transition: Fade(), ticks: 4 });
    expect(film(run, 2)).toEqual(['c 1.00', 'c 0.50']);
    restore(run.world, saved);
    kit.goToScene(run.world, 'c');
    expect(film(run, 4)).toEqual(['c 0.15', 'c 0.00', 'c none', 'c none']);
  });

  test('a transition needs a progress and a length', async () => {
    const { world } = await headless(game);
    expect(() => kit.goToScene(world, 'b', { transition: Bloom() })).toThrow('a parameter "progress"');
    expect(() => kit.popScene(world, { transition: Fade(), ticks: 0 })).toThrow('2 ticks or more, not 0');
  });
});

describe('particles', () => {
  const still = { name: 'still', colors: ['white'], sizes: [4], lifeTicks: [60, 60], speed: [0, 0] };
  function quadsOf(world) {
    const { quads, vertices } = createFrameBuilder().build(world);
    return Array.from({ length: quads }, (_, i) => {
      const [x, y, , , nextX, nextY, , , farX] = vertices.subarray(i * 16);
      return {
        x: (x + farX) / 2,
        angle: (Math.atan2(nextY - y, nextX - x) * 180) / Math.PI,
      };
    });
  }
  function gaps(world) {
    const xs = quadsOf(world)
      .map(({ x }) => x)
      .sort((a, b) => a - b);
    return xs.slice(1).map((x, i) => x - xs[i]);
  }

  test.each([
    [1200, 1.5, {}],
    [100, 18, {}],
    [1200, 1.5, { spin: [0, 90], lifeTicks: [5, 5] }],
  ])('%i a second lie %f apart behind a fast emitter, also after a restore', async (perSecond, gap, more) => {
    const run = await headless(defineGame({ plugins: [kit.particles(), kit.physics()] }));
    const effect = { ...still, ...more };
    run.world.spawn(Transform({ y: 300 }), kit.Velocity({ x: 1800 }), kit.Emitter({ effect, perSecond }));
    const saved = snapshot(run.tick(10).world);
    const before = gaps(run.world);
    expect(before.length).toBeGreaterThan(14);
    for (const each of before) expect(each).toBeCloseTo(gap, 2);
    const end = hash(run.tick(5).world);
    restore(run.world, saved);
    run.draws();
    expect(gaps(run.world)).toEqual(before);
    expect(hash(run.tick(5).world)).toBe(end);
  });

  test('an emitter that jumps leaves nothing in between', async () => {
    const run = await headless(defineGame({ plugins: [kit.particles(), kit.physics()] }));
    run.world.spawn(
      Transform({ y: 300 }),
      kit.Velocity({ x: 18_000 }),
      kit.Emitter({ effect: still, perSecond: 600 }),
    );
    expect(new Set(quadsOf(run.tick(2).world).map(({ x }) => x))).toEqual(new Set([300, 600]));
  });

  test('turn at their own rates, or face their motion', () => {
    const anglesAfter = (more, ticks) => {
      const world = createWorld({ plugins: [kit.particles()] });
      kit.burst(world, { ...still, spread: [50, 50], ...more }, [400, 300], 40);
      world.tick(ticks);
      return quadsOf(world).map(({ angle }) => angle);
    };
    const turned = anglesAfter({ rotation: [10, 10], spin: [60, 120] }, 30);
    expect([Math.min(...turned), Math.max(...turned)]).toEqual([
      expect.closeTo(42, -0.7),
      expect.closeTo(68, -0.7),
    ]);
    const falling = anglesAfter({ facesMotion: true, speed: [60, 60], angle: [0, 0], gravity: 120 }, 30);
    for (const angle of falling) expect(angle).toBeCloseTo(45, 1);
  });

  test.each([
    [{ frames: [2, 0] }, 'aaabbb'],
    [{ ticksPerFrame: 10 }, 'abcabc'],
    [{ frames: [1, 1, 2], ticksPerFrame: 10 }, 'aabaab'],
  ])('show the frames of %j', (more, expected) => {
    const world = createWorld({ plugins: [kit.particles()] });
    const builder = createFrameBuilder();
    builder.addImage('strip', { image: { width: 12, height: 2, data: new Uint8Array(96) }, frames: 3 });
    kit.burst(world, { ...still, image: 'strip', ...more }, [400, 300], 1);
    const seen = [];
    for (let i = 0; i < 6; i++) {
      world.tick(i === 0 ? 5 : 10);
      seen.push(new Int32Array(builder.build(world).vertices.buffer)[2]);
    }
    expect(seen.map((uv) => 'abc'[[...new Set(seen)].indexOf(uv)]).join('')).toBe(expected);
  });
});

test('the mouse and touches are in the world of the viewport under them', async () => {
  const game = defineGame({
    init({ world }) {
      world.spawn(Viewport({ x: 400, width: 400, height: 600, cameraX: 5000, zoom: 2 }));
      return [];
    },
    update: (seen, { mouse, touches }) => seen.push([mouse.x, mouse.y, touches()[0]?.x]),
  });
  const run = await headless(game);
  run.moveMouse([100, 100]).tick().moveMouse([700, 100]).touch('start', [700, 100]).tick();
  expect(run.state).toEqual([
    [100, 100, undefined],
    [5050, -100, 5050],
  ]);
});

test('solid tiles cast shadows by whole runs, with their slopes and without one-way tiles', () => {
  const shadowsOf = (cells, shapes = undefined) => {
    const world = createWorld();
    world.spawn(Transform({ x: 100, y: 100 }), kit.SolidTiles({ columns: 3, cells, shapes }), CastsShadow);
    world.spawn(Transform({ x: 120, y: 50 }), Light, Ambient);
    const { shadowVertices } = createFrameBuilder()
      .build(world)
      .effects.passes.find(({ kind }) => kind === 'light');
    return Array.from({ length: shadowVertices.length / 36 }, (_, i) =>
      shadowVertices.slice(i * 36 + 2, i * 36 + 6).join(' '),
    ).sort();
  };
  expect(shadowsOf([1, 1, 1, 2, 2, 0])).toEqual(['100 116 100 100', '148 100 148 116', '148 116 100 116']);
  const slope = [
    {
      points: [
        [16, 0],
        [16, 16],
        [0, 16],
      ],
    },
  ];
  expect(shadowsOf([0, 3, 0], Object.assign([], { 3: slope }))).toEqual([
    '132 100 132 116',
    '132 116 116 116',
  ]);
});

test("a tween mixes a material's colour by channel, whatever its name, and says what it can't move", () => {
  const Aura = material('Aura', { glow: colorField('red') }, 'vec4 effect(vec2 uv) { return glow; }');
  const world = createWorld({ plugins: [kit.tweens(Aura, Gradient)] });
  const hero = world.spawn(Aura, Gradient);
  kit.tween(world, hero, Aura, { to: { glow: 'blue' }, ticks: 2 });
  world.tick();
  expect(world.get(hero, Aura).glow).toBe(0x800080);
  expect(() => kit.tween(world, hero, Gradient, { to: { colors: ['red'] }, ticks: 2 })).toThrow(
    'set it in a system',
  );
});
