import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, screenshot, serveScript, temporaryFolder } from '@tickwork/harness';
import { createImage } from '@tickwork/sprite-gen';
import { writePng } from '@tickwork/sprite-gen/files';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Mixer } from '../src/audio/audio.ts';
import { CONVERTED_SUFFIX, convertAsset } from '../src/convert/index.ts';
import {
  audio,
  bundles,
  defineGame,
  loadBundle,
  restore,
  Sprite,
  save,
  saveSlot,
  snapshot,
  Transform,
} from '../src/index.ts';
import { spawnMap } from '../src/kit/index.ts';
import { headless, replay } from '../src/testing/index.ts';
import { Travel, traveller } from './bundles-game.ts';

const folder = temporaryFolder();
const staticFolder = folder.path;
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

beforeAll(() => {
  cpSync(fileURLToPath(new URL('fixtures/maps', import.meta.url)), staticFolder, { recursive: true });
  const write = (file, contents) => writeFileSync(join(staticFolder, file), contents);
  write('red.png', writePng(createImage(2100, 2100, '#f00')));
  write('green.png', writePng(createImage(4, 4, '#0f0')));
  write('blue.png', writePng(createImage(4, 4, '#00f')));
  for (const map of ['layers.tmx', 'infinite.tmx'])
    write(map + CONVERTED_SUFFIX, JSON.stringify(convertAsset(staticFolder, map)));
});
afterAll(() => folder.remove());

describe('without a browser', () => {
  test('a bundle takes the ticks that the test says, may fail, and is tried again', async () => {
    const failing = ['first'];
    const run = await headless(traveller(), { staticFolder, bundles: { ticks: 4, failing } });
    expect([1, 2, 3].map(() => run.tick().state.status.progress)).toEqual([0.25, 0.5, 0.75]);
    expect(run.tick(9).state.status).toMatchObject({
      state: 'failed',
      error: expect.stringContaining('first'),
    });
    failing.pop();
    loadBundle(run.world, 'first');
    expect(run.tick(4).state.arrivals).toEqual([15]);
  });

  test('what can be used follows the world, through a restore too', async () => {
    const run = await headless(traveller(), { staticFolder });
    const { world } = run.tick();
    const inFirst = snapshot(world);
    expect(() => spawnMap(world, 'map')).toThrow(`"map" is in the bundle "second", which isn't ready.`);
    run.send(Travel, 'second').tick(2);
    expect(world.entityCount).toBeGreaterThan(0);
    expect(world.resource(Mixer).loops.size).toBe(0);
    expect(() => audio(world).play('hum')).toThrow('the bundle "first"');
    audio(world).stop('hum');
    world.spawn(Transform, Sprite({ image: 'both' }));
    expect(run.draws().map(({ image }) => image)).toContain('both');
    world.spawn(Transform, Sprite({ image: 'red' }));
    expect(() => run.draws()).toThrow('"red" is in the bundle "first"');
    restore(world, inFirst);
    expect(run.draws()).toMatchObject([{ image: 'red' }]);
  });

  test('a hidden page can save while a bundle is ready', async () => {
    const Level = saveSlot('level', { version: 1, initial: () => ({ name: '' }) });
    const event = (state, { type }, { world }) => {
      if (type !== 'closed') return;
      world.resource(Level).name = state.level;
      save(world, Level);
    };
    const run = await headless({ ...traveller(), name: 'trip', saves: [Level], event }, { staticFolder });
    run.tick(2).feed({ type: 'hidden' }).tick();
    expect([...run.storage.values()].join()).toContain('first');
  });

  const sprites = { hero: 'red.png' };
  test.each([
    [{ plugins: [bundles({ cave: { sprites: { bat: 'Blue.png' } } })] }, 'Did you mean "blue.png"?'],
    [
      { plugins: [bundles({ a: { sprites }, b: { sprites: { hero: 'blue.png' } } })] },
      'different assets named "hero"',
    ],
    [
      { plugins: [bundles({ a: { sprites } })], assets: { sprites } },
      `in the game's assets and in the bundle "a"`,
    ],
    [
      { plugins: [bundles({ cave: {} })], init: ({ world }) => loadBundle(world, 'cav') },
      'Did you mean "cave"?',
    ],
    [{ init: ({ world }) => loadBundle(world, 'cave') }, 'Add bundles({ cave: … })'],
  ])('a mistake is named at the start: %#', async (game, message) => {
    await expect(headless(defineGame(game), { staticFolder })).rejects.toThrow(message);
  });

  test('a list of files is no bundle', () => {
    expect(() => bundles({ cave: ['bat.png'] })).toThrow(
      `The bundle "cave" needs the form of a game's assets`,
    );
  });
});

describe('in a browser', () => {
  let browser;
  let server;
  beforeAll(async () => {
    browser = await launchBrowser();
    server = await serveScript(fileURLToPath(new URL('bundles-page.ts', import.meta.url)), staticFolder);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function open({ tools = false, prepare = async (_page) => {} } = {}) {
    const page = await openPage(browser, server.url, { viewport: { width: 900, height: 600 } });
    onTestFinished(() => page.close());
    await prepare(page);
    if (tools) await page.evaluate('void (window.tools = fixture.develop())');
    await page.evaluate(
      'window.original = fixture.traveller(); fixture.startGame(original).then((it) => { window.game = it; })',
    );
    const shows = (color) => expect.poll(async () => (await screenshot(page)).at(300, 300)).toEqual(color);
    const travel = (level) => page.evaluate(`game.send(fixture.Travel, '${level}')`);
    return { page, shows, travel };
  }

  /** Keeps a file from arriving until the function that this returns is called. */
  async function delay(page, file) {
    let arrive;
    const arrived = new Promise((resolve) => {
      arrive = resolve;
    });
    await page.route(`**/${file}`, (route) => arrived.then(() => route.continue()).catch(() => {}));
    return arrive;
  }

  test('the game runs while it loads, shares assets, and frees pixels and textures', async () => {
    let arrive;
    const requests = [];
    const { page, shows, travel } = await open({
      async prepare(page) {
        arrive = await delay(page, 'red.png');
        page.on('request', (request) => requests.push(request.url().split('/').pop()));
      },
    });
    await page.waitForFunction('game.state.status.progress === 2 / 3 && game.world.ticks > 10');
    expect(requests).not.toContain('blue.png');
    arrive();
    await shows(RED);
    await page.evaluate('void (window.before = [...fixture.textures])');
    await travel('second');
    await shows(BLUE);
    expect(requests.filter((file) => file === 'green.png')).toHaveLength(1);
    expect(await page.evaluate('before.some((texture) => !fixture.textures.has(texture))')).toBe(true);
    const isKept = async () => {
      await page.requestGC();
      return page.evaluate('fixture.images.some((image) => image.deref()?.width === 2100)');
    };
    await expect.poll(isKept).toBe(false);
    expect(page.errors).toEqual([]);

    await page.evaluate(`game.world.spawn(fixture.Transform, fixture.Sprite({ image: 'red' }))`);
    await page.getByText('"red" is in the bundle "first"').first().waitFor();
  });

  test('a failure is reported, and the next try can succeed', async () => {
    const prepare = (page) =>
      page.route('**/red.png', (route) => route.fulfill({ status: 503 }), { times: 1 });
    const { page, shows, travel } = await open({ prepare });
    await page.waitForFunction(`game.state.status.state === 'failed'`);
    expect(await page.evaluate('game.state.status.error')).toBe(
      `Can't load the sprite "red" from static/red.png: the server answered 503.`,
    );
    await travel('first');
    await shows(RED);
  });

  test('a restored world waits for its bundles', async () => {
    const { page, shows, travel } = await open();
    await shows(RED);
    await page.evaluate('void (window.saved = fixture.snapshot(game.world))');
    await travel('second');
    await shows(BLUE);
    const arrive = await delay(page, 'red.png');
    await page.evaluate('fixture.restore(game.world, saved)');
    await page.getByRole('progressbar').waitFor();
    expect(await page.evaluate('game.world.ticks - saved.ticks')).toBe(0);
    arrive();
    await shows(RED);
    await page.waitForFunction('game.world.ticks > saved.ticks');
    expect(await page.getByRole('progressbar').count()).toBe(0);
    expect(page.errors).toEqual([]);
  });

  test('a run over several levels rewinds, replays in Node, and takes new files', async () => {
    const { page, shows, travel } = await open({ tools: true });
    const reload = (options) =>
      page.evaluate(`tools.reload(original, async () => fixture.traveller(${options}))`);
    await shows(RED);
    await travel('second');
    await shows(BLUE);
    await travel('first');
    await shows(RED);
    const arrivals = await page.evaluate('game.state.arrivals');
    await page.keyboard.press('F2');
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: /Save.*replay/i }).click();
    const bytes = readFileSync(await (await download).path());
    expect((await replay(traveller(), bytes, { staticFolder })).state.arrivals).toEqual(arrivals);

    await reload(`{ red: 'green.png' }`);
    await shows(GREEN);
    await page.getByLabel('Timeline').fill(String(arrivals[1] + 1));
    await shows(BLUE);
    await page.getByLabel('Timeline').fill(String(arrivals[0] + 1));
    await shows(GREEN);

    await reload(`{ map: 'infinite.tmx' }`);
    await page.getByText('the map "map" changed').waitFor();
    expect(page.errors).toEqual([]);
  });
});
