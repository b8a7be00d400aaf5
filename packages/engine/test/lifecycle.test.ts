import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Animation,
  defineGame,
  effects,
  event,
  input,
  job,
  keyNames,
  restore,
  Shape,
  Sprite,
  snapshot,
  synth,
  system,
  Transform,
} from '../src/index.ts';
import { headless } from '../src/testing/index.ts';

/** A game that logs what `look` returns in each tick. */
const logging = (look, options = {}) =>
  headless(defineGame({ ...options, init: () => [], update: (log, context) => log.push(look(context)) }));
const pixels = { width: 4, height: 1, data: new Uint8Array(16) };

describe('the lifecycle', () => {
  test('runs in order, around the systems', async () => {
    const log = [];
    const note = (name) => () => void log.push(name);
    const game = {
      init: note('init'),
      onload: note('onload'),
      event: note('event'),
      update: note('update'),
      draw: note('draw'),
    };
    (await headless(defineGame({ ...game, systems: [system('mine', note('system'))] })))
      .type('a')
      .tick(2)
      .draws();
    expect(log.join(' ')).toBe('init onload event update system update system draw');
  });

  test('draws entities and immediate calls back to front; clear drops only the calls', async () => {
    const run = await headless(
      defineGame({
        init: ({ world }) => void world.spawn(Transform({ x: 7, z: 1 }), Shape({ shape: 'circle' })),
        draw(_, gfx) {
          gfx.text('gone', [0, 0]);
          gfx.clear([1, 1, 1, 1]);
          gfx.text('score', [0, 0], { screen: true, z: -9 });
          gfx.rect([1, 2, 3, 4]);
        },
      }),
    );
    expect(run.draws()).toMatchObject([
      { shape: 'rect', width: 3 },
      { shape: 'circle', at: { x: 7, z: 1 } },
      { text: 'score' },
    ]);
    expect(run.background()).toEqual([1, 1, 1, 1]);
  });

  test('an animation loops over its duration, at any update rate', async () => {
    const run = await headless(
      defineGame({
        assets: { animations: { walk: { image: pixels, frames: 4, durationSeconds: 2 } } },
        onload: (_, { time }) => Object.assign(time, { tickMs: 250 }),
        draw: (_, gfx) => gfx.animation('walk', [0, 0]),
      }),
    );
    expect(Array.from({ length: 9 }, () => run.tick().draws()[0].frame).join('')).toBe('011223300');
  });

  test('the same seed and input give the same run, also across a restore', async () => {
    const game = defineGame({
      actions: { go: ['A', 'MouseLeft'] },
      init: () => ({ sum: 0 }),
      update(state, { actions, keys, mouse, random }) {
        state.sum =
          (state.sum * 3 + actions.state('go').length + keys.axis('A', 'B') + mouse.x + random.int(0, 9)) %
          9973;
      },
    });
    const step = fc.constantFrom(
      (r) => r.press('A'),
      (r) => r.release('A'),
      (r) => r.tap('B'),
      (r) => r.click([5, 5]),
      (r) => r.tick(),
    );
    const property = fc.asyncProperty(fc.array(step), fc.array(step), async (before, after) => {
      const [a, b] = [await headless(game, { seed: 1 }), await headless(game, { seed: 2 })];
      for (const act of before) act(a);
      restore(b.world, snapshot(a.tick().world));
      for (const run of [a, b]) for (const act of after) act(run);
      expect([b.tick().hash(), b.state]).toEqual([a.tick().hash(), a.state]);
    });
    await fc.assert(property, { seed: 1 });
  });

  test.each([
    [{ updat() {} }, 'Unknown game option "updat". Did you mean "update"?'],
    [
      { actions: { jump: ['Spacebar'] } },
      'In the action "jump": Unknown control "Spacebar". Did you mean "Space"?',
    ],
    [{ update: (_, { keys }) => keys.down('ArrowRight') }, 'Did you mean "Right"?'],
    [{ update: (_, { actions }) => actions.down('jump') }, 'Unknown action "jump"'],
    [
      { assets: { sounds: { coin: effects.coin() } }, update: (_, { audio }) => audio.play('coins') },
      'Did you mean "coin"?',
    ],
    [
      { assets: { sprites: { crab: pixels } }, draw: (_, gfx) => gfx.sprite('crabb', [0, 0]) },
      'Unknown sprite "crabb". Did you mean "crab"?',
    ],
    [
      { assets: { fonts: { title: 'Save-1.json' } } },
      'font "title" from static/Save-1.json: there is no such file. Did you mean "save-1.json"?',
    ],
    [{ tickMs: 0 }, 'tickMs must be a number above 0'],
  ])('names a mistake: %#', async (game, message) => {
    const staticFolder = new URL('fixtures', import.meta.url);
    await expect(async () =>
      (await headless(defineGame(game), { staticFolder })).tick().draws(),
    ).rejects.toThrow(message);
  });
});

describe('input', () => {
  test('a button goes through its four states', async () => {
    const run = await logging(({ keys }) => keys.state('A'));
    expect(run.press('A').tick(2).release('A').tick(2).state).toEqual([
      'Pressed',
      'Held',
      'Released',
      'NotPressed',
    ]);
  });

  test('a tap within one tick is neither missed nor doubled', async () => {
    const run = await logging(({ keys }) => [keys.state('A'), keys.down('A')]);
    expect(run.tap('A').tick(3).state).toEqual([
      ['Pressed', true],
      ['Released', false],
      ['NotPressed', false],
    ]);
  });

  test('there is a name for every key', () => {
    expect(new Set(keyNames).size).toBe(158);
  });

  test('the mouse is in the coordinates of the view rectangle, and the wheel lasts a tick', async () => {
    const onload = (_, { setView }) => setView([100, 50, 400, 300]);
    const run = await logging(({ mouse, view }) => [mouse.x, mouse.y, mouse.screenX, mouse.wheelY, view], {
      onload,
    });
    run.moveMouse([10, 20]).wheel(3).wheel(4).tick(2);
    expect(run.state).toEqual([7, 0].map((wheel) => [110, 70, 10, wheel, [100, 50, 400, 300]]));
  });

  test('an action is down while any of its controls is', async () => {
    const actions = { go: ['Space', 'GamepadLeftStickRight', { touch: [0, 0, 100, 100] }] };
    const run = await logging(({ actions }) => `${actions.state('go')} ${actions.value('go')}`, { actions });
    run.gamepad('LeftStickRight', 0.25, 1).tick().gamepad('LeftStickRight', 0.75, 1).tick();
    run.touch('start', [50, 50]).gamepad('LeftStickRight', 0, 1).tick().touch('move', [150, 50]).tick();
    expect(run.state).toEqual(['NotPressed 0.25', 'Pressed 0.75', 'Held 1', 'Released 0']);
  });

  test('gamepads and fingers are told apart', async () => {
    const run = await logging(({ world }) => [
      [0, 1, undefined].map((pad) => input(world).gamepad(pad).down('A')),
      input(world)
        .touches()
        .map(({ id }) => id),
    ]);
    run
      .gamepad('A', 1, 1)
      .touch('start', [1, 1], 7)
      .touch('start', [2, 2], 3)
      .touch('move', [3, 3], 7)
      .tick()
      .touch('end', [3, 3], 7)
      .tick();
    expect(run.state).toEqual([
      [
        [false, true, true],
        [7, 3],
      ],
      [[false, true, true], [3]],
    ]);
  });

  test('a command is a copy, seen in one tick', async () => {
    const Order = event('Order');
    const run = await logging(({ world }) => world.read(Order));
    const order = { count: 1 };
    run.send(Order, order);
    order.count++;
    expect(run.tick(2).state).toEqual([[{ count: 1 }], []]);
  });
});

describe('sound', () => {
  test('is logged unless muted, and a loop starts once', async () => {
    const run = await logging(
      ({ audio, world }) => {
        audio.muted = world.ticks === 1;
        audio.play('beep', { pitch: 2 });
        audio.play('hum', { loop: true });
      },
      { assets: { sounds: { beep: effects.blip(), hum: synth({}) } } },
    );
    expect(run.tick(3).sounds).toMatchObject([
      { name: 'beep', pitch: 2, tick: 0 },
      { name: 'hum', loop: true },
      { name: 'beep', tick: 2 },
    ]);
  });

  test.each(['sine', 'square', 'triangle', 'saw'])(
    'a %s tone has its pitch and length, and ends in silence',
    (wave) => {
      const { samples, sampleRate } = synth({ wave, frequency: 500, seconds: 1, decay: 0 });
      const rises = samples.filter((sample, i) => sample > 0 && samples[i - 1] <= 0).length;
      expect([samples.length, Math.abs(rises - 500) <= 1, Math.abs(samples.at(-1)) < 0.01]).toEqual([
        sampleRate,
        true,
        true,
      ]);
    },
  );

  test.each(Object.keys(effects))('the effect %s is audible and never clips', (name) => {
    const peak = effects[name]().samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.1);
    expect(peak).toBeLessThan(1);
  });
});

test.each([
  ['Enter', 'Return'],
  ['Backspace', 'Back'],
  ['1', 'Key1'],
  ['KeyW', 'W'],
])('the key %s gets the hint %s', async (key, hint) => {
  const run = await headless(defineGame({ update: (_, { keys }) => keys.down(key) }));
  expect(() => run.tick()).toThrow(`Did you mean "${hint}"?`);
});

test('what would silently never run or never end is refused', async () => {
  for (const plugin of [system('idle', () => {}), job('Sum', {})])
    await expect(headless(defineGame({ plugins: [plugin] }))).rejects.toThrow('This is no plugin');
  const run = await headless(
    defineGame({ init: ({ world }) => world.spawn(Sprite, Animation({ loop: false })) }),
  );
  expect(() => run.tick()).toThrow('needs a count');
});
