import { expect, test } from 'vitest';
import { createWorld, hash, hashParts, resource, restore, snapshot, system } from '../src/index.ts';
import { applyEdit, migrate, resourcesOf } from '../src/inspect/index.ts';

/** Stands for a library: its state is private, and it must be freed. */
function library({ start = 0, cheapHash = false } = {}) {
  const counts = { open: 0, saves: 0 };
  class Runner {
    #line;
    constructor(line) {
      this.#line = line;
      counts.open++;
    }
    next = () => this.#line++;
    line = () => this.#line;
  }
  const Story = resource('Story', () => new Runner(start), {
    save(runner) {
      counts.saves++;
      return { line: runner.line() };
    },
    restore: ({ line }) => new Runner(line),
    hash: cheapHash ? (runner) => runner.line() : undefined,
    dispose: () => void counts.open--,
  });
  const plugin = {
    name: 'story',
    resources: [Story],
    systems: [system('tell', (it) => void it.resource(Story).next())],
  };
  return { Story, counts, create: () => createWorld({ plugins: [plugin] }) };
}

test.each([false, true])('a resource with a codec is restored and hashed (cheap hash: %s)', (cheapHash) => {
  const { Story, create } = library({ cheapHash });
  const world = create();
  expect(hashParts(world)['resource Story']).toBeUndefined();
  world.tick(3);
  const [saved, then] = [structuredClone(snapshot(world)), hashParts(world)];
  world.tick(2);
  expect(hashParts(world)['resource Story']).not.toBe(then['resource Story']);

  const other = create();
  restore(other, saved);
  expect(hashParts(other)).toEqual(then);
  expect(snapshot(other).resources).toEqual(saved.resources);
  other.tick(2);
  expect(other.resource(Story).line()).toBe(5);
  expect(hash(other)).toBe(hash(world));
});

test('restores free what they replace, and a cheap hash saves nothing', () => {
  const { counts, create } = library({ cheapHash: true });
  const world = create();
  const saved = snapshot(world);
  for (let i = 0; i < 50; i++) {
    restore(world, saved);
    world.tick(i % 2);
    hash(world);
  }
  expect(counts).toEqual({ open: 1, saves: 1 });
});

test('new code takes over a saved value whole, unless play has left it as it began', () => {
  const [old, next] = [library(), library({ start: 100 })];
  const world = old.create();
  const before = snapshot(world);
  const lineAfterReload = () => {
    const reloaded = next.create();
    restore(reloaded, migrate(snapshot(world), before, snapshot(reloaded)));
    return reloaded.resource(next.Story).line();
  };
  expect(lineAfterReload()).toBe(100);
  world.tick(4);
  expect(lineAfterReload()).toBe(4);
});

test('the inspector reads and edits the saved form', () => {
  const { Story, counts, create } = library();
  const world = create();
  applyEdit(world, { path: ['Story', 'line'], value: 9 });
  expect([resourcesOf(world).Story, world.resource(Story).line(), counts.open]).toEqual([{ line: 9 }, 9, 1]);
});

test('an edit after a restore gives the same world, though nothing has asked for the value yet', () => {
  const { Story, create } = library();
  const [world, rewound] = [create(), create()];
  world.tick(2);
  const saved = snapshot(world);
  restore(rewound, saved);
  for (const each of [world, rewound]) applyEdit(each, { path: ['Story', 'line'], value: 9 });
  expect(hash(rewound)).toBe(hash(world));
  expect([rewound.resource(Story).line(), saved.resources.Story.value]).toEqual([9, { line: 2 }]);
});

test('a resource with a cheap hash refuses edits, after a restore too', () => {
  const world = library({ cheapHash: true }).create();
  const edit = () => applyEdit(world, { path: ['Story', 'line'], value: 9 });
  expect(edit).toThrow("can't be edited");
  restore(world, snapshot(world));
  expect(edit).toThrow("can't be edited");
});
