import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { releasedCopy } from '@tickwork/harness';
import { expect, test } from 'vitest';
import * as current from '../src/index.ts';

const { component, createWorld, f32, resource, snapshot, system, tag, without } = current;

/** Plays a seeded game with either version of the package, and calls `onResult` with every query's result. */
function play(ecs, seed, onResult) {
  const random = current.createRandom(seed);
  const Position = ecs.component('Position', { x: ecs.f32, name: ecs.str('?') });
  const tags = Array.from({ length: 40 }, (_, i) => ecs.tag(`Tag${i}`));
  const [A, B, C] = [tags[0], tags[30], tags[39]];
  const queries = [
    [[Position], []],
    [[Position, A], []],
    [[Position], [B]],
    [[A, C], [B]],
    [[A], [A]],
  ];
  const log = [];
  const anyId = () => random.int(1, 900);
  const change = (world) => {
    const entity = anyId();
    const roll = random.int(0, 9);
    if (roll < 3) world.spawn(Position({ x: roll }), ...[A, B, C].filter(() => random.chance(0.6)));
    else if (!world.alive(entity)) return;
    else if (roll < 5) world.despawn(entity);
    else if (roll < 7) world.add(entity, random.pick([A, B, C, Position]));
    else if (roll < 9) world.remove(entity, random.pick([A, B, C, Position]));
    else world.spawn(ecs.ChildOf({ parent: entity }), A);
  };
  const ask = (world) => {
    const [required, excluded] = queries[Math.min(random.int(0, 4), random.int(0, 4))];
    const result = world.query(...required, ...excluded.map(ecs.without));
    const index = random.int(0, result.length);
    log.push(result.length, result[index]);
    onResult(world, result, required, excluded);
  };
  const churn = ecs.system('churn', (world) => {
    const changesPerTurn = random.pick([1, 1, 3, 20]);
    for (let turns = random.pick([0, 2, 150]) / changesPerTurn; turns > 0; turns--) {
      for (let i = 0; i < changesPerTurn; i++) change(world);
      ask(world);
    }
    // More changes than the log keeps.
    const [first] = world.query(Position);
    for (let i = random.chance(0.1) ? 3000 : 0; i > 0; i--) {
      world.add(first, tags[1]);
      world.despawn(world.spawn(tags[2]));
    }
  });
  const watch = ecs.system(
    'watch',
    (world) => log.push(world.entered(Position, A), world.exited(Position, A)),
    {
      when: (world) => world.ticks % 4 === 0,
    },
  );
  const world = ecs.createWorld({ systems: [churn, watch] });
  world.spawn(...tags);
  for (let i = 0; i < 600; i++) world.spawn(Position, A);
  let saved = ecs.snapshot(world);
  for (let tick = 0; tick < 24; tick++) {
    world.tick();
    if (random.chance(0.2)) saved = ecs.snapshot(world);
    else if (random.chance(0.15)) ecs.restore(world, saved);
    log.push(ecs.hash(world));
  }
  return { log, last: ecs.snapshot(world) };
}

test.each([1, 2, 3])('each result is what a scan finds, and stays so for ever: seed %i', (seed) => {
  const kept = [];
  play(current, seed, (world, result, required, excluded) => {
    const has = (entity) => (term) => world.has(entity, term);
    const scan = world.entities().filter((e) => required.every(has(e)) && !excluded.some(has(e)));
    kept.push([result, scan.join()]);
  });
  expect(kept.filter(([result]) => types.isProxy(result)).length).toBeGreaterThan(100);
  for (const [result, scan] of kept) expect(result.join()).toBe(scan);
});

test('ids, results, entered and exited, hashes and snapshots are those of the release', async ({ skip }) => {
  const folder = releasedCopy() ?? skip('There is no git history.');
  const released = await import(pathToFileURL(join(folder, 'packages/ecs-core/dist/index.js')).href);
  for (const seed of [4, 5, 6]) {
    expect(play(current, seed, () => {})).toEqual(play(released, seed, () => {}));
  }
}, 120_000);

const Position = component('Position', { x: f32 });

function spawnAndAsk(world, count) {
  return Array.from({ length: count }, () => {
    world.spawn(Position);
    return world.query(Position);
  });
}

test('a deferred result acts as the array that it stands for', () => {
  const world = createWorld();
  const results = spawnAndAsk(world, 400);
  world.despawn(1);
  world.query(Position);
  const uses = [
    (list) => list,
    (list) => [
      Array.isArray(list),
      list[-1],
      list[1.5],
      list['01'],
      list[list.length],
      7 in list,
      999 in list,
    ],
    (list) => [...list],
    (list) => [0].concat(list),
    (list) => list.flatMap((entity) => [{ entity }]),
    (list) => JSON.stringify(list),
    (list) => Object.keys(list),
    (list) => Object.freeze(list).at(-1),
    (list) => list.sort((a, b) => b - a),
    (list) => new Uint32Array(list),
  ];
  for (const use of uses) {
    const result = results.pop();
    expect(types.isProxy(result)).toBe(true);
    expect(use(result)).toEqual(use(Array.from({ length: results.length + 1 }, (_, i) => i + 1)));
  }
  const Kept = resource('Kept', () => []);
  world.setResource(Kept, results.at(-1));
  expect(structuredClone(snapshot(world)).resources.Kept.value).toHaveLength(results.length);
});

test('a system gets a plain array first, and nearly always if it reads each in full', () => {
  let deferred = 0;
  const loop = system('loop', (world) => {
    expect(types.isProxy(world.query(Position))).toBe(false);
    for (let i = 0; i < 40; i++) {
      world.spawn(Position);
      const result = world.query(Position);
      if (types.isProxy(result)) deferred++;
      expect(Math.max(...result)).toBe(world.entityCount);
    }
  });
  const world = createWorld({ systems: [loop] });
  spawnAndAsk(world, 400);
  world.tick(10);
  expect(deferred).toBeLessThan(5);
});

test('a result is replaced only when an entity joins or leaves, a new one of the same id included', () => {
  const Marked = tag('Marked');
  const world = createWorld();
  const entity = world.spawn(Position);
  const before = world.query(Position, without(Marked));
  world.spawn(Position, Marked);
  expect(world.query(Position, without(Marked))).toBe(before);
  world.despawn(entity);
  world.tick(2);
  expect(world.spawn(Position)).toBe(entity);
  expect(world.query(Position, without(Marked))).not.toBe(before);
});
