// What a builder keeps from one frame for the next must never show.
import { createRandom, createWorld } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Camera, createFrameBuilder, multiply, nodes, rotate, scale, translate } from '../src/index.ts';

const image = { width: 8, height: 8, data: new Uint8Array(256) };

/** Each quad's colour, from back to front. With `within`, only those whose first corner is in view. */
function colorsOf({ order, vertices, quads }, within = false) {
  const words = new Uint32Array(vertices.buffer);
  const inView = (word) => Math.abs(vertices[word] - 400) < 399 && Math.abs(vertices[word + 1] - 300) < 299;
  return Array.from({ length: quads }, (_, i) => (order?.[i] ?? i) * 16)
    .filter((word) => !within || inView(word))
    .map((word) => words[word + 3]);
}

test('quads are in the order of a plain sort, however little or much changes between frames', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = createRandom(seed);
    const [builder, world] = [createFrameBuilder(), createWorld()];
    let styles = [];
    const make = (color) => ({ color, z: random.pick([0, 0, 1, -2.5]), screen: random.chance(0.1) });
    const changes = [
      () => {},
      () => styles.push(make(styles.length)),
      () => styles.pop(),
      () => styles.length > 0 && Object.assign(random.pick(styles), make(random.int(100, 999))),
      () => styles.sort((a, b) => a.screen - b.screen || a.z - b.z),
      () => {
        styles = Array.from({ length: random.int(0, 20) }, (_, color) => make(color));
      },
    ];
    for (let frame = 0; frame < 60; frame++) {
      random.pick(changes)();
      const built = builder.build(world, { nodes: styles.map((style) => nodes.rect([1, 1, 5, 5], style)) });
      const sorted = styles.toSorted((a, b) => a.screen - b.screen || a.z - b.z);
      expect(colorsOf(built)).toEqual(sorted.map(({ color }) => color));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('cached nodes show what plain branches do, as the camera, their parents and their list change', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = createRandom(seed);
    const [builder, reference, world] = [createFrameBuilder(), createFrameBuilder(), createWorld()];
    const place = (far) => translate(random.range(-far, far), random.range(-far, far));
    const turned = () => multiply(place(900), rotate(random.pick([0, 40])), scale(random.pick([0.5, 1, 3])));
    const tile = () =>
      nodes.sprite(image, [random.int(0, 300), random.int(0, 300)], { color: random.int(1, 1e6) });
    function chunk(depth = 0) {
      const style = { transform: random.chance(0.7) ? turned() : undefined, screen: random.chance(0.1) };
      const tiles = [tile(), tile(), tile()];
      if (random.chance(0.3)) return nodes.multiTexture(tiles, style);
      if (random.chance(0.3)) tiles.push(nodes.branch([tile()], { minZoom: 0.8, transform: place(2000) }));
      if (depth === 0 && random.chance(0.2)) tiles.push(chunk(1));
      // A node that isn't shared may be given another transform.
      if (random.chance(0.2))
        return { kind: 'branch', children: tiles, cached: true, loose: depth === 0, ...style };
      return nodes.cached(tiles, style);
    }
    function plain(node) {
      if (node.kind === 'texture') return node;
      return {
        ...node,
        kind: 'branch',
        cached: false,
        children: (node.children ?? node.textures).map(plain),
      };
    }
    const chunks = Array.from({ length: 14 }, () => chunk());
    let transform = scale(1);
    for (let frame = 0; frame < 25; frame++) {
      if (random.chance(0.2)) chunks.splice(random.int(0, 12), 1, random.pick([chunk(), ...chunks]));
      if (random.chance(0.2)) transform = turned();
      if (random.chance(0.05)) builder.reset();
      for (const node of chunks) if (node.loose) node.transform = turned();
      const [x, y] = [random.range(-900, 900), random.range(-900, 900)];
      world.setResource(Camera, { x, y, zoom: random.pick([0.5, 1, 2]), rotation: random.pick([0, 33]) });
      const tree = nodes.branch(chunks, { transform });
      const expected = colorsOf(reference.build(world, { nodes: [plain(tree)] }), true);
      expect(colorsOf(builder.build(world, { nodes: [tree] }), true)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
