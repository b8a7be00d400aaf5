import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  accessibilityProblems,
  launchBrowser,
  openPage,
  screenshot,
  serveFolder,
  serveGame,
  temporaryGame,
  tickwork,
} from '@tickwork/harness';
import { writePng } from '@tickwork/sprite-gen/files';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const png = (...rgb) => writePng({ width: 1, height: 1, data: new Uint8ClampedArray([...rgb, 255]) });
const FILES = {
  'static/dot.png': png(255, 0, 0),
  'src/rules.ts': `import { component, event, f32, resource, system } from '@tickwork/engine';
export const Purse = component('Purse', { coins: f32 });
export const Bank = resource('Bank', () => ({ total: 0 }));
export const Deposit = event('Deposit');
export const earn = system('earn', (world) => {
  for (const bytes of world.read(Deposit)) {
    for (const entity of world.query(Purse)) world.store(Purse).coins[entity] += bytes[0];
    world.resource(Bank).total += 1;
  }
});`,
  'src/game.ts': `import { defineGame, Shape, Transform } from '@tickwork/engine';
import { earn, Purse } from './rules.ts';
export default defineGame({
  view: { width: 200, height: 200 },
  assets: { sprites: { dot: 'dot.png' } },
  systems: [earn],
  init({ world }) {
    world.spawn(Purse, Transform({ x: 100, y: 100 }), Shape({ color: 'gold' }));
    return { presses: 0 };
  },
  update(state, { keys }) {
    if (keys.pressed('A')) state.presses += 1;
  },
  draw(state, gfx) {
    gfx.sprite('dot', [0, 0, 20, 20]);
    gfx.rect([20, 0, 20 * state.presses, 20], { color: 'blue' });
  },
});`,
};
const PAGE = {
  'index.html': `<!doctype html><html lang="en"><title>Bank</title><div id="stage" style="width:200px"></div>
<button>Deposit</button><output></output><script type="module" src="/src/main.ts"></script>`,
  'src/main.ts': `import { startGame } from '@tickwork/engine';
import game from './game.ts';
import { Bank, Deposit, Purse } from './rules.ts';
const running = await startGame(game, { parent: document.getElementById('stage'), pageKeys: true });
window.running = running;
document.querySelector('button').onclick = () => running.send(Deposit, new Uint8Array([5]));
running.watch(
  (world, state) => [state.presses, world.resource(Bank).total, ...Object.values(world.get(1, Purse))],
  (values) => { document.querySelector('output').textContent = values.join(' '); },
);`,
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

const shows = (page, point, color) =>
  expect.poll(async () => (await screenshot(page)).at(...point)).toEqual(color);

test('the default page, under a sub-path, takes a new draw function and a new image', async () => {
  const game = temporaryGame(FILES);
  const server = await serveGame(game.path, { base: '/my-game/' });
  const page = await openPage(browser, server.url, { viewport: { width: 200, height: 200 } });
  onTestFinished(() => page.close().then(server.close).then(game.remove));
  await shows(page, [10, 10], [255, 0, 0]);
  await page.keyboard.press('a');
  await shows(page, [30, 10], [0, 0, 255]);
  game.change('src/game.ts', 'blue', 'lime');
  await shows(page, [30, 10], [0, 255, 0]);
  game.write('static/dot.png', png(255, 0, 255));
  await shows(page, [10, 10], [255, 0, 255]);
  await shows(page, [30, 10], [0, 255, 0]);
  // An editor that formats on save writes twice.
  game.change('src/game.ts', 'lime', 'red');
  await setTimeout(25);
  game.change('src/game.ts', "'red'", "'white'");
  await shows(page, [30, 10], [255, 255, 255]);
  expect(page.errors).toEqual([]);

  expect((await tickwork(['build', game.path])).status).toBe(0);
  const assets = join(game.path, 'build/assets');
  const built = readdirSync(assets)
    .map((file) => readFileSync(join(assets, file), 'latin1'))
    .join();
  expect(built).toContain('presses');
  expect(built).not.toMatch(/tickwork-inspector|tickwork replay|keyframes/);
});

describe('a game with a page of its own', () => {
  let game;
  let server;
  let page;
  const reads = (text) => expect.poll(() => page.textContent('output')).toBe(text);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const ticks = () => page.evaluate('running.world.ticks');
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
    await download.saveAs(join(game.path, 'run.replay'));
  };
  const replay = () => tickwork(['replay', 'run.replay'], game.path);

  const reloaded = async (...args) => {
    await page.evaluate('void (window.before = running.world)');
    game.change(...args);
    await page.waitForFunction('before !== running.world');
  };

  beforeAll(async () => {
    game = temporaryGame({ ...FILES, ...PAGE });
    server = await serveGame(game.path);
    page = await openPage(browser, server.url, { viewport: { width: 700, height: 700 } });
    await page.getByText('0 0 0').waitFor();
  });
  afterAll(() => page.close().then(server.close).then(game.remove));

  test('is picked, edited, paused and stepped in the inspector, which loads on demand', async () => {
    await press('Deposit');
    await page.keyboard.press('a');
    await reads('1 1 5');
    expect(
      await page.evaluate('performance.getEntries().some(({ name }) => name.includes("inspector"))'),
    ).toBe(false);
    await page.keyboard.press('F2');
    await press('Pick');
    await page.locator('canvas.marks').click({ position: { x: 105, y: 95 } });
    await page.getByLabel('Purse.coins').fill('many');
    await page.keyboard.press('Enter');
    await page.getByText('Purse.coins takes a number').waitFor();
    await page.getByLabel('Purse.coins').fill('70');
    await page.keyboard.press('Enter');
    await reads('1 1 70');
    await page.getByLabel('Search entities').fill('sprite');
    await page.getByText('0 of 1 entities').waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    await press('Resources');
    await page.getByLabel('State.presses').fill('3');
    await page.keyboard.press('Enter');
    await reads('3 1 70');
    await press('Systems');
    await page.getByText(/^earnupdate\d\.\d+ ms/).waitFor();
    await press('Drawing');
    await page.getByText(/^Draw calls1$/).waitFor();
    await page.getByLabel('An atlas page').waitFor();
    await press('Pause');
    const paused = await ticks();
    await press('Step ›');
    await expect.poll(ticks).toBeGreaterThan(paused);
    await page.waitForTimeout(100);
    expect(await ticks()).toBe(paused + 1);
  });

  test('saves a replay that verifies, until the rules change', async () => {
    await save('Save replay');
    expect(await replay()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`in ${await ticks()} ticks`),
    });
    await reloaded('src/rules.ts', 'total += 1', 'total += 10');
    const { status, stderr } = await replay();
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/run.replay: The replay differs at tick \d+, in resource Bank\./),
    ]);
  });

  test('keeps its world and its panel through a changed system and an added field', async () => {
    await press('Play');
    await reloaded('src/rules.ts', 'coins: f32', 'coins: f32, gems: f32(7)');
    await press('Deposit');
    await reads('3 11 75 7');
  });

  test('rewinds, and plays on with the recorded input or with new', async () => {
    const rewind = async () => {
      const { x, y, width } = await page.getByLabel('Timeline').boundingBox();
      await page.mouse.move(x + width - 8, y + 8);
      await page.mouse.down();
      await page.mouse.move(x - 20, y + 8, { steps: 4 });
      await page.mouse.up();
      await reads('0 0 0 7');
    };
    await rewind();
    await reloaded('src/game.ts', 'presses += 1', 'presses += 2');
    await press('Replay');
    await reads('2 10 5 7');
    await rewind();
    await press('Take over');
    await page.keyboard.press('a');
    await reads('2 0 0 7');
    await press('Close');
  });

  test('waits at a syntax error, and goes on once it is fixed', async () => {
    game.change('src/rules.ts', 'export const earn', 'export const const earn');
    await page.getByText('The game has stopped').waitFor();
    await page.locator('vite-error-overlay').waitFor({ state: 'attached' });
    await reloaded('src/rules.ts', 'const const', 'const');
    await press('Deposit');
    await reads('2 10 5 7');
  });

  test('offers the replay that leads to an error, and goes on once it is fixed', async () => {
    await reloaded('src/game.ts', 'if (keys', "if (keys.pressed('B')) throw new Error('No B!');\nif (keys");
    await page.keyboard.press('b');
    await save('Save the replay');
    expect(await replay()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`threw in tick ${(await ticks()) + 1}: No B!`),
    });
    game.change('src/game.ts', "throw new Error('No B!')", 'state.presses = 50');
    await reads('50 10 5 7');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('is warned of Math.random', async () => {
    game.change('src/rules.ts', '(world) => {', '(world) => { Math.random();');
    await expect.poll(() => page.getByText(/"earn" calls Math.random.*world.random/).count()).toBe(1);
  });

  test('restarts, and says why, for a change that the world or the page cannot take', async () => {
    game.change('src/game.ts', '{ presses: 0 }', "{ presses: 'none' }");
    await page.getByText('restarted, because State.presses changed from number to string').waitFor();
    await reads('none 0 0 7');
    game.change('src/game.ts', 'systems:', 'pixelArt: false, systems:');
    await page.getByText('restarted, because its option "pixelArt" changed').waitFor();
  });

  test.each([
    ['index.html', 'index.html: This is not a Tickwork replay.'],
    ['gone.replay', "Can't read gone.replay: there is no such file."],
  ])('replay refuses %s', async (file, message) => {
    expect(await tickwork(['replay', file], game.path)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('a changed map restarts the game, and a broken one says where it is broken', async () => {
  const game = temporaryGame({
    'static/level.tmx':
      '<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">\n</map>',
    'game.ts': `import { defineGame } from '@tickwork/engine';
import { spawnMap } from '@tickwork/engine/kit';
export default defineGame({
  assets: { maps: { level: 'level.tmx' } },
  onload: (_, { world }) => void (document.title = spawnMap(world, 'level').bounds.join()),
});`,
  });
  const server = await serveGame(game.path);
  onTestFinished(() => [server.close(), game.remove()]);
  const page = await openPage(browser, server.url);
  await expect.poll(() => page.title()).toBe('0,0,8,8');
  game.change('static/level.tmx', '</map>', '</mop>');
  await page.getByText(/the map "level" from static.level.tmx: Missing end tag.*line 2/).waitFor();
  game.write(
    'static/level.tmx',
    '<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8"/>',
  );
  await page.getByText('restarted, because the map "level" changed').waitFor();
  expect(await page.title()).toBe('0,0,16,8');
  game.write('static/jump.mp3', '<html>Not found');
  game.change('game.ts', 'assets: {', "assets: { sounds: { jump: 'jump.mp3' },");
  await page.getByText('the sound "jump" from static/jump.mp3: it is a web page').waitFor();
  await page.reload();
  await page.getByText('the sound "jump" from static/jump.mp3: it is a web page').waitFor();
  await page.close();
});

test.each(['dev', 'build'])(
  'under %s, a page restores its world, keeps its keys and watches a set',
  async (command) => {
    const game = temporaryGame({
      'index.html':
        '<p></p><div style="height:99px"></div><div style="height:99px"></div><script type="module" src="/main.ts"></script>',
      'main.ts': `import { restore, snapshot, startGame } from '@tickwork/engine';
import game from './game.ts';
const games = await Promise.all([...document.querySelectorAll('div')].map((parent) => startGame(game, { parent })));
games[0].watch((_, state) => state.typed, (typed) => (document.querySelector('p').textContent = [...typed].join('')));
Object.assign(window, { games, restore, snapshot });`,
      'game.ts': `import { defineGame } from '@tickwork/engine';
export default defineGame({
  init: () => ({ typed: new Set(), held: false, version: 0 }),
  event: (state, event) => event.type === 'typed' && state.typed.add(event.char),
  update: (state, { keys }) => Object.assign(state, { held: keys.down('A'), version: 1 }),
});`,
    });
    if (command === 'build') await tickwork(['build'], game.path);
    const server = await (command === 'dev' ? serveGame(game.path) : serveFolder(join(game.path, 'build')));
    onTestFinished(() => [server.close(), game.remove()]);
    const page = await openPage(browser, server.url);
    const typed = (text) => expect.poll(() => page.textContent('p')).toBe(text);
    await page.waitForFunction('window.games');
    await page.locator('canvas').first().click();
    await page.keyboard.down('a');
    await typed('a');
    await page.evaluate('void (window.saved = snapshot(games[0].world))');
    await page.keyboard.up('a');
    await page.keyboard.press('b');
    await typed('ab');
    const ticks = await page.evaluate('[games[0].world.ticks, restore(games[0].world, saved)][0]');
    await page.waitForFunction(`games[0].world.ticks > ${ticks}`);
    expect(await page.evaluate('[games[0].state.held, ...games[0].state.typed]')).toEqual([false, 'a']);
    if (command === 'dev') {
      game.change('game.ts', 'version: 1', 'version: 2');
      await expect.poll(() => page.evaluate('games.map(({ state }) => state.version)')).toEqual([2, 2]);
    }
    await page.close();
  },
);

test('a saved shader is swapped in, and a mistake in it names its line', async () => {
  const game = temporaryGame({
    'src/paint.glsl': 'vec4 effect(vec2 uv) {\n  return vec4(amount, 0., 0., 1.);\n}',
    'src/game.ts': `import { defineGame, f32, Shape, Transform } from '@tickwork/engine';
import { material } from '@tickwork/engine/effects';
import code from './paint.glsl?raw';
const Paint = material('Paint', { amount: f32(0.2) }, code);
export default defineGame({
  view: { width: 200, height: 200 },
  init: ({ world }) => world.spawn(Transform({ x: 100, y: 100 }), Shape, Paint),
  update(box, { world, keys }) {
    if (keys.pressed('A')) world.set(box, Paint, { amount: 1 });
  },
});`,
  });
  const server = await serveGame(game.path);
  const page = await openPage(browser, server.url, { viewport: { width: 200, height: 200 } });
  onTestFinished(() => page.close().then(server.close).then(game.remove));
  await shows(page, [100, 100], [51, 0, 0]);
  await page.keyboard.press('a');
  await shows(page, [100, 100], [255, 0, 0]);
  game.change('src/paint.glsl', 'amount, 0.', '0., amuont');
  await page.getByText("In the shader of Paint, line 2: 'amuont' : undeclared identifier").waitFor();
  game.change('src/paint.glsl', 'amuont', 'amount');
  await shows(page, [100, 100], [0, 255, 0]);
});
