import { ChildOf, createRandom, createWorld, hash, Picture } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Animation,
  AnimationEnded,
  animation,
  Camera,
  createFrameBuilder,
  createGfx,
  createNodeStore,
  entityNodes,
  Hidden,
  multiply,
  nodes,
  packColor,
  rememberPositions,
  rotate,
  ScreenSpace,
  Shape,
  Sprite,
  scale,
  screenToWorld,
  Transform,
  translate,
  View,
  visit,
  worldToScreen,
  zoomAt,
} from '../src/index.ts';

const image = (width, height = width) => ({
  width,
  height,
  data: new Uint8Array(width * height * 4).fill(255),
});
const dot = image(8, 4);

function setUp(options) {
  const builder = createFrameBuilder();
  builder.addImage('dot', dot);
  builder.addImage('strip', { image: image(12, 4), frames: 3 });
  return { builder, world: createWorld(options) };
}

/** The quads from back to front. */
function quadsOf({ quads, order, vertices }) {
  const words = new Uint32Array(vertices.buffer);
  return Array.from({ length: quads }, (_, i) => {
    const first = (order?.[i] ?? i) * 16;
    const corners = [0, 4, 8, 12].map((at) => [vertices[first + at], vertices[first + at + 1]]);
    return { corners, color: words[first + 3], uvs: [2, 6, 10, 14].map((at) => words[first + at]) };
  });
}

function expectSameQuads(actual, expected) {
  // A flip may list the same corners in another order.
  const flatten = (quads) =>
    quads.flatMap(({ corners, uvs, color }) =>
      corners
        .map((corner, i) => [uvs[i], ...corner, color])
        .sort((a, b) => a[0] - b[0])
        .flat(),
    );
  const [a, b] = [flatten(actual), flatten(expected)];
  expect(a.length).toBe(b.length);
  expect(a.findIndex((value, i) => !(Math.abs(value - b[i]) < 0.02))).toBe(-1);
}

describe('the queue', () => {
  test('sorts as a stable comparison sort does', () => {
    const depth = fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 64),
      fc.constant(-0),
    );
    const { builder, world } = setUp();
    const property = fc.property(
      fc.array(fc.record({ z: depth, screen: fc.boolean() }), { maxLength: 80 }),
      (styles) => {
        const list = styles.map((style, color) => nodes.rect([0, 0, 9, 9], { ...style, color }));
        const expected = list.toSorted((a, b) => a.screen - b.screen || a.z - b.z).map(({ color }) => color);
        expect(quadsOf(builder.build(world, { nodes: list })).map(({ color }) => color)).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('culls what is out of view, and what has no position', () => {
    const { builder, world } = setUp();
    for (const x of [-5, -3, 803, 805, Number.NaN])
      world.spawn(Transform({ x, y: 9 }), Sprite({ image: 'dot' }));
    const scene = {
      nodes: [nodes.circle([-50, 0], 40), nodes.line([0, 900], [9, 900]), nodes.rect([Number.NaN, 0, 5, 5])],
    };
    expect(quadsOf(builder.build(world, scene)).map(({ corners }) => corners[0][0])).toEqual([-7, 799]);
  });

  test('mixed nodes and blend modes are one batch, until the page changes', () => {
    const { builder, world } = setUp();
    const mixed = [
      nodes.rect([0, 0, 9, 9]),
      nodes.sprite('dot', [0, 0], { additive: true }),
      nodes.circle([9, 9], 5),
    ];
    expect(builder.build(world, { nodes: [...mixed, ...mixed] }).batches).toHaveLength(1);
    const [a, b, huge] = [image(1500), image(1500), image(3000, 2)].map((source) =>
      nodes.sprite(source, [0, 0]),
    );
    const { batches, pages } = builder.build(world, { nodes: [a, mixed[0], b, mixed[0], b, huge, mixed[0]] });
    expect(pages).toHaveLength(3);
    expect(batches.map(({ page, count }) => [page, count])).toEqual([
      [0, 2],
      [1, 3],
      [2, 1],
      [0, 1],
    ]);
  });

  test('regions never overlap, and the atlas forgets images that are no longer drawn', () => {
    const { builder, world } = setUp();
    const random = createRandom(1);
    const many = Array.from({ length: 300 }, () =>
      nodes.sprite(image(random.int(1, 250), random.int(1, 250)), [0, 0]),
    );
    const { uploads } = builder.build(world, { nodes: many });
    const apart = (a, b) =>
      a === b ||
      a.page !== b.page ||
      a.x >= b.x + b.width ||
      b.x >= a.x + a.width ||
      a.y >= b.y + b.height ||
      b.y >= a.y + a.height;
    expect(
      uploads.filter(
        (a) => a.x + a.width > 2048 || a.y + a.height > 2048 || !uploads.every((b) => apart(a, b)),
      ),
    ).toEqual([]);
    const pages = Array.from(
      { length: 12 },
      () => builder.build(world, { nodes: [nodes.sprite(image(1100), [0, 0])] }).pages.length,
    );
    expect(Math.max(...pages)).toBeLessThanOrEqual(4);
  });

  test.each(['named', 'unnamed'])('%s art that fills many pages is not uploaded again and again', (kind) => {
    const { builder, world } = setUp();
    const art = Array.from({ length: 12 }, (_, i) => {
      const source = image(2050, 1);
      builder.addImage(`art ${i}`, source);
      return nodes.sprite(kind === 'named' ? `art ${i}` : source, [0, 0]);
    });
    const uploadsOf = (list) => builder.build(world, { nodes: list }).uploads.length;
    const inTurn = () => art.reduce((sum, node) => sum + uploadsOf([node]), 0);
    // An image without a name has to come back once to be known as lasting.
    for (let cycle = 0; cycle < (kind === 'named' ? 1 : 2); cycle++) inTurn();
    expect([inTurn(), inTurn(), uploadsOf(art)]).toEqual([0, 0, 0]);
    const fresh = art.map(() => nodes.sprite(image(2050, 1), [0, 0]));
    expect([uploadsOf(fresh), uploadsOf(fresh), uploadsOf(fresh)]).toEqual([12, 0, 0]);
  });

  test('a sprite turns and grows about its anchor, or else its middle', () => {
    const { builder, world } = setUp();
    const firstCorner = (style) =>
      quadsOf(builder.build(world, { nodes: [nodes.sprite('dot', [100, 100], style)] }))[0].corners[0];
    expect(firstCorner({ rotation: 90 })).toEqual([106, 98]);
    expect(firstCorner({ scale: 2 })).toEqual([96, 98]);
    expect(firstCorner({ rotation: 90, scale: [2, 3], anchor: [1, 1] })).toEqual([112, 84]);
  });

  test('a concave polygon is covered exactly', () => {
    const { builder, world } = setUp();
    const area = (points) =>
      Math.abs(
        points.reduce((sum, [x, y], i) => sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0], 0),
      ) / 2;
    const comb = [
      [0, 0],
      [500, 0],
      [500, 400],
      [400, 400],
      [400, 100],
      [300, 100],
      [300, 400],
      [200, 400],
      [200, 100],
      [0, 300],
    ];
    for (const points of [comb, comb.toReversed()]) {
      const quads = quadsOf(builder.build(world, { nodes: [nodes.polygon(points)] }));
      // The fading band counts half.
      const covered = quads.reduce(
        (sum, { corners }, i) => sum + area(corners) * (i < points.length - 2 ? 1 : 0.5),
        0,
      );
      expect(covered / area(points)).toBeCloseTo(1, 3);
    }
  });
});

describe('entities', () => {
  test('the fast path for sprites draws what their nodes draw', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const { builder, world } = setUp();
      const empty = createWorld();
      const camera = { x: 380, y: 310, zoom: random.range(0.5, 2), rotation: random.pick([0, 33]) };
      for (const it of [world, empty]) it.setResource(Camera, camera);
      const transform = {};
      const sprite = { image: 'dot' };
      const changes = [
        ...['rotation', 'scaleX', 'scaleY', 'z'].map(
          (key) => () => Object.assign(transform, { [key]: random.pick([-2, 1, 3]) }),
        ),
        ...['opacity', 'anchorX', 'anchorY'].map(
          (key) => () => Object.assign(sprite, { [key]: random.next() }),
        ),
        ...['flipX', 'flipY', 'additive'].map((key) => () => Object.assign(sprite, { [key]: !sprite[key] })),
        ...['tint', 'frame'].map((key) => () => Object.assign(sprite, { [key]: random.u32() })),
        () => Object.assign(sprite, { image: random.pick(['dot', 'strip', '']) }),
      ];
      for (let i = 0; i < 200; i++) {
        if (random.chance(0.15)) random.pick(changes)();
        const extra =
          random.chance(0.05) && i > 0
            ? [random.pick([Hidden, ScreenSpace, ChildOf({ parent: random.int(1, i) })])]
            : [];
        const picture = random.chance(0.5) ? [Picture({ image: dot, frames: random.int(1, 2) })] : [];
        world.spawn(
          Transform({ ...transform, x: random.range(-50, 850), y: random.range(-50, 650) }),
          Sprite(sprite),
          ...extra,
          ...picture,
        );
      }
      const before = hash(world);
      const asNodes = entityNodes(world);
      expectSameQuads(quadsOf(builder.build(world)), quadsOf(builder.build(empty, { nodes: asNodes })));
      expect(hash(world)).toBe(before);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("a child's place and depth are relative to its parent", () => {
    const { builder, world } = setUp();
    const parent = world.spawn(Transform({ x: 100, y: 100, z: 5, rotation: 90, scaleX: 2, scaleY: 2 }));
    world.spawn(ChildOf({ parent }), Transform({ x: 10, z: -1 }), Shape({ width: 2, height: 4, color: 1 }));
    world.spawn(Transform({ z: 3.5 }), Shape({ color: 2 }));
    const quads = quadsOf(builder.build(world));
    expect(quads.map(({ color }) => color)).toEqual([2, 1]);
    expect(quads[1].corners).toEqual([
      [104, 118],
      [104, 122],
      [96, 122],
      [96, 118],
    ]);
    world.add(parent, Hidden);
    expect(builder.build(world).quads).toBe(1);
  });

  test.each([[[]], [[ScreenSpace]]])(
    'motion is drawn between ticks, but jumps and newcomers are not: %#',
    (extra) => {
      const { builder, world } = setUp();
      const spawn = (x) =>
        world.spawn(Transform({ x, y: 50 }), Sprite({ image: 'dot', anchorX: 0 }), ...extra);
      const [walker, jumper] = [spawn(10), spawn(10)];
      rememberPositions(world);
      world.set(walker, Transform, { x: 20 });
      world.set(jumper, Transform, { x: 700 });
      spawn(30);
      world.tick();
      expect(quadsOf(builder.build(world, { alpha: 0.25 })).map(({ corners }) => corners[0][0])).toEqual([
        12.5, 700, 30,
      ]);
    },
  );

  test('animations loop, or end once', () => {
    const world = createWorld({ plugins: [animation()] });
    const entities = [true, false].map((loop) =>
      world.spawn(Sprite, Animation({ first: 4, count: 2, ticksPerFrame: 2, loop })),
    );
    const log = Array.from({ length: 6 }, () => {
      world.tick();
      return entities.map((entity) => world.get(entity, Sprite).frame).join('') + world.read(AnimationEnded);
    });
    expect(log).toEqual(['44', '44', '55', '552', '45', '45']);
  });
});

describe('cached subtrees', () => {
  test('draw what plain branches draw', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const tree = (group, random, depth) => {
        const style = {
          z: random.int(-2, 2),
          transform: multiply(
            translate(random.int(0, 150), random.int(0, 150)),
            rotate(random.pick([0, 90, 180])),
            scale(random.pick([1, 0.5])),
          ),
          additive: random.chance(0.1),
          screen: random.chance(0.1),
        };
        if (depth === 0)
          return nodes.sprite('strip', [300, 300], {
            ...style,
            frame: random.int(0, 5),
            color: random.u32() >>> 8,
          });
        const children = Array.from({ length: 3 }, () => tree(group, random, depth - 1));
        return (random.chance(0.6) ? group : nodes.branch)(children, {
          ...style,
          minZoom: random.pick([0, 0, 0.1]),
          maxZoom: random.pick([9, 9, 0.15]),
        });
      };
      const [cached, plain] = [nodes.cached, nodes.branch].map((group) => tree(group, createRandom(seed), 3));
      const { builder, world } = setUp();
      const onView = ({ corners }) => corners.every(([x, y]) => x > 0 && x < 800 && y > 0 && y < 600);
      for (const zoom of [0.12, 0.05, 0.3, 0.12]) {
        world.resource(Camera).zoom = zoom;
        expectSameQuads(
          quadsOf(builder.build(world, { nodes: [cached] })).filter(onView),
          quadsOf(builder.build(world, { nodes: [plain] })).filter(onView),
        );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test('are built and prepared once, until a setting changes', () => {
    const { builder, world } = setUp();
    const store = createNodeStore((size, { color }) => nodes.rect([0, 0, size, size], { color }), {
      color: 1,
    });
    const draw = () =>
      builder.build(world, {
        nodes: Array.from({ length: 50 }, (_, i) =>
          nodes.branch([store.get(1 + (i % 2))], { transform: translate(i, 0) }),
        ),
      });
    draw();
    store.configure({ color: 1 });
    world.resource(Camera).zoom = 0.7;
    expect([draw().bakes, draw().quads, store.builds]).toEqual([2, 50, 2]);
    store.configure({ color: 7 });
    expect([quadsOf(draw())[0].color, store.builds]).toEqual([7, 4]);
  });

  test('a tilemap reads only the tiles in view', () => {
    const { builder, world } = setUp();
    let reads = 0;
    const tiles = new Proxy({}, { get: (_, key) => (key === 'length' ? 1e8 : reads++ % 3) });
    Object.assign(world.resource(Camera), { x: 50_000, y: 50_000 });
    const map = nodes.tilemap({ image: 'strip', columns: 1e4, tiles, tileWidth: 20, tileHeight: 20 });
    expect(builder.build(world, { nodes: [map] }).quads).toBe(40 * 30);
    expect(reads).toBeLessThanOrEqual(42 * 32);
  });
});

test('the visitor reports each kind with its absolute place, and can skip a branch', () => {
  const gfx = createGfx();
  gfx.rect([0, 0, 1, 1]);
  gfx.clear('white');
  gfx.group({ z: 2, transform: translate(5, 0), opacity: 0.5 }, () => {
    gfx.text('a', [0, 0], { z: 1 });
    gfx.text('b', [0, 0], { screen: true });
    gfx.node(nodes.cached([nodes.text('c', [0, 0])]));
  });
  const seen = [];
  const note = (node, at) => seen.push([node.kind, at.e, at.z, at.opacity]);
  visit(nodes.branch(gfx.nodes), {
    shape: note,
    text: note,
    screenText: note,
    branch: (node) => !node.cached,
  });
  expect(seen).toEqual([
    ['text', 5, 3, 0.5],
    ['screenText', 0, 2, 0.5],
  ]);
});

test('the camera maps both ways, and zooms about a point', () => {
  const view = View.initial();
  const camera = { x: 10, y: 20, zoom: 2, rotation: 90 };
  expect(worldToScreen(camera, view, [15, 20])).toEqual([400, 290]);
  expect(screenToWorld(camera, view, [400, 290])).toEqual([15, 20]);
  zoomAt(camera, view, [400, 290], 8);
  expect([camera.zoom, ...screenToWorld(camera, view, [400, 290])]).toEqual([8, 15, 20]);
});

test('rotation agrees with Math.sin and Math.cos', () => {
  for (let degrees = -800; degrees < 800; degrees += 7.3) {
    const [[cos], [sin]] = rotate(degrees);
    expect(
      Math.hypot(cos - Math.cos((degrees * Math.PI) / 180), sin - Math.sin((degrees * Math.PI) / 180)),
    ).toBeLessThan(2e-6);
  }
});

test('mistakes are named', () => {
  const { builder, world } = setUp();
  const draw = (node) => () => builder.build(world, { nodes: [node] });
  const loop = nodes.branch([]);
  loop.children.push(loop);
  expect(draw(nodes.sprite('dott', [0, 0]))).toThrow('Unknown sprite "dott". Did you mean "dot"?');
  expect(draw(nodes.sprite({ width: 2, height: 2, data: [0] }, [0, 0]))).toThrow('got 2×2, 1 bytes');
  expect(draw(nodes.sprite({ image: dot, frames: [[4, 0, 8, 4]] }, [0, 0]))).toThrow("don't fit a 8×4 image");
  expect(draw(loop)).toThrow('Does one contain itself?');
  expect(() => packColor('tomatoe')).toThrow('Did you mean "tomato"?');
  expect(() => world.spawn(Shape({ shape: 'cirlce' }))).toThrow('Did you mean "circle"?');
});
