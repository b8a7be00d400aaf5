import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { stringify } from 'devalue';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { releaseAll } from '../src/dev/release-all.ts';
import { added, component, defineGame, event, f32, hash, job, obj, str, system, View } from '../src/index.ts';
import { exportRecording } from '../src/replay/export.ts';
import { decodeRecording, encodeRecording } from '../src/replay/recording.ts';
import { Timeline } from '../src/replay/timeline.ts';
import { headless, replay } from '../src/testing/index.ts';

const START = { seed: 3, saves: {}, events: [] };
const SAMPLE = new URL('./fixtures/version-1.replay', import.meta.url);
const Gift = event('Gift');

function rain({ fall = (_world) => 1, fields = {}, state = {} } = {}) {
  const Drop = component('Drop', { y: f32, ...fields });
  const move = system('move', (world) => {
    for (const drop of world.query(Drop)) {
      world.store(Drop).y[drop] += fall(world);
      if (world.store(Drop).y[drop] > 20) world.despawn(drop);
    }
  });
  const game = defineGame({
    name: 'rain',
    systems: [move],
    init: ({ world }) => world.spawn(Drop) && { gifts: 0, speed: 1, ...state },
    update(state, { world, keys, random }) {
      if (keys.down('A')) world.spawn(Drop({ y: random.int(0, 9) }));
      for (const gift of world.read(Gift)) state.gifts += gift[1];
    },
  });
  return { game, Drop };
}

const INPUTS = [
  [],
  [{ type: 'key', key: 'A', state: 'Pressed' }],
  [{ type: 'mouseWheel', x: -0, y: 3 }],
  [{ type: 'command', name: 'Gift', value: new Uint16Array([1, 300]) }],
  [{ type: 'key', key: 'A', state: 'Released' }],
];
function played(game, ticks, budget?) {
  const timeline = new Timeline(game, START, budget);
  for (let i = 0; i < ticks; i++) timeline.record(INPUTS[i % INPUTS.length]);
  return timeline;
}
const fileOf = async (timeline) => encodeRecording((await exportRecording(timeline)).recording);

describe('a replay', () => {
  test('verifies, with typed arrays, −0 and edits in it', async () => {
    const timeline = played(rain().game, 40);
    timeline.edit({ path: ['State', 'gifts'], value: 1 });
    timeline.record(INPUTS[3]);
    expect(timeline.session.state.gifts).toBe(301);
    expect((await replay(rain().game, await fileOf(timeline))).hash()).toBe(hash(timeline.world));
  });

  test('of another version says so where it differs, and still plays to its end', async () => {
    const { game } = rain({ fall: (world) => (world.ticks === 16 ? 2 : 1) });
    await expect(replay(game, SAMPLE)).rejects.toThrow(/tick 17.*another version.*still plays to the end/);
    await expect(replay(game, await fileOf(played(rain().game, 40)))).rejects.toThrow(/same at tick 16\.$/);
  });

  test('leaves out a field that was added since, and compares one that it knows', async () => {
    const withWind = (speed) => rain({ fields: { wind: added(f32) }, fall: (world) => blow(world, speed) });
    const blow = (world, speed) => world.data.tables.get('Drop').columns.wind.fill(speed, 1, 2) && 1;
    expect((await replay(withWind(1).game, SAMPLE)).world.ticks).toBeGreaterThan(0);
    const file = await fileOf(played(withWind(1).game, 10));
    expect((await replay(withWind(1).game, file)).world.ticks).toBe(10);
    await expect(replay(withWind(2).game, file)).rejects.toThrow('tick 1, in component Drop');
  });

  test('names the field and both values where two runs differ', async () => {
    let calls = 0;
    const { game } = rain({ fall: () => ++calls / 1024 });
    const timeline = played(game, 1);
    const { recording, difference } = await exportRecording(timeline);
    expect(difference).toContain(
      `Drop.y of entity 1 is ${1 / 1024} in the first run and ${2 / 1024} in the second`,
    );
    await expect(replay(game, await encodeRecording(recording))).rejects.toThrow(
      `Drop.y of entity 1 is ${3 / 1024} in`,
    );
  });

  test('of version 1 loads in a line, and names the first tick and part that differ', async () => {
    expect((await replay(rain().game, SAMPLE)).state.gifts).toBe(2400);
    const { game } = rain({ fall: (world) => (world.ticks === 16 ? 0.5 : 1) });
    await expect(replay(game, SAMPLE)).rejects.toThrow(
      'differs at tick 17, in component Drop. It was the same at tick 16.',
    );
    expect((await replay(game, SAMPLE, { verify: false })).tick().world.ticks).toBe(41);
    await expect(replay({ ...game, name: 'snow' }, SAMPLE)).rejects.toThrow(
      'of "rain", and the game is "snow"',
    );
  });

  test('of the second edition, which lists its added fields, verifies', async () => {
    const { game } = rain({ fields: { wind: added(f32) } });
    const file = new URL('./fixtures/edition-2.replay', import.meta.url);
    expect(await decodeRecording(readFileSync(file))).toMatchObject({
      edition: 2,
      addedFields: ['Drop.wind'],
    });
    expect((await replay(game, file)).state.gifts).toBe(2400);
  });

  test('names a system that reads the clock or Math.random', async () => {
    const { game } = rain({ fall: () => Math.random() + Date.now() * 0 });
    const timeline = played(game, 10);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect((await exportRecording(timeline)).faithful).toBe(false);
    await expect(replay(game, await fileOf(timeline))).rejects.toThrow('component Drop');
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringContaining('"move" calls Math.random'),
      expect.stringContaining('"move" calls Date.now'),
    ]);
  });

  test('is refused when it is foreign, cut short, newer or damaged', async () => {
    const bytes = readFileSync(SAMPLE);
    const sample = await decodeRecording(bytes);
    const changed = (changes) => gzipSync(stringify({ ...sample, ...changes }));
    for (const [file, message] of [
      [new Uint8Array(), 'not a Tickwork replay'],
      [gzipSync('{}'), 'not a Tickwork replay'],
      [bytes.subarray(0, 200), 'cut short'],
      [changed({ version: 2 }), 'version 2'],
      [changed({ ticks: 1e15 }), 'in its length'],
      [changed({ start: null }), 'in its start'],
      [changed({ input: new Map([[1, [null]]]) }), 'in its input'],
      [changed({ checks: new Map() }), 'in its hashes'],
    ])
      await expect(decodeRecording(file)).rejects.toThrow(message);
  });
});

describe('a timeline', () => {
  test('seeks to the state that a plain run had, whatever its budget', async () => {
    const { game } = rain();
    const plain = await headless(game, { seed: START.seed });
    const hashes = [plain.hash()];
    for (let i = 0; i < 6000; i++)
      hashes.push(
        plain
          .feed(...INPUTS[i % INPUTS.length])
          .tick()
          .hash(),
      );
    for (const budget of [1, 20_000, 1e9]) {
      const timeline = played(game, 6000, budget);
      const seekMatches = fc.property(fc.nat(6000), (tick) => {
        timeline.seek(tick);
        expect(hash(timeline.world)).toBe(hashes[tick]);
      });
      fc.assert(seekMatches, { seed: 1, numRuns: 12 });
    }
  });

  test('thins old keyframes most, within its budget', () => {
    const { keyframes } = played(rain().game, 0, 100_000);
    const { state, baseline } = keyframes.before(0);
    for (let ticks = 1; ticks <= 2000; ticks++) keyframes.add({ state: { ...state, ticks }, baseline });
    const { ticks, bytes } = keyframes;
    expect(bytes).toBeLessThanOrEqual(100_000);
    expect(bytes).toBeGreaterThan(90_000);
    expect([ticks[0], ticks.at(-1)]).toEqual([0, 2000]);
    expect(ticks[1]).toBeGreaterThan(2 * (2000 - ticks.at(-2)));
  });

  test('replaces the future with new input, and can let go of recorded keys', async () => {
    const timeline = played(rain().game, 40);
    timeline.seek(12);
    expect(releaseAll(timeline.world)).toEqual(INPUTS[4]);
    timeline.record(INPUTS[3]);
    expect([timeline.length, timeline.session.state.gifts]).toEqual([13, 900]);
    expect((await replay(rain().game, await fileOf(timeline))).world.ticks).toBe(13);
  });

  test('stands before a tick that throws, and plays it once the code is fixed', () => {
    const fall = (world) => (world.ticks === 3 ? JSON.parse('') : 1);
    const timeline = played(rain({ fall }).game, 3);
    const before = hash(timeline.world);
    expect(() => timeline.record(INPUTS[3])).toThrow(SyntaxError);
    expect(hash(timeline.world)).toBe(before);
    timeline.swap(rain().game);
    timeline.advance();
    expect(timeline.session.state.gifts).toBe(300);
  });
});

describe('new code', () => {
  test('gets the world, with its own defaults for what is new or untouched, in the past too', async () => {
    const old = rain();
    const timeline = played(old.game, 10);
    const { game } = rain({ fields: { size: f32(4) }, state: { gifts: 5, speed: 2, lives: 3 } });
    timeline.swap({ ...game, view: { width: 320 } });
    expect(timeline.session.state).toEqual({ gifts: 600, speed: 2, lives: 3 });
    expect(timeline.world.resource(View).width).toBe(320);
    expect(timeline.world.get(1, old.Drop)).toEqual({ y: 10, size: 4 });
    timeline.seek(2);
    expect(timeline.session.state).toEqual({ gifts: 5, speed: 2, lives: 3 });
    expect((await replay(timeline.game, await fileOf(timeline))).world.ticks).toBe(10);
  });

  test('runs a job again if its input has changed', () => {
    const Upper = job('Upper', {
      stepsPerTick: 1,
      start: (text) => text,
      advance: () => true,
      progress: () => 1,
      finish: (text) => text.toUpperCase(),
    });
    const game = (input) =>
      defineGame({ plugins: [Upper.plugin], init: ({ world }) => world.spawn(Upper({ input })) });
    const timeline = played(game('old'), 3);
    timeline.swap(game('new'));
    timeline.record([]);
    expect(timeline.world.get(1, Upper).result).toBe('NEW');
  });

  test('is refused, with nothing changed, if a field has another type', () => {
    const timeline = played(rain({ fields: { name: str } }).game, 3);
    const { world } = timeline;
    expect(() => timeline.swap(rain({ fields: { name: obj() } }).game)).toThrow(
      'Drop.name changed from str to obj',
    );
    expect(timeline.world).toBe(world);
  });
});
