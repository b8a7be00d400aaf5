import { ChildOf, createRandom, createWorld, f32, i32 } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as fx from '../src/effects/index.ts';
import { colorField, createFrameBuilder, Hidden, Sprite, Transform } from '../src/index.ts';

const PLAIN = 'vec4 effect(vec2 uv) { return source(uv); }';
const Mixed = fx.material('Mixed', { steps: i32, glow: colorField('red'), share: f32 }, PLAIN);
const Listed = fx.material('Listed', { way: fx.vectorField([0, 0]), share: f32 }, PLAIN);
/** In the order in which one entity's are applied, each with the field that turns it off. */
const MATERIALS = [
  [fx.Greyscale, 'amount'],
  [Listed],
  [Mixed],
  [fx.Flash, 'amount'],
  [fx.Outline, 'thickness'],
];
/** All but the first have a page of their own, which is as wide as they are. */
const WIDTHS = [4, 2100, 2101, 2102, 2103, 2104, 2105, 2106];

/** What the documentation says of each sprite that shows, by entity. Its tint is its id. */
function expectedSprites(world) {
  const sprites = new Map();
  for (const entity of world.query(Sprite)) {
    const line = [];
    for (let at = entity; at; at = world.parent(at)) line.push(at);
    const nearest = (component) =>
      line.filter((at) => world.has(at, component)).map((at) => world.get(at, component))[0];
    const x = line.reduce((sum, at) => sum + world.get(at, Transform).x, 0);
    if (nearest(Hidden) || nearest(fx.Layers)?.names[0] === 'map' || x > 5000) continue;
    const materials = line.flatMap((at) =>
      MATERIALS.filter(([type, dial]) => world.has(at, type) && !(world.get(at, type)[dial] <= 0)).map(
        ([type]) => [type.componentName, world.get(at, type)],
      ),
    );
    const width = Number(world.get(entity, Sprite).image);
    sprites.set(entity, {
      materials,
      blend: nearest(fx.Blending)?.mode ?? 'normal',
      pageWidth: width > 4 ? width : 2048,
    });
  }
  return sprites;
}

/** The same, read from the frame as the shaders read it. */
function drawnSprites({ vertices, order, batches, pages, effects }) {
  const words = new Uint32Array(vertices.buffer);
  const floats = (place, count) => [...effects.records.subarray(place, place + count)];
  const color = (place) => effects.records[place] + effects.records[place + 1] * 65536;
  const readers = { color, vec2: (place) => floats(place, 2) };
  function materialsAt({ shaders }, texel) {
    return shaders.map(({ name, parameters, texels }) => {
      const read = ({ type, offset }) =>
        readers[type]?.(texel * 4 + offset) ?? effects.records[texel * 4 + offset];
      const values = Object.fromEntries(parameters.map((parameter) => [parameter.name, read(parameter)]));
      texel += texels;
      return [name, values];
    });
  }
  const sprites = new Map();
  for (const { start, count, blend = 'normal', ...batch } of batches) {
    for (let i = start; i < start + count; i++) {
      const word = (order?.[i] ?? i) * 16;
      let [uv, tint] = words.subarray(word + 2);
      for (const corner of [4, 8, 12])
        expect([words[word + corner + 2] & 0x80010007, words[word + corner + 3]]).toEqual([
          uv & 0x80010007,
          tint,
        ]);
      let page = batch.pages[uv & 7];
      let [stack, values] = [];
      if (uv >>> 31) {
        const record = floats((uv & 0x7fffffff) * 4, 24);
        [stack, values, page] = [record[3], record[7], record[22]];
        expect(batch.pages).toContain(page);
      } else if (uv & 0x10000) [tint, stack, values] = [color(tint * 4), ...floats(tint * 4 + 2, 2)];
      const materials = stack
        ? materialsAt(
            batch.materials.find(({ id }) => id === stack),
            values,
          )
        : [];
      sprites.set(tint, { materials, blend, pageWidth: pages[page].width });
    }
  }
  return sprites;
}

function changesOf(world, random, seldom) {
  const toggle = (component, values) => (entity) =>
    world.has(entity, component) ? world.remove(entity, component) : world.add(entity, component(values?.()));
  const amount = () => random.pick([0, 1, random.next()]);
  function spawn(...parts) {
    const place = {
      x: random.chance(0.1) ? 9000 : 0,
      y: 0,
      z: random.chance(seldom) ? random.int(-1, 1) : 0,
    };
    const entity = world.spawn(Transform(place), ...parts);
    const width = random.chance(seldom) ? random.pick(WIDTHS) : WIDTHS[0];
    world.add(entity, Sprite({ image: `${width}`, tint: entity }));
  }
  const usual = [
    toggle(fx.Flash, () => ({ amount: amount(), color: random.u32() })),
    toggle(fx.Flash),
    toggle(fx.Greyscale, () => ({ amount: amount() })),
    toggle(fx.Outline, () => ({ thickness: amount() })),
    toggle(Mixed, () => ({ steps: random.int(-9, 9), glow: random.u32(), share: random.next() })),
    toggle(Listed, () => ({ way: [random.int(0, 9), 1], share: random.next() })),
    (entity) => world.remove(entity, ...MATERIALS.map(([type]) => type)),
    (entity) => world.remove(entity, ChildOf),
    (entity) => {
      const parent = random.pick(world.entities());
      let above = parent;
      while (above && above !== entity) above = world.parent(above);
      if (!above) world.add(entity, ChildOf({ parent }));
    },
    (parent) => spawn(ChildOf({ parent })),
    (entity) => {
      world.despawn(entity);
      spawn();
    },
  ];
  const rare = [
    toggle(Hidden),
    toggle(fx.Blending, () => ({ mode: random.pick(['screen', 'multiply']) })),
    toggle(fx.Layers, () => ({ names: [random.pick(['main', 'map'])] })),
    toggle(fx.CastsShadow),
  ];
  return {
    spawn,
    change: () => random.pick(random.chance(seldom) ? rare : usual)(random.pick(world.entities())),
  };
}

// A few sprites get a draw call for each material, and many share one. Ids that lie far apart are kept another way.
test.each([
  [5, 0, 40],
  [120, 0, 8],
  [8, 200, 8],
])(
  "%i entities, %i ids apart, show their own and their ancestors' materials, whatever happens to them",
  (count, gap, numRuns) => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const [builder, world] = [createFrameBuilder(), createWorld()];
      for (const width of WIDTHS)
        builder.addImage(`${width}`, { width, height: 2, data: new Uint8Array(width * 8) });
      const { spawn, change } = changesOf(world, random, random.pick([0, 0.1, 0.5]));
      const fillers = [];
      for (let i = 0; i < count; i++) {
        spawn();
        for (let filler = 0; filler < gap; filler++) fillers.push(world.spawn());
      }
      for (const filler of fillers) world.despawn(filler);
      for (let frame = 0; frame < 12; frame++) {
        for (let i = 0; i < count / 2; i++) change();
        if (random.chance(0.7)) world.tick();
        expect(drawnSprites(builder.build(world))).toEqual(expectedSprites(world));
      }
    });
    fc.assert(property, { numRuns, seed: 1 });
  },
);

test('a material reaches the end of a family of any depth, whatever the order of its ids', () => {
  const [builder, world] = [createFrameBuilder(), createWorld()];
  builder.addImage('dot', { width: 1, height: 1, data: new Uint8Array(4) });
  let eldest = world.spawn(Transform, Sprite({ image: 'dot', tint: 1 }));
  for (let i = 0; i < 3000; i++) {
    const parent = world.spawn();
    world.add(eldest, ChildOf({ parent }));
    eldest = parent;
  }
  world.add(eldest, fx.Greyscale({ amount: 0.5 }));
  builder.build(world);
  expect(drawnSprites(builder.build(world)).get(1).materials).toEqual([['Greyscale', { amount: 0.5 }]]);
});
