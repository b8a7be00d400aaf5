import { expect, test } from 'vitest';
import {
  component,
  createRandom,
  createWorld,
  f32,
  f64,
  i8,
  i16,
  restore,
  snapshot,
  str,
  u32,
} from '../src/index.ts';

const Wide = component('Wide', { f32, f64, i8, i16, u32, str });
const NUMBERS = [0, -0, 1, -1, 1 + 2 ** -40, 2 ** 31, Number.NaN];

test.each([1, 0.99, 0.5])('snapshots hold each edit of each kind of field, with %d of the ids', (share) => {
  const random = createRandom(share);
  const world = createWorld();
  world.spawn();
  for (let i = 0; i < 2303; i++) world.spawn(...(random.chance(share) ? [Wide({ u32: i })] : []));
  const entities = world.query(Wide);
  const valuesIn = (source) =>
    Object.values(source.store(Wide)).map((column) => entities.map((entity) => column[entity]));
  const kept = [];
  for (let round = 0; round < 40; round++) {
    const entity = random.pick([entities[0], entities.at(-1), random.pick(entities), random.pick(entities)]);
    const field = random.pick(Object.keys(Wide.schema));
    world.set(entity, Wide, { [field]: field === 'str' ? `text ${round}` : random.pick(NUMBERS) });
    kept.push([snapshot(world), valuesIn(world)]);
  }
  const copy = createWorld();
  copy.store(Wide);
  for (const [saved, expected] of kept) {
    restore(copy, saved);
    const wrong = valuesIn(copy).flatMap((values, field) =>
      values.filter((value, i) => !Object.is(value, expected[field][i])),
    );
    expect(wrong).toEqual([]);
  }
});

test('snapshots hold the values of whichever entities there are, when as many come as go', () => {
  const random = createRandom(1);
  const world = createWorld();
  const spawn = () =>
    world.spawn(Wide({ [random.pick(['f32', 'f64', 'i8'])]: random.chance(0.002) ? 1 : 0 }));
  for (let i = 0; i < 1500; i++) spawn();
  for (let round = 0; round < 30; round++) {
    world.despawn(random.pick(world.query(Wide)));
    spawn();
    world.tick();
    const { entities, fields } = snapshot(world).components.Wide;
    for (const [name, column] of Object.entries(world.store(Wide)))
      expect([...fields[name].values].join()).toBe([...entities].map((entity) => column[entity]).join());
  }
});
