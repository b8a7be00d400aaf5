import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defineGame, save, saveSlot } from '../src/index.ts';
import { headless } from '../src/testing/index.ts';

const KEY = 'tickwork/hopper/record';
const Best = saveSlot('record', {
  version: 3,
  initial: () => ({ score: 0, names: [] }),
  migrations: { 1: (score) => ({ score }), 2: (old) => ({ ...old, names: [] }) },
});

const hopper = (name = 'hopper') =>
  defineGame({
    name,
    saves: [Best],
    init: ({ world }) => ({ loaded: world.resource(Best).score, problems: [] }),
    event(state, event, { world }) {
      if (event.type === 'saveProblem') state.problems.push(event.problem);
      if (event.type !== 'typed') return;
      world.resource(Best).score++;
      save(world, Best);
    },
  });

async function scoreOnce(storage) {
  return (await headless(hopper(), { storage })).type('a').tick(2);
}

test('a save is there before init, for its own game only', async () => {
  const { storage } = await scoreOnce(new Map());
  expect([...storage]).toEqual([[KEY, '{"version":3,"value":{"score":1,"names":[]}}']]);
  expect((await headless(hopper(), { storage })).state.loaded).toBe(1);
  expect((await headless(hopper('other'), { storage })).state.loaded).toBe(0);
});

test('a stored sample goes through each migration', async () => {
  const run = await scoreOnce(
    new Map([[KEY, readFileSync(new URL('fixtures/save-1.json', import.meta.url), 'utf8')]]),
  );
  expect([run.state, run.world.resource(Best)]).toEqual([
    { loaded: 42, problems: [] },
    { score: 43, names: [] },
  ]);
});

test.each([
  '{"version":3,"val',
  '',
  'null',
  '{"version":3,"value":{"score":"9","names":[]}}',
  '{"version":0,"value":1}',
])('the damaged save %j is reported and kept', async (text) => {
  const { state, storage } = await scoreOnce(
    new Map([
      [KEY, text],
      [`${KEY}/damaged-1`, 'older'],
    ]),
  );
  expect(state).toEqual({ loaded: 0, problems: ['damaged'] });
  expect([storage.get(`${KEY}/damaged-1`), storage.get(`${KEY}/damaged-2`)]).toEqual(['older', text]);
  expect(storage.get(KEY)).toContain('"score":1');
});

test('a save from a newer version is never written over, even one that appears during play', async () => {
  const newer = '{"version":4,"value":"?"}';
  const run = await headless(hopper());
  run.storage.set(KEY, newer);
  expect([run.type('a').tick(2).state.problems, run.storage.get(KEY)]).toEqual([['newer'], newer]);
});

test('when storage is full, the game plays on and the last save stays', async () => {
  const { storage } = await scoreOnce(new Map());
  storage.set = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  expect((await scoreOnce(storage)).state).toEqual({ loaded: 1, problems: ['full'] });
  expect(storage.get(KEY)).toContain('"score":1');
});

test.each([[new Map()], [Number.NaN], [new Date(0)]])(
  'a value that JSON would spoil is refused: %s',
  async (value) => {
    const run = await headless(hopper());
    run.world.resource(Best).names.push(value);
    expect(() => run.type('a').tick()).toThrow('The save "record" must be JSON');
    expect(run.storage.size).toBe(0);
  },
);

test('the author is told why a save does not load, and which field would not', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const options = { version: 2, initial: () => ({ bag: { potion: 1 } }) };
  const Bag = saveSlot('hero', { ...options, migrations: { 1: (old) => old.stats.bag } });
  const update = (_, { world }) => {
    delete world.resource(Bag).bag.potion;
    save(world, Bag);
  };
  const storage = new Map([['tickwork/g/hero', '{"version":1,"value":{}}']]);
  const run = await headless(defineGame({ name: 'g', saves: [Bag], update }), { storage });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"hero" can't be read: .*'bag'/)]]);
  expect(() => run.tick()).toThrow('hero.bag.potion is undefined, and in initial() it is number');
  expect(() => saveSlot('hero', { ...options, migrations: { 2: (old) => old } })).toThrow('can never run');
});
