import { expect, test } from 'vitest';
import { component, createWorld, hash, i32, obj, restore, snapshot } from '../src/index.ts';

const Count = component('Count', { value: i32 });
const Note = component('Note', { text: obj() });

test('after reserve, spawning replaces no column, and the state is the same as without', () => {
  const [reserved, plain] = [createWorld(), createWorld()];
  for (const world of [reserved, plain]) world.spawn(Count({ value: 7 }));
  reserved.reserve(5000);
  const column = reserved.store(Count).value;
  for (const world of [reserved, plain]) {
    for (let value = 0; value < 5000; value++) world.spawn(Count({ value }));
    world.tick();
  }
  expect(reserved.store(Count).value).toBe(column);
  expect(hash(reserved)).toBe(hash(plain));
});

test("an unused object column doesn't grow with the world, and still takes any entity", () => {
  const world = createWorld();
  const { text } = world.store(Note);
  for (let i = 0; i < 5000; i++) world.spawn();
  expect(text.length).toBeLessThan(5000);
  const entity = world.spawn(Note({ text: 'late' }));
  const copy = createWorld();
  restore(copy, snapshot(world));
  expect(copy.get(entity, Note)).toEqual({ text: 'late' });
});

test('an entity costs the heap well under 100 bytes, so a million of them fit', async () => {
  const { setFlagsFromString } = await import('node:v8');
  const { runInNewContext } = await import('node:vm');
  setFlagsFromString('--expose-gc');
  const heap = () => {
    runInNewContext('gc')();
    return process.memoryUsage().heapUsed;
  };
  const world = createWorld();
  const before = heap();
  for (let value = 0; value < 50_000; value++) world.spawn(Count({ value }));
  expect((heap() - before) / world.entityCount).toBeLessThan(100);
});
