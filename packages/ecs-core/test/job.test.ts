import { expect, test } from 'vitest';
import { createWorld, job, restore, snapshot } from '../src/index.ts';

const Sum = job('Sum', {
  stepsPerTick: 10,
  start(last) {
    if (last < 0) throw new Error('too low');
    return { last, done: 0, total: 0 };
  },
  advance(state, steps) {
    for (let i = 0; i < steps && state.done < state.last; i++) state.total += ++state.done;
    return state.done === state.last;
  },
  progress: (state) => state.done / state.last,
  finish: (state) => state.total,
});

test('a job keeps to its budget, survives a snapshot, and agrees with one call', () => {
  const [world, other] = [createWorld({ plugins: [Sum.plugin] }), createWorld({ plugins: [Sum.plugin] })];
  const entity = world.spawn(Sum({ input: 100, stepsPerTick: 25 }));
  world.tick(2);
  expect(world.get(entity, Sum)).toMatchObject({ status: 'running', progress: 0.5 });
  restore(other, snapshot(world));
  other.tick(2);
  expect(other.get(entity, Sum)).toMatchObject({
    status: 'done',
    progress: 1,
    result: 5050,
    state: undefined,
  });
  expect([other.read(Sum.Ended), Sum.run(100)]).toEqual([[entity], 5050]);
});

test('a job can be cancelled, or fail, without stopping the others', () => {
  const world = createWorld({ plugins: [Sum.plugin] });
  const entities = [20, -1, 20].map((input) => world.spawn(Sum({ input })));
  world.tick();
  Sum.cancel(world, entities[0]);
  world.tick();
  expect(entities.map((entity) => world.get(entity, Sum))).toMatchObject([
    { status: 'cancelled', result: undefined },
    { status: 'failed', error: 'too low' },
    { status: 'done', result: 210 },
  ]);
});
