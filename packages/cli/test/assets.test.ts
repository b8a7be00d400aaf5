import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryGame, tickwork } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';

const MAP = '<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8"/>';
const OBLIQUE = MAP.replace('orthogonal', 'oblique');

function gameWith(files) {
  const game = temporaryGame(files);
  onTestFinished(game.remove);
  return {
    ...game,
    build: () => tickwork(['build'], game.path),
    built: (path) => join(game.path, 'build', path),
  };
}

test('only what a game declares stops its build, by name and cause, and the last build is kept', async () => {
  const game = gameWith({
    'static/level-1.xml': MAP,
    'static/unused.tmx': OBLIQUE,
    'static/._level.tmx': '\0\x05',
    'static/jump.mp3': '',
    'game.ts': `import { bundles, defineGame } from '@tickwork/engine';
console.log('noise');
setInterval(() => {}, 1000);
export default defineGame({ assets: { maps: { level: \`level-\${1}.xml\` } }, plugins: [bundles({ later: {} })] });`,
  });
  expect(await game.build()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Built/),
    stderr: '',
  });
  expect(JSON.parse(readFileSync(game.built('unused.tmx.tickwork.json'), 'utf8')).problem).toContain(
    'oblique',
  );

  game.change(
    'game.ts',
    'later: {}',
    "later: { maps: { a: 'unused.tmx', b: 'Level-1.xml' }, sounds: { jump: 'jump.mp3' } }",
  );
  const { status, stderr } = await game.build();
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    2,
    `error: Can't load the map "a" from static/unused.tmx: the oblique orientation isn't supported.`,
    `Can't load the map "b" from static/Level-1.xml: there is no such file. Did you mean "level-1.xml"? Letter case counts on most web hosts.`,
    `Can't load the sound "jump" from static/jump.mp3: it is empty.`,
  ]);
  expect(existsSync(game.built('level-1.xml.tickwork.json'))).toBe(true);
});

test('a game that needs a browser to be imported builds, and the paths that it spells out are checked', async () => {
  const game = gameWith({
    'static/level.tmx': MAP,
    'static/unused.tmx': OBLIQUE,
    'game.ts': `import { defineGame } from '@tickwork/engine';
document.title = 'Mine';
const assets = { maps: { level: 'level.tmx' } };
export default defineGame({ assets });`,
  });
  expect(await game.build()).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('document is not defined'),
  });
  expect(existsSync(game.built('level.tmx.tickwork.json'))).toBe(true);
  game.change('game.ts', 'level.tmx', 'levels.tmx');
  expect(await game.build()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('map "level" from static/levels.tmx'),
  });
});
