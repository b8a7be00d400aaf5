import assert from 'node:assert/strict';
import { component, createWorld, f32, system, tag, type World, without } from '@tickwork/ecs-core';
import { median, time } from '../timing.ts';

const Position = component('Position', { x: f32 });
const Done = tag('Done');

/** Systems that change the world and ask a query by turns, `count` times, in a world of `count` entities. */
export const BY_TURNS: Record<string, (world: World, count: number) => void> = {
  'spawn, then the length'(world, count) {
    while (world.query(Position).length < count * 2) world.spawn(Position);
    assert.equal(world.entityCount, count * 2);
  },
  'spawn, then the last'(world, count) {
    for (let i = 0; i < count; i++) assert.equal(world.spawn(Position), world.query(Position).at(-1));
  },
  'despawn the first'(world, count) {
    for (let i = 0; i < count; i++) world.despawn(world.query(Position)[0]);
    assert.equal(world.entityCount, 0);
  },
  'tag one at random'(world, count) {
    for (let i = 0; i < count; i++) world.add(world.random.pick(world.query(Position, without(Done))), Done);
    assert.equal(world.query(Done).length, count);
  },
  'add, find and remove'(world, count) {
    for (const entity of world.query(Position)) {
      world.add(entity, Done);
      const other = world.query(Position, without(Done)).find((candidate) => candidate > 2);
      assert.notEqual(other, entity);
      world.remove(entity, Done);
    }
    assert.equal(world.query(Position, without(Done)).length, count);
  },
};

/** The median milliseconds of one such system, each time in a new world. */
export function timeByTurns(run: (world: World, count: number) => void, count: number): number {
  const times = Array.from({ length: 7 }, () => {
    const world = createWorld({ systems: [system('by turns', () => run(world, count))] });
    for (let i = 0; i < count; i++) world.spawn(Position);
    return time(() => world.tick());
  });
  return median(times);
}
