import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Camera, Transform } from '@tickwork/engine';
import { Body } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';

/** Tests the example of that name. */
const example = (name, check) =>
  test(name, async () => {
    const { default: game } = await import(`../src/${name}.ts`);
    await check(await headless(game), game);
  });

test('every example has a title and a test', () => {
  const tests = readdirSync('test')
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`test/${file}`, 'utf8'))
    .join();
  for (const file of readdirSync('src').filter((name) => /\.(ts|py)$/.test(name))) {
    expect(readFileSync(`src/${file}`, 'utf8'), file).toMatch(/^(\/\/|#) [^:\n]+: .+\n/);
    const name = file.replace('.ts', '');
    // A template brings its own test.
    if (existsSync(`src/${name}/game.test.ts`)) continue;
    expect(tests, file).toMatch(new RegExp(`example\\('${name}'|src/${file}`));
  }
});

example('hello', (run) => expect(run.press('Right').tick(10).state.x).toBe(440));

example('shapes', (run) => {
  const draws = run.tick(90).draws();
  expect(draws.map(({ shape }) => shape).join(' ')).toBe('rect circle triangle line polygon rect circle');
  expect(draws[0].transform[1][0]).toBe(1);
});

example('color', (run) => {
  run.tick(30).moveMouse([200, 100]).tick();
  expect(run.draws()).toMatchObject([{ image: 'crab', frame: 1, x: 200.3, y: 100.3, width: 100 }]);
  expect(run.background()).toEqual([0.031, 0.062, 0.093].map((channel) => expect.closeTo(channel, 6)));
});

example('text', (run) => expect(run.type('hé🍔!').tap('Back').tick().texts()).toContain('hé🍔_'));

example('events', (run) =>
  expect(run.tap('A').wheel(3).tick().state.log.slice(0, 3)).toEqual([
    'mouseWheel 0 3',
    'key A Released',
    'key A Pressed',
  ]),
);

example('actions', (run) => {
  run.touch('start', [700, 500]).gamepad('A', 1).tick(2);
  expect(run.state).toMatchObject({ x: 412, height: 39 });
});

example('sound', (run) => {
  run.click([625, 50]).tick().tap('M').click([50, 50]).tick();
  expect(run.sounds).toMatchObject([{ name: 'coin', pitch: 1 }]);
});

example('saves', async (run, game) => {
  const { storage } = run.click([0, 0]).tick().click([0, 0]).tick();
  expect((await headless(game, { storage })).texts()).toContain('2');
});

example('entities', (run) => {
  const moon = run
    .tick(180)
    .draws()
    .find(({ radius }) => radius === 6);
  expect(Math.hypot(moon.at.x - 400, moon.at.y - 500)).toBeCloseTo(44, 1);
});

example('camera', (run) => {
  run.moveMouse([400, 300]).wheel(-1000).mouseDown().tick().moveMouse([300, 300]).tick();
  expect(run.world.resource(Camera)).toMatchObject({ x: 8050, y: 8000, zoom: 2 });
});

example('node-store', (run) => {
  expect([run.texts(), run.tick().texts(), run.click([0, 0]).tick().texts()].flat()).toEqual(
    [5, 5, 10].map((builds) => `48 houses, ${builds} builds`),
  );
});

example('generated-sprites', (run) => {
  expect(
    new Set(
      run
        .tick(5)
        .draws()
        .map(({ image }) => image.image.data.join()),
    ).size,
  ).toBe(48);
});

example('jobs', (run) => {
  expect(run.tick(50).texts()).toEqual([
    'Primes below 100000: 9592',
    'Primes below 500000: …',
    'Primes below 1000000: …',
  ]);
});

example('stress', (run) => {
  const { world } = run.click([0, 0]).tick(300);
  const { x } = world.store(Transform);
  expect(world.query(Transform).filter((crab) => Math.abs(x[crab] - 400) < 403)).toHaveLength(11_000);
});

example('bundles', (run) => {
  const images = () => run.draws().flatMap(({ image }) => image ?? []);
  expect(run.texts()).toEqual(['Off to the hills']);
  run.tick();
  expect(images()).toEqual(['sky', 'hills']);
  run.click([10, 10]).tick(2);
  expect(images()).toEqual(['sky', 'crab']);
});

example('rigid-bodies', (run) => {
  const { world } = run;
  const at = (entity) => world.get(entity, Transform);
  const top = run.tick(120).world.entities().at(-1);
  run
    .moveMouse([at(top).x, at(top).y])
    .mouseDown()
    .tick()
    .moveMouse([600, 100])
    .tick(90);
  expect([at(top).x, at(top).y].map(Math.round)).toEqual([600, 100]);
});

example('slopes', (run) => {
  const hero = () => run.world.get(run.state.hero, Transform);
  run.press('Right').tick(60);
  expect(hero().y).toBeCloseTo(430 - 17);
  run.tick(110);
  const crates = run.world.query(Body).filter((it) => it !== run.state.hero);
  expect(hero().x).toBeGreaterThan(560);
  for (const crate of crates) expect(run.world.get(crate, Transform).x).toBeCloseTo(hero().x + 30, 1);
});
