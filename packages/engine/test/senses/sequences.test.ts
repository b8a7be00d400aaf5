import { expect, test, vi } from 'vitest';
import { defineGame, restore, snapshot, Transform } from '../../src/index.ts';
import * as kit from '../../src/kit/index.ts';
import { check, headless } from '../../src/testing/index.ts';

const { act, answer, currentSpeech, say, sequence, sequences, startSequence, together, wait, walk } = kit;
const note = (word) => act((state, { world }) => void state.log.push(`${world.ticks} ${word}`));

const quest = sequence('quest', function* (hero) {
  yield* note('start');
  const arrived = yield* walk(hero, [10, 0]);
  yield* note(arrived);
  const luck = yield* act((_, { random }) => ({ roll: random.int(1, 1000) }));
  luck.roll++;
  yield* together(
    kit.fadeOut(4),
    (function* () {
      yield* wait(2);
      yield* note('half');
      yield* wait(4);
    })(),
  );
  const reply = yield* say('Help?', { choices: ['Yes', 'No'] });
  yield* kit.perform((state, { world }) => kit.tween(world, state.door, { to: { at: [4, 8] }, ticks: 4 }));
  yield* note(`${reply} ${luck.roll > 1}`);
  yield* act((state) => (state.roll = luck.roll));
});

const game = defineGame({
  plugins: [sequences(quest), kit.tweens()],
  init({ world }) {
    startSequence(world, quest, world.spawn(Transform));
    return { log: [], door: { at: [0, 0] } };
  },
  update(_, { world }) {
    if (currentSpeech(world)?.ticks === 2) answer(world, 'No');
  },
});

test('a sequence goes from top to bottom, and goes on the same from a snapshot of any tick', async () => {
  const run = await headless(game);
  const moments = Array.from({ length: 30 }, () => snapshot(run.tick().world));
  expect(run.state.log).toEqual(['0 start', '11 true', '13 half', '24 No true']);
  expect([run.state.door.at, kit.runningSequences(run.world)]).toEqual([[4, 8], []]);
  for (const moment of moments) {
    const other = await headless(game);
    restore(other.world, structuredClone(moment));
    expect(other.tick(30 - moment.ticks).hash()).toBe(run.hash());
  }
  await check(game, { ticks: 40 });
});

async function play(script, options = {}, rest = {}) {
  const own = sequence('own', script, options);
  const run = await headless({
    init: () => ({ log: [] }),
    ...rest,
    plugins: [sequences(own), ...(rest.plugins ?? [])],
  });
  return { run, world: run.tick().world, entity: startSequence(run.world, own) };
}

test('it repeats in time, pauses under another scene, and ends with its own unless it is persistent', async () => {
  for (const persistent of [false, true]) {
    const beat = function* () {
      yield* wait(3);
      yield* note('beat');
    };
    const { run, world } = await play(
      beat,
      { repeat: Infinity, persistent },
      { plugins: [kit.scenes({ a: {}, b: {} })] },
    );
    kit.pushScene(run.tick(7).world, 'b');
    kit.goToScene(run.tick(3).world, 'a');
    expect(run.tick(3).state.log.join()).toBe(`4 beat,7 beat${persistent ? ',10 beat,13 beat' : ''}`);
    expect(kit.runningSequences(world)).toHaveLength(Number(persistent));
  }
});

test('speakers take turns, no frame falls between lines, and a question waits for a choice', async () => {
  const { run, world } = await play(function* () {
    yield* together(say('One'), say('Two', { ticks: 2 }));
    yield* note(yield* say('Three?', { choices: ['a', 'b'] }));
  });
  const said = () => currentSpeech(run.tick().world)?.text;
  expect([said(), said()]).toEqual(['One', 'One']);
  answer(world);
  expect([said(), said(), said()]).toEqual(['Two', 'Two', 'Three?']);
  answer(world);
  expect(said()).toBe('Three?');
  expect(() => answer(world, 'c')).toThrow('Unknown choice "c"');
  answer(world, 1);
  expect([said(), run.state.log]).toEqual([undefined, ['7 b']]);
});

test('a fade covers the screen until the sequence is stopped, and a walker may vanish', async () => {
  const { run, world, entity } = await play(
    function* () {
      yield* kit.fadeOut(4, 'white');
      const walker = yield* act((_, { world }) => world.spawn(Transform, kit.Lifetime({ ticks: 3 })));
      yield* note(yield* walk(walker, [100, 0]));
      yield* kit.waitUntil(() => false);
    },
    {},
    { plugins: [kit.timers()] },
  );
  expect(run.tick(3).draws()).toMatchObject([{ opacity: 0.5, screen: true }]);
  expect(run.tick(10).state.log).toEqual(['8 false']);
  world.despawn(entity);
  expect(run.tick().draws()).toEqual([]);
});

test('mistakes are named', async () => {
  const fails = (script, message) =>
    expect(play(script).then(({ run }) => run.tick())).rejects.toThrow(message);
  await fails(function* () {
    for (;;) yield* act(() => {});
  }, 'In the sequence "own": A loop in it never waits');
  await fails(function* () {
    yield 3;
  }, 'no step');
  await fails(async () => {}, 'in a function*');
  await fails(function* () {
    yield* walk(1, { x: 1, y: 2 });
  }, 'walk takes a point as [x, y]');
  await fails(function* () {
    yield* act((_, { world }) => world);
  }, 'must be plain data');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { run, world } = await play(function* () {
    wait(5);
    yield* wait(1);
  });
  run.tick(3);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Put yield* before it')]]);
  warn.mockRestore();
  expect(() => startSequence(world, quest, 1)).toThrow('List the sequence "quest"');
});

test('a tween moves numbers, points and colours of the state and of resources, across a snapshot', async () => {
  const run = await headless({
    plugins: [kit.tweens()],
    init({ world, camera }) {
      const cards = [{ x: 0 }, { x: 0, look: { fill: 'black', at: [0, 0] } }];
      kit.tween(world, cards[1], {
        to: { x: 8, look: { fill: 'white', at: [4, -4] } },
        ticks: 4,
        easing: 'linear',
      });
      kit.tween(world, camera, { to: { zoom: 3 }, ticks: 2 });
      return cards;
    },
    update: (_, { camera }) => void zooms.push(camera.zoom),
  });
  const zooms = [];
  restore(run.world, snapshot(run.tick().world));
  run.state.shift();
  expect(run.tick().state).toEqual([{ x: 4, look: { fill: '#808080', at: [2, -2] } }]);
  expect(zooms).toEqual([2, 3]);
  expect(() => kit.tween(run.world, run.state[0], { to: { xx: 1 }, ticks: 1 })).toThrow('Did you mean "x"');
});
