import { expect, test } from 'vitest';
import {
  component,
  defineGame,
  f64,
  input,
  resource,
  save,
  saveSlot,
  system,
  Transform,
} from '../src/index.ts';
import { check, headless, replay } from '../src/testing/index.ts';

const faultOf = (game, options = {}) =>
  check(defineGame(game), { ticks: 400, ...options }).then(
    () => undefined,
    (error) => error,
  );

test('a variable of the module is named by the field that it reaches, with both values', async () => {
  const Drop = component('Drop', { speed: f64 });
  let next = 0;
  const fault = await faultOf({
    update: (_, { world }) => world.ticks === 9 && world.spawn(Drop({ speed: ++next })),
  });
  expect(fault.message).toMatch(
    /^At tick 10, a second run .* in component Drop: Drop.speed of entity 1 is 1 in the first run and 2 in the second/,
  );
});

test('state that two runs agree on, and that only a restore shows, is found', async () => {
  let started = false;
  const fault = await faultOf({
    init: () => ({ ship: { path: [0] } }),
    update(state, { world }) {
      started ||= world.ticks === 10;
      if (started) state.ship.path[0]++;
    },
  });
  expect(fault.message).toMatch(
    /^At tick 8, a run restored at tick 7 differs.*State.ship.path\[0\] is 0 .* and 1 /,
  );
});

test('state that only draw reads is found', async () => {
  let score = 0;
  const fault = await faultOf({
    update: (_, { keys }) => keys.down('Space') && score++,
    draw: (_, gfx) => gfx.text(`${score}`, [0, 0]),
  });
  expect(fault.message).toMatch(/^At tick \d+, draw shows state that is outside the world, in a text/);
});

let frames = 0;
test.each([
  ['Math.random', () => Math.random() < 0.1],
  ['the real time', () => Math.floor(performance.now() * 10) + Date.now()],
  ['a count of frames', () => frames++],
  ['a slow count of frames', () => Math.floor(frames++ / 90)],
])('a draw may decorate with %s', async (_, read) => {
  const draw = (_, gfx) => gfx.text(`${read()}`, [0, 0]);
  expect(await faultOf({ draw }, { ticks: 1200 })).toBeUndefined();
});

test('what one run leaves behind for the next is found', async () => {
  const LEVEL = { coins: [1, 1, 1] };
  const fault = await faultOf({
    init: () => ({ level: LEVEL }),
    update: ({ level }, { world }) => world.ticks === 20 && level.coins.fill(0),
  });
  expect(fault.message).toMatch(
    /^At tick 0, a run begun after the others .*State.level.coins\[0\] is 1 .* and 0/,
  );
});

test('a save that would stop the game on a page is found', async () => {
  const Best = saveSlot('best', { version: 1, initial: () => ({ time: 0 }) });
  const fault = await faultOf({
    name: 'g',
    saves: [Best],
    update(_, { world }) {
      if (world.ticks === 4) world.resource(Best).time = Infinity;
      save(world, Best);
    },
  });
  expect(fault.message).toMatch(/^At tick 5, a save failed. The save "best"/);
});

test.each([
  ['Math.random', () => Math.random()],
  ['the hour', () => Math.floor(Date.now() / 3_600_000)],
  ['the date', () => new Date().toDateString()],
  ['the time since the start', () => Math.floor(performance.now() / 3_600_000)],
])('%s is found, and the clocks are put back', async (_, read) => {
  const clocks = [Date, performance.now];
  const fault = await faultOf({
    init: () => ({}),
    update: (state) => Object.assign(state, { read: read() }),
  });
  expect(fault.message).toMatch(/^At tick 1, .*State.read is/);
  expect([Date, performance.now]).toEqual(clocks);
});

test('a draw that writes, or takes random numbers, is found', async () => {
  const writes = await faultOf({ init: () => ({ frames: 0 }), draw: (state) => void state.frames++ });
  expect(writes.message).toMatch(
    /^At tick 0, draw changed the world, in resource State: State.frames is 0 before and 1 after/,
  );
  const shakes = await faultOf({ draw: (_, __, { random }) => void random.next() });
  expect(shakes.message).toContain('draw changed the world, in random');
});

test('a NaN in a Transform is found', async () => {
  const fault = await faultOf({
    init: ({ world }) => world.spawn(Transform),
    update: (hero, { world }) => world.set(hero, Transform, { y: world.ticks === 4 ? 0 / 0 : 1 }),
  });
  expect(fault.message).toContain(
    'At tick 5, a NaN reached the component Transform: Transform.y of entity 1',
  );
});

const failWhen = (happened) => {
  if (happened) throw new Error('Boom');
};

test.each([
  ['a key', { update: (_, { keys }) => failWhen(keys.pressed('F7')) }],
  [
    'a key that is read only while another is held',
    { update: (_, { keys }) => failWhen(keys.down('Q') && keys.down('Numpad3')) },
  ],
  [
    'an action',
    {
      actions: { fire: [{ touch: [0, 0, 5, 5] }] },
      update: (_, { actions }) => failWhen(actions.down('fire')),
    },
  ],
  [
    'a gamepad in a system',
    { systems: [system('pad', (world) => failWhen(input(world).gamepad(0).pressed('Y')))] },
  ],
  ['a key event', { event: (_, event) => failWhen(event.type === 'key' && event.key === 'PageUp') }],
  [
    'a small button',
    {
      update: (_, { mouse }) =>
        failWhen(mouse.pressed('Left') && Math.hypot(mouse.x - 700, mouse.y - 20) < 3),
      draw: (_, gfx) => gfx.circle([700, 20], 3),
    },
  ],
])('an exception behind %s is found, with a replay that leads there', async (_, game) => {
  const fault = await faultOf(game);
  expect(fault.message).toMatch(/^The game threw in tick \d+: Boom$/);
  await expect(replay(defineGame(game), fault.replay)).rejects.toThrow(fault.message);
});

test("a library's object is a fault until its resource has a codec", async () => {
  const counter = (count) => ({ next: () => ++count, count: () => count });
  const gameWith = (Counter) => ({
    init: () => ({}),
    update: (state, { world }) => Object.assign(state, { n: world.resource(Counter).next() }),
    plugins: [{ name: 'count', resources: [Counter] }],
  });
  expect((await faultOf(gameWith(resource('Counter', () => counter(0))))).message).toContain('codec');
  const codec = { save: (it) => it.count(), restore: counter };
  expect(await faultOf(gameWith(resource('Counter', () => counter(0), codec)))).toBeUndefined();
});

test("a headless tick has the portable Math, and leaves the process's as it was", async () => {
  const before = Object.getOwnPropertyDescriptors(Math);
  // The nearest number to the true length; V8's own hypot gives the next one.
  const length = () => Math.hypot(2, 3);
  const run = await headless(
    defineGame({ init: () => [length()], update: (state) => failWhen(state.push(length()) > 2) }),
  );
  expect(run.tick().state).toEqual([Math.sqrt(13), Math.sqrt(13)]);
  expect(() => run.tick()).toThrow('Boom');
  expect(Object.getOwnPropertyDescriptors(Math)).toEqual(before);
});
