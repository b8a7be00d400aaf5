import { expect, onTestFinished, test, vi } from 'vitest';
import { bigSaveSlot } from '../src/documents/index.ts';
import { component, defineGame, i32, input, save, saveSlot, system } from '../src/index.ts';
import { exportRecording } from '../src/replay/export.ts';
import { encodeRecording } from '../src/replay/recording.ts';
import { Timeline } from '../src/replay/timeline.ts';
import { headless, replay } from '../src/testing/index.ts';

const KEY = 'tickwork/g/tally';
const Tally = saveSlot('tally', { version: 1, initial: () => ({ count: 0 }) });
const stored = (storage, key = KEY) => JSON.parse(storage.get(key)).value.count;
const isClosing = (world) =>
  input(world)
    .events()
    .some(({ type }) => type === 'closed');

/** A counts and saves, and B only counts. It saves on closing too. */
const counter = defineGame({
  name: 'g',
  saves: [Tally],
  init: ({ world }) => ({ tally: world.resource(Tally), told: [] }),
  event(state, event, { world }) {
    if (event.type.startsWith('save')) state.told.push(event.problem ?? event.type);
    if (event.type === 'typed') state.tally.count++;
    if (event.type === 'closed' || event.char === 'a') save(world, Tally);
  },
});

async function twoTabs() {
  const storage = new Map();
  return [await headless(counter, { storage }), await headless(counter, { storage }), storage];
}

test('a game that saves on closed is saved when hidden, and goes on as if it had never closed', async () => {
  const Coin = component('Coin', { worth: i32(2) });
  const cashIn = system('cash in', (world) => {
    if (!isClosing(world)) return;
    for (const coin of world.query(Coin)) {
      world.resource(Tally).count += world.store(Coin).worth[coin];
      world.despawn(coin);
    }
    save(world, Tally);
  });
  let starts = 0;
  const game = defineGame({
    name: 'g',
    saves: [Tally],
    init({ world }) {
      starts++;
      world.use({ name: 'late', systems: [cashIn] });
      return { over: false };
    },
    event(state, event, { world }) {
      if (event.type === 'closed') state.over = true;
      if (event.type === 'typed') world.spawn(Coin);
    },
  });
  const run = (await headless(game)).type('abc').tick().feed({ type: 'hidden' }).tick();
  expect([stored(run.storage), run.state.over, run.world.query(Coin).length]).toEqual([6, false, 3]);
  run.type('d').feed({ type: 'hidden' }).tick().feed({ type: 'closed' }).tick();
  expect([stored(run.storage), run.state.over, starts]).toEqual([8, true, 1]);
});

test('an error on closed does not end a game that is only hidden', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const update = (_, { world }) => isClosing(world) && null.field;
  const run = await headless(defineGame({ name: 'g', saves: [Tally], update }));
  expect(run.feed({ type: 'hidden' }).tick(2).world.ticks).toBe(2);
  expect(warn).toHaveBeenCalledOnce();
});

test('each tab goes on from what the other saved', async () => {
  const [first, second, storage] = await twoTabs();
  first.type('aaa').tick();
  second.type('aa').tick();
  first.type('a').tick();
  expect([stored(storage), second.tick().state]).toEqual([
    6,
    { tally: { count: 6 }, told: ['saveChanged', 'saveChanged'] },
  ]);
});

test('a tab that was left behind does not save as it is hidden or closed', async () => {
  const [first, second, storage] = await twoTabs();
  first.type('b').tick();
  second.type('aaaaa').tick();
  first.press('LControl', 'W').feed({ type: 'hidden' }).tick().feed({ type: 'closed' }).tick();
  expect([stored(storage), first.state.told]).toEqual([5, ['otherTab']]);
});

test('a tab with progress of its own takes over when it is played, and the other save is kept', async () => {
  const [first, second, storage] = await twoTabs();
  first.type('b').tick();
  second.type('aaaaa').tick();
  first.tick().type('a').tick();
  expect([stored(storage), stored(storage, `${KEY}/other-tab`)]).toEqual([2, 5]);
});

test('a save that was held back is made when its tab is played, which then follows again', async () => {
  const [first, second, storage] = await twoTabs();
  first.type('b').tick();
  second.type('aaaaa').tick();
  first.feed({ type: 'hidden' }).tick().tap('Space').tick();
  expect(stored(storage)).toBe(1);
  second.type('a').tick();
  expect(first.tick().state.tally.count).toBe(2);
});

test('a save that found no room is written once there is some, as it was then', async () => {
  const storage = new Map();
  let isFull = true;
  storage.set = (key, text) => {
    if (isFull) throw new DOMException('', 'QuotaExceededError');
    return Map.prototype.set.call(storage, key, text);
  };
  const run = (await headless(counter, { storage })).type('a').tick().type('b').tick(500);
  expect([run.state.told, storage.size]).toEqual([['full'], 0]);
  isFull = false;
  expect([run.tick(121).state.told, stored(storage)]).toEqual([['full', 'saveMended'], 1]);
});

const Land = bigSaveSlot('land', {
  version: 1,
  initial: () => ({ tiles: new Uint16Array(1e6), signs: new Map() }),
});
const digger = defineGame({
  name: 'g',
  saves: [Land],
  event(_, event, { world }) {
    if (event.type !== 'typed') return;
    const { tiles, signs } = world.resource(Land);
    tiles[999_999] += 300;
    signs.set(event.char, -0);
    save(world, Land);
  },
});

test('a big save keeps typed arrays and maps, from run to run and from tab to tab', async () => {
  const storage = new Map();
  const idle = await headless(digger, { storage });
  (await headless(digger, { storage })).type('xy').tick();
  for (const run of [await headless(digger, { storage }), idle.tick()]) {
    const { tiles, signs } = run.world.resource(Land);
    expect([tiles.constructor, tiles[999_999], signs.get('y')]).toEqual([Uint16Array, 600, -0]);
  }
});

test('a replay holds the big save that it began with, and what another tab saved', async () => {
  const land = (depth) => ({ tiles: new Uint16Array(1e6).fill(depth), signs: new Map() });
  const timeline = new Timeline(digger, { seed: 1, saves: { land: land(5) }, events: [] });
  timeline.record([{ type: 'typed', char: 'x' }, { type: 'hidden' }]);
  timeline.record([
    { type: 'saveChanged', slot: 'land', value: land(9) },
    { type: 'typed', char: 'y' },
  ]);
  const run = await replay(digger, await encodeRecording((await exportRecording(timeline)).recording));
  expect([run.world.resource(Land).tiles[999_999], run.storage.size]).toEqual([309, 0]);
});

test.each([
  [() => {}, 'land.signs.first is a function'],
  [new (class Sign {})(), 'land.signs.first is a Sign'],
])('a big save refuses what would not come back: %s', async (value, message) => {
  const run = await headless(digger);
  run.world.resource(Land).signs.set('first', value);
  expect(() => run.type('a').tick()).toThrow(message);
});

test('a big save begins with what the small one of its name held', async () => {
  const { storage } = (await headless(counter)).type('aaa').tick();
  const Big = bigSaveSlot('tally', { version: 1, initial: () => ({ count: 0 }) });
  const run = await headless(defineGame({ name: 'g', saves: [Big] }), { storage });
  expect(run.world.resource(Big)).toEqual({ count: 3 });
});
