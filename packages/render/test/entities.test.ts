import { ChildOf, createRandom, createWorld, hash, Picture, restore, snapshot } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Camera,
  createFrameBuilder,
  Hidden,
  multiply,
  nodes,
  rememberPositions,
  rotate,
  ScreenSpace,
  Shape,
  Sprite,
  scale,
  Transform,
  translate,
} from '../src/index.ts';

const image = (width, height) => ({ width, height, data: new Uint8Array(width * height * 4) });
const PICTURES = [image(6, 6), image(240, 20), undefined];
const NAMES = ['dot', 'strip', 'odd', 'tall', ''];

function builderWithImages() {
  const builder = createFrameBuilder();
  builder.addImage('dot', image(8, 4));
  builder.addImage('strip', { image: image(12, 4), frames: 3 });
  builder.addImage('odd', {
    image: image(300, 40),
    frames: [
      [0, 0, 2, 3],
      [0, 0, 300, 40],
    ],
  });
  builder.addImage('tall', image(3, 2100));
  return builder;
}

/** What the documentation says is drawn, an entity at a time, with nothing kept between frames. */
function plainScene(world, before, alpha) {
  const jump = 200 / world.resource(Camera).zoom;
  function transformOf(entity) {
    const now = world.get(entity, Transform);
    const past = before.get(entity);
    if (!past || !(Math.abs(now.x - past.x) + Math.abs(now.y - past.y) < jump)) return now;
    const turn = ((((now.rotation - past.rotation) % 360) + 540) % 360) - 180;
    const [x, y] = ['x', 'y'].map((axis) => past[axis] + (now[axis] - past[axis]) * alpha);
    return { ...now, x, y, rotation: now.rotation - turn * (1 - alpha) };
  }
  function placeOf(entity) {
    if (!entity) return { transform: scale(1), z: 0, screen: false, hidden: false };
    const place = placeOf(world.parent(entity));
    place.hidden ||= world.has(entity, Hidden);
    if (world.has(entity, ScreenSpace) && !place.screen)
      Object.assign(place, { screen: true, transform: scale(1) });
    if (!world.has(entity, Transform)) return place;
    const { x, y, z, rotation, scaleX, scaleY } = transformOf(entity);
    const transform = multiply(place.transform, translate(x, y), rotate(rotation), scale(scaleX, scaleY));
    return { ...place, transform, z: place.z + z };
  }
  function shapeOf(entity) {
    const { width, height, color, opacity } = world.get(entity, Shape);
    return nodes.rect([-width / 2, -height / 2, width, height], { color, opacity });
  }
  function spriteOf(entity) {
    const { image, frame, tint, opacity, additive, flipX, flipY, anchorX, anchorY } = world.get(
      entity,
      Sprite,
    );
    const picture = world.has(entity, Picture) && world.get(entity, Picture);
    if (!image && !picture?.image) return nodes.branch([]);
    const style = { frame, color: tint, opacity, additive, anchor: [anchorX, anchorY] };
    const transform = scale(flipX ? -1 : 1, flipY ? -1 : 1);
    return nodes.branch([nodes.sprite(image || picture, [0, 0], style)], { transform });
  }
  const drawn = (component, toNode) =>
    world.query(Transform, component).flatMap((entity) => {
      const { hidden, ...style } = placeOf(entity);
      return hidden ? [] : [nodes.branch([toNode(entity)], style)];
    });
  return { nodes: [...drawn(Shape, shapeOf), ...drawn(Sprite, spriteOf)] };
}

/** From back to front: each quad's page, then its corners. */
function numbersOf({ order, vertices, batches }) {
  const words = new Uint32Array(vertices.buffer);
  return batches.flatMap(({ page, start, count }) =>
    Array.from({ length: count }, (_, i) => {
      const first = (order?.[start + i] ?? start + i) * 16;
      return [
        page,
        ...[0, 4, 8, 12].flatMap((at) => [
          ...vertices.slice(first + at, first + at + 2),
          ...words.slice(first + at + 2, first + at + 4),
        ]),
      ];
    }).flat(),
  );
}

/** Whatever a game can do to an entity, through the world or straight in a column. */
function changesOf(world, random) {
  // Some games never take a column from its store, some take it late, and some at once. They keep what they take.
  const taking = random.pick([0, 0, 0.03, 0.3]);
  const write = (component, field, value) => {
    let column;
    return (entity) => {
      if (!world.has(entity, component)) return;
      const next = value(world.get(entity, component)[field]);
      if (column ? column.length !== world.store(Transform).x.length : random.chance(taking))
        column = world.store(component)[field];
      if (column) column[entity] = next;
      else world.set(entity, component, { [field]: next });
    };
  };
  const toggle = (component, values) => (entity) =>
    world.has(entity, component) ? world.remove(entity, component) : world.add(entity, component(values?.()));
  const place = () => ({ x: random.range(-2000, 2800), y: random.range(-1500, 2100) });
  return [
    ...['x', 'y'].flatMap((axis) =>
      [150, 150, 2000].map((far) => write(Transform, axis, (old) => old + random.range(-far, far))),
    ),
    ...['scaleX', 'scaleY'].map((axis) => write(Transform, axis, () => random.pick([-2, 0.5, 1, 3, 90]))),
    write(Transform, 'rotation', () => random.pick([0, random.range(-400, 400)])),
    write(Transform, 'z', () => random.int(-2, 2)),
    ...['anchorX', 'anchorY'].map((axis) =>
      write(Sprite, axis, () => random.pick([0, 0.3, 0.5, 1, -60, 90])),
    ),
    ...['flipX', 'flipY', 'additive'].map((flag) => write(Sprite, flag, (old) => !old)),
    ...['frame', 'tint'].map((field) => write(Sprite, field, () => random.pick([0, 1, random.u32()]))),
    write(Sprite, 'opacity', () => random.next()),
    write(Sprite, 'image', () => random.pick(NAMES)),
    write(Picture, 'image', () => random.pick(PICTURES)),
    write(Picture, 'frames', () => random.int(1, 3)),
    toggle(Hidden),
    toggle(ScreenSpace),
    toggle(Transform, place),
    toggle(Shape, () => ({ width: random.int(1, 90), color: random.u32(), opacity: 0.5 })),
    toggle(Sprite, () => ({ image: random.pick(NAMES) })),
    toggle(Picture, () => ({ image: random.pick(PICTURES) })),
    (entity) => world.remove(entity, ChildOf),
    (entity) => {
      const parent = random.pick(world.entities());
      let above = parent;
      while (above && above !== entity) above = world.parent(above);
      if (!above) world.add(entity, ChildOf({ parent }));
    },
    (parent) =>
      world.spawn(ChildOf({ parent }), Transform({ x: 9, y: -20 }), Sprite({ image: random.pick(NAMES) })),
    () => world.spawn(Transform(place()), Sprite({ image: 'dot' })),
    (entity) => entity > 1 && world.despawn(entity),
  ];
}

// Few sprites leave each one's own size to decide what is culled, and ids that lie far apart are read another way.
test.each([
  [3, 0, 70],
  [60, 0, 12],
  [40, 45, 6],
])(
  '%i entities, %i ids apart, draw what a plain reference does, whatever happens to them',
  (count, gap, numRuns) => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const [builder, world, empty] = [builderWithImages(), createWorld(), createWorld()];
      const changes = changesOf(world, random);
      for (let i = 0; i < count; i++) {
        world.spawn(
          Transform({ x: random.range(-500, 1300), y: random.range(-500, 1100) }),
          Sprite({ image: 'dot' }),
        );
        for (let filler = random.int(0, 2 * gap); filler > 0; filler--) world.spawn();
      }
      const saved = snapshot(world);
      const changeSome = () => {
        for (let i = 0; i < count; i++) {
          if (world.entityCount === 0) world.spawn();
          const candidates = random.chance(0.8) ? world.query(Sprite) : [];
          random.pick(changes)(random.pick(candidates.length > 0 ? candidates : world.entities()));
        }
      };
      let kept = saved;
      for (let frame = 0; frame < 20; frame++) {
        const camera = {
          x: random.range(0, 800),
          y: 300,
          zoom: random.pick([0.4, 1, 3]),
          rotation: random.pick([0, 33]),
        };
        for (const it of [world, empty]) it.setResource(Camera, camera);
        const before = new Map(
          world.query(Transform).map((entity) => [entity, world.get(entity, Transform)]),
        );
        rememberPositions(world);
        changeSome();
        world.tick();
        if (random.chance(0.1)) kept = snapshot(world);
        if (random.chance(0.1)) {
          restore(world, random.pick([saved, kept]));
          world.setResource(Camera, camera);
          before.clear();
        }
        if (random.chance(0.2)) changeSome();
        if (random.chance(0.05)) world.reserve(random.int(0, 5000));
        if (random.chance(0.05)) builder.reset();
        const alpha = random.pick([0, 0.3, 1]);
        const hashBefore = frame === 19 && hash(world);
        const actual = numbersOf(builder.build(world, { alpha }));
        const expected = numbersOf(builder.build(empty, plainScene(world, before, alpha)));
        expect(actual.length).toBe(expected.length);
        // Pages, texture coordinates and colours are every number but each corner's first two.
        const tolerance = (i) =>
          (i % 17) % 4 === 1 || (i % 17) % 4 === 2 ? 0.02 + Math.abs(expected[i]) * 1e-6 : 0;
        expect(actual.findIndex((value, i) => !(Math.abs(value - expected[i]) <= tolerance(i)))).toBe(-1);
        if (hashBefore) expect(hash(world)).toBe(hashBefore);
      }
    });
    fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
  },
);

test('more writes than the log holds are all seen, as are those to a second world', () => {
  const builder = builderWithImages();
  const worlds = [createWorld(), createWorld()];
  for (const world of worlds) {
    for (let i = 0; i < 2; i++) world.spawn(Transform({ y: 9 }), Sprite({ image: 'dot', anchorX: 0 }));
    rememberPositions(world);
  }
  const rightEdge = (world) => builder.build(world).vertices[4];
  const [world, other] = worlds;
  expect(rightEdge(world)).toBe(8);
  world.set(1, Sprite, { image: 'tall' });
  world.set(1, Transform, { scaleX: 5 });
  for (let i = 0; i < 20_000; i++) world.add(2, Transform, Sprite({ image: 'dot' }));
  expect([world, other, world].map(rightEdge)).toEqual([15, 8, 15]);
});

test('an unknown image is named in every frame, until it is mended', () => {
  const [builder, world] = [builderWithImages(), createWorld()];
  const entities = [1, 2].map(() => world.spawn(Transform({ y: 9 }), Sprite({ image: 'dot', anchorX: 0 })));
  builder.build(world);
  world.set(entities[0], Sprite, { image: 'dots' });
  world.set(entities[1], Sprite, { image: 'tall' });
  for (let i = 0; i < 2; i++) expect(() => builder.build(world)).toThrow('Unknown sprite "dots"');
  builder.addImage('dots', image(5, 5));
  const { vertices } = builder.build(world);
  expect([vertices[4], vertices[20]]).toEqual([5, 3]);
});

test('a family may be any depth, with parents younger than their children', () => {
  const world = createWorld();
  let child = world.spawn(Transform({ y: 50 }), Sprite({ image: 'dot', anchorX: 0 }));
  for (let i = 0; i < 20_000; i++) {
    const parent = world.spawn(Transform({ x: 1 / 64 }));
    world.add(child, ChildOf({ parent }));
    child = parent;
  }
  expect(builderWithImages().build(world).vertices[0]).toBe(20_000 / 64);
});

test('an unknown image is named at once, even out of view, unless its sprite is hidden', () => {
  const [builder, world] = [builderWithImages(), createWorld()];
  const entity = world.spawn(Transform({ x: 1e6 }), Sprite({ image: 'dot' }));
  builder.build(world);
  builder.removeImage('dot');
  expect(() => builder.build(world)).toThrow('Unknown sprite "dot"');
  world.add(entity, Hidden);
  expect(builder.build(world).quads).toBe(0);
});

test('a sprite that has just left the view is still drawn on its way out', () => {
  const [builder, world] = [builderWithImages(), createWorld()];
  const entity = world.spawn(Transform({ x: 780, y: 9 }), Sprite({ image: 'dot', anchorX: 0 }));
  rememberPositions(world);
  world.store(Transform).x[entity] = 960;
  world.tick();
  expect([...builder.build(world, { alpha: 0.1 }).vertices.slice(0, 1)]).toEqual([798]);
});

test('a Picture is cut anew when only its number of frames changes', () => {
  const [builder, world] = [builderWithImages(), createWorld()];
  const entity = world.spawn(Transform({ y: 9 }), Sprite({ anchorX: 0 }), Picture({ image: image(12, 2) }));
  const widths = [1, 3, 2].map((frames) => {
    world.store(Picture).frames[entity] = frames;
    return builder.build(world).vertices[4];
  });
  expect(widths).toEqual([12, 4, 6]);
});

test('thousands of sprites keep their order, and one far giant among them is found', () => {
  const [builder, world, empty] = [builderWithImages(), createWorld(), createWorld()];
  const random = createRandom(1);
  const entities = Array.from({ length: 3000 }, (_, tint) =>
    world.spawn(
      Transform({ x: random.range(-900, 1700), y: random.range(0, 600) }),
      Sprite({ image: 'dot', tint }),
    ),
  );
  for (const giant of [0, 1023, 1024, 2999].map((index) => entities[index])) {
    world.set(giant, Transform, { x: 9000, scaleX: 2200 });
    const colorsOf = (frame) => numbersOf(frame).filter((_, i) => i % 17 === 4);
    const colors = colorsOf(builder.build(world));
    expect(colors).toContain(giant - 1);
    expect(colors).toEqual(colorsOf(builder.build(empty, plainScene(world, new Map(), 1))));
    world.set(giant, Transform, { scaleX: 1 });
  }
});
