import { component, createWorld, f32, hash, restore, snapshot, str } from '@tickwork/ecs-core';
import { describe, expect, test } from 'vitest';
import * as fx from '../src/effects/index.ts';
import {
  createFrameBuilder,
  createGfx,
  Drawing,
  Hidden,
  nodes,
  Shape,
  Transform,
  worldPointAt,
} from '../src/index.ts';

const PLAIN = 'vec4 effect(vec2 uv) { return source(uv); }';

function frameOf(paint = (_gfx) => {}, world = createWorld()) {
  const gfx = createGfx();
  paint(gfx);
  return createFrameBuilder().build(world, gfx);
}
const steps = (frame) => frame.effects.passes.map((pass) => pass.name ?? pass.kind);
const materials = ({ batches }) =>
  batches.flatMap((batch) => batch.materials.map(({ shaders }) => shaders.map(({ name }) => name)));

describe('frames', () => {
  test('without an effect, or with idle ones only, take the plain path', () => {
    const world = createWorld();
    world.spawn(Transform, Shape, fx.Flash({ amount: 0 }), fx.CastsShadow);
    world.spawn(fx.Bloom, Hidden);
    const frame = frameOf((gfx) => gfx.effect(fx.Blur({ radius: 0 }), false), world);
    expect([frame.effects, frame.quads]).toEqual([undefined, 1]);
  });

  test('are lists of passes: the world, its light, its effects, screen space, and the effects over all', () => {
    const world = createWorld();
    world.spawn(fx.Crt({ includeUi: true }), fx.Vignette({ strength: 0.25 }));
    world.spawn(fx.Shockwave);
    world.spawn(Transform({ z: -1 }), fx.ColorGrade);
    const frame = frameOf((gfx) => {
      gfx.rect([0, 0, 9, 9], { screen: true });
      gfx.effect(fx.Pixelate(), fx.Ambient());
    }, world);
    expect(steps(frame).join(' ')).toBe('quads light Copy ColorGrade Shockwave Vignette Pixelate quads Crt');
    expect(frame.effects.passes[5]).toMatchObject({ values: { strength: 0.25 } });
    expect(structuredClone(frame.effects)).toEqual(frame.effects);
  });

  test("apply a child's materials before its parent's, and an entity's in a fixed order", () => {
    const world = createWorld();
    const node = nodes.rect([0, 0, 9, 9], { effect: [fx.Flash(), fx.Greyscale()] });
    world.spawn(Transform, Drawing({ node }), fx.Dissolve, fx.PaletteSwap);
    expect(materials(frameOf(undefined, world))).toEqual([['Flash', 'Greyscale', 'PaletteSwap', 'Dissolve']]);
  });

  test('share one pass among hundreds of outlined shapes, and one call among lights without shadows', () => {
    const frame = frameOf((gfx) => {
      for (let i = 0; i < 300; i++)
        gfx.circle([i, i], 9, { effect: [fx.Outline({ thickness: 1 + (i % 3) }), fx.Light({ x: i })] });
    });
    expect(frame.batches).toHaveLength(2);
    expect(frame.effects.passes.find(({ kind }) => kind === 'light').groups).toMatchObject([{ lights: 300 }]);
  });

  test("leave out the Camera's picture only when viewports hide all of it", () => {
    const onCanvas = (secondX) =>
      frameOf((gfx) => {
        gfx.rect([0, 0, 9, 9]);
        for (const x of [0, secondX]) gfx.effect(fx.Viewport({ x, width: 400, height: 600 }));
      })
        .effects.passes.filter(({ target }) => target === 0)
        .flatMap(({ batches }) => batches)
        .reduce((sum, { count }) => sum + count, 0);
    expect([onCanvas(400), onCanvas(401)]).toEqual([2, 3]);
  });

  test('change nothing in the world, and come out the same from a restored one that has never met the effects', () => {
    const world = createWorld();
    const node = nodes.circle([9, 9], 9, {
      effect: [fx.Gradient(), fx.Mask({ node: nodes.rect([0, 0, 9, 9]) })],
    });
    world.spawn(Transform, Drawing({ node }), fx.Outline, fx.CastsShadow);
    world.spawn(Transform({ x: 40 }), fx.Light, fx.Bloom({ radius: 9 }), fx.Viewport);
    const before = hash(world);
    const copy = createWorld();
    restore(copy, structuredClone(snapshot(world)));
    expect(frameOf(undefined, copy).effects).toEqual(frameOf(undefined, world).effects);
    expect([hash(world), hash(copy)]).toEqual([before, before]);
  });

  test('use the latest shader of a name for what was stored under an earlier one', () => {
    const Old = fx.material('Reloaded', { gone: f32, kept: f32 }, PLAIN);
    const stored = structuredClone(nodes.rect([0, 0, 9, 9], { effect: Old({ kept: 7 }) }));
    fx.material('Reloaded', { kept: f32, fresh: f32(3) }, `${PLAIN} // new`);
    expect(frameOf((gfx) => gfx.node(stored)).batches[0].materials[0].shaders[0].code).toContain('new');
    expect(fx.effectsOf(createWorld(), [stored])[0].values).toEqual({ kept: 7, fresh: 3 });
  });

  test("ignore a game's own component that shares an effect's name", () => {
    const world = createWorld();
    world.spawn(Transform, Shape, component('Flash', { ticks: f32 }), component('Viewport', {}));
    expect([frameOf(undefined, world).effects, worldPointAt(world, [1, 2])]).toEqual([undefined, [1, 2]]);
  });
});

test('a point is found through the viewport that is in front', () => {
  const world = createWorld();
  const hero = world.spawn(Transform({ x: 1000, y: 2000 }));
  const half = world.spawn(
    fx.Viewport({ width: 400, height: 600, follow: world.ref(hero), zoom: 2, rotation: 90 }),
  );
  const map = fx.Viewport({ x: 300, width: 200, height: 100, zoom: 0.125, z: -2 });
  world.spawn(map);
  world.spawn(fx.Viewport({ width: 800, height: 600, z: 9 }), Hidden);
  const points = [
    [220, 300],
    [410, 50],
    [600, 300],
  ];
  expect(points.map((point) => worldPointAt(world, point))).toEqual([
    [1000, 2010],
    [80, 0],
    [600, 300],
  ]);
  expect([fx.viewportAt(world, [350, 50]), fx.viewportAt(world, [600, 300])]).toEqual([half, undefined]);
  expect(points.map((point) => fx.throughViewport(world, map, point))).toEqual([
    undefined,
    [80, 0],
    undefined,
  ]);
});

test.each([
  [() => fx.Flash({ amont: 1 }), 'Unknown Flash field "amont". Did you mean "amount"?'],
  [
    () =>
      frameOf((gfx) =>
        gfx.rect([0, 0, 9, 9], { effect: fx.material('Worn', { grain: fx.imageField('nose') }, PLAIN)() }),
      ),
    'In Worn.grain: Unknown sprite "nose"',
  ],
  [() => fx.Flash({ amount: '1' }), 'Flash.amount takes a number, not the string 1.'],
  [() => fx.Blending({ mode: 'multipy' }), 'Did you mean "multiply"?'],
  [() => fx.Gradient({ colors: 'red' }), 'Expected a list of up to 256 colours'],
  [() => fx.Layers({ names: 'map' }), 'Layers are a list of names'],
  [() => fx.blankImage(10.5, 0), 'not 10.5×0'],
  [() => fx.material('Bad', {}, 'void main() {}'), 'needs a function "vec4 effect(vec2 uv)"'],
  [() => fx.material('Bad', { name: str }, PLAIN), "A shader can't read Bad.name."],
  [
    () => fx.material('Bad', {}, `\nuniform float time;\n${PLAIN}`),
    'Bad, line 2: leave out "uniform float time;"',
  ],
  [() => frameOf((gfx) => gfx.effect(fx.Bloom)), 'Call Bloom to make an effect of it: Bloom().'],
  [() => frameOf((gfx) => gfx.effect(Transform())), 'Transform is not an effect.'],
  [() => frameOf((gfx) => gfx.effect(fx.Mask())), 'A Mask needs a node'],
  [() => frameOf((gfx) => gfx.effect(fx.DrawInto({ image: 'paper' }))), 'Unknown sprite "paper"'],
  [() => frameOf((gfx) => gfx.effect(fx.Trail())), 'use Ribbon'],
])('a mistake is named: %#', (work, message) => expect(work).toThrow(message));
