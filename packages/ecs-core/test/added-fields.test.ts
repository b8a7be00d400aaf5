import { expect, test } from 'vitest';
import {
  added,
  bool,
  component,
  createWorld,
  f32,
  hash,
  hashParts,
  obj,
  restore,
  snapshot,
  str,
} from '../src/index.ts';
import { addedFields, hashKnownParts } from '../src/inspect/index.ts';

const Old = component('Body', { x: f32 });
const New = component('Body', {
  x: f32,
  drag: added(f32(0.1)),
  awake: added(bool(true)),
  label: added(str),
  points: added(obj(() => [1])),
});

function worldWith(...parts) {
  const world = createWorld();
  for (const part of parts) world.spawn(part);
  return world;
}

test('added fields at their defaults leave hashes as they were, also of an old snapshot', () => {
  const old = worldWith(Old({ x: 1 }), Old({ x: 2 }));
  expect(hash(worldWith(New({ x: 1 }), New({ x: 2 })))).toBe(hash(old));
  const restored = worldWith(New());
  restore(restored, snapshot(old));
  expect(hash(restored)).toBe(hash(old));
  expect(restored.get(1, New).awake).toBe(true);
});

test.each([{ drag: 0 }, { awake: false }, { label: 'a' }, { points: [2] }])(
  '%o counts, unless it is unknown',
  (values) => {
    const [old, world] = [worldWith(Old(), Old()), worldWith(New(), New(values))];
    expect(hash(world)).not.toBe(hash(old));
    expect(hashKnownParts(world, () => false)).toEqual(hashParts(old));
    expect(hashKnownParts(world, (field) => addedFields(world).includes(field))).toEqual(hashParts(world));
  },
);

test('a world that knows the component only from a snapshot hashes it alike', () => {
  const [world, bare] = [worldWith(New({ drag: 2 })), createWorld()];
  restore(bare, snapshot(world));
  expect(hash(bare)).toBe(hash(world));
});
