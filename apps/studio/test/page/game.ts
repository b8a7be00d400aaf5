import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { accessibilityProblems, screenshot, serveGame, temporaryGame } from '@tickwork/harness';
import { createImage } from '@tickwork/sprite-gen';
import { documentFromImage, exportDocument, readDocument } from '@tickwork/sprite-gen/files';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { button, click, drag, enter, page, press, showing, useStudio } from './driving.ts';
import { INKS, pngOf } from './pictures.ts';

const GAME = `import { defineGame, Sprite, Transform } from '@tickwork/engine';
import { clips, playClip } from '@tickwork/engine/kit';
export default defineGame({
  view: { width: 4, height: 4 },
  pixelArt: true,
  plugins: [clips()],
  assets: { sprites: { hero: 'hero.aseprite' } },
  init: ({ world }) => ({ hero: world.spawn(Transform({ x: 2, y: 2 }), Sprite({ image: 'hero' })) }),
  update({ hero }, { world, keys }) {
    if (keys.pressed('R')) playClip(world, hero, 'run');
  },
});`;

let game;
let server;
beforeAll(async () => {
  game = temporaryGame({
    'src/game.ts': GAME,
    'static/hero.aseprite': exportDocument(documentFromImage(createImage(4, 4, '#e24a4a')), 'aseprite')[0]
      .bytes,
    'outside/a.png': '',
  });
  symlinkSync(join(game.path, 'outside'), join(game.path, 'static/linked'), 'junction');
  server = await serveGame(game.path, { base: '/my-game/' });
});
afterAll(() => {
  server?.close();
  game?.remove();
});
useStudio();

test('a picture opens from the inspector, gets a tag, and the running game plays it', async () => {
  const player = await page.context().newPage();
  await player.goto(server.url);
  const middle = async () => (await screenshot(player)).at(380, 280);
  await expect.poll(middle).toEqual(INKS.r.slice(0, 3));
  await player.keyboard.press('F2');
  await player.getByRole('button', { name: 'Art' }).click();
  await page.goto(await player.getByRole('link', { name: 'hero.aseprite' }).evaluate((link) => link.href));
  await player.getByRole('button', { name: 'Close' }).click();

  await page.bringToFront();
  await showing(4, 4);
  await press('F2');
  await enter('Tag name', 'idle');
  await press('Alt+n', 'g');
  await click('#3d92e6');
  await drag([1, 1]);
  await press('Alt+m');
  await page.getByText('also changes frame 2').waitFor();
  await button('2').dragTo(button('3'));
  await click('New tag');
  await enter('Tag name', 'run');
  await button('Tag run').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await press('Control+s');
  await page.getByText('Saved static/hero.aseprite').waitFor();
  const { tags } = readDocument(readFileSync(join(game.path, 'static/hero.aseprite'))).document;
  expect(tags.map(({ name, from, to }) => [name, from, to])).toEqual([
    ['idle', 0, 0],
    ['run', 1, 2],
  ]);

  await player.bringToFront();
  await expect
    .poll(async () => {
      await player.keyboard.press('r');
      return middle();
    })
    .toEqual(INKS.b.slice(0, 3));
  await player.close();
});

test("only the server's own page writes, and only pictures within static/", async () => {
  const { origin } = new URL(server.url);
  const put = (path, headers = { origin }, body = pngOf(['b'])) =>
    new Promise((resolve, reject) => {
      const address = `${server.url}tickwork-studio/file?${new URLSearchParams({ path })}`;
      request(address, { method: 'PUT', headers, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end(body);
    });
  const strangers = [
    {},
    { origin: 'null' },
    { origin: 'http://localhost:1' },
    { origin, 'sec-fetch-site': 'cross-site' },
    { origin, 'x-forwarded-for': '192.0.2.7' },
    { origin: 'http://other.localhost', host: 'other.localhost' },
  ];
  for (const headers of strangers) expect(await put('new.png', headers)).toBe(403);
  for (const path of ['../new.png', '/new.png', 'a/../../new.png', '..\\new.png', 'new.js', ''])
    expect(await put(path), path).toBe(400);
  expect(await put('linked/a.png')).toBe(403);
  expect(await put('new.png', { origin }, Buffer.from('no'))).toBe(422);
  expect(['new.png', 'static/new.png'].filter((path) => existsSync(join(game.path, path)))).toEqual([]);
  expect(readFileSync(join(game.path, 'outside/a.png')).length).toBe(0);

  expect(await put('tiles/new.png', { origin, 'if-none-match': '*' })).toBe(200);
  expect(await put('tiles/new.png', { origin, 'if-none-match': '*' })).toBe(412);
  expect(await put('tiles/new.png', { origin, 'if-match': '"older"' })).toBe(412);
});
