import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  launchBrowser,
  launchFirefox,
  openPage,
  serveGame,
  temporaryGame,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const TEMPLATES = fileURLToPath(new URL('../templates', import.meta.url));
const ENGINE = './node_modules/@tickwork/engine/src';

const ORBIT = `import { defineGame } from '@tickwork/engine';
const PULL = Math.exp(0.3);
export default defineGame({
  init: () => ({ sun: 400, moons: Array.from({ length: 40 }, (_, i) => ({ x: i * 17, y: 9 })) }),
  update(state, { keys }) {
    state.sun += keys.axis('Left', 'Right') * 3;
    for (const moon of state.moons) {
      const heading = Math.atan2(300 - moon.y, state.sun - moon.x) + 1;
      const speed = PULL * Math.hypot(300 - moon.y, state.sun - moon.x) ** 0.3;
      moon.x += Math.cos(heading) * speed;
      moon.y += Math.sin(heading) * speed;
    }
  },
  draw(state, gfx) {
    for (const { x, y } of state.moons) gfx.circle([x, y], 5);
  },
});`;

/** Plays a replay with the game's logic alone, since Firefox may have no WebGL here. */
const VERIFY_PAGE = (gameFile) => `<script type="module">
import { loadAssets } from '${ENGINE}/assets/load-assets.ts';
import { launch } from '${ENGINE}/game/launch.ts';
import { beginPlaying, playWhileSame } from '${ENGINE}/replay/play.ts';
import { decodeRecording } from '${ENGINE}/replay/recording.ts';
import definition from './${gameFile}';
async function verify() {
  const recording = await decodeRecording(new Uint8Array(await (await fetch('run.replay')).arrayBuffer()));
  const game = await launch(definition, recording.start.seed);
  const page = { base: '/', renderer: { addImage() {} }, sounds: new Map(), signal: new AbortController().signal, onProgress() {} };
  await loadAssets(game.assets ?? {}, page);
  const session = beginPlaying(game, recording);
  return playWhileSame(session, recording) ?? \`the same in \${session.world.ticks} ticks\`;
}
window.outcome = await verify().catch(String);
</script>`;

let chromium;
let firefox;
beforeAll(async () => {
  [chromium, firefox] = await Promise.all([launchBrowser(), launchFirefox()]);
});
afterAll(() => Promise.all([chromium?.close(), firefox?.close()]));

function gameOf(name) {
  const game = temporaryGame(name === 'orbit' ? { 'src/game.ts': ORBIT } : {});
  if (name !== 'orbit') cpSync(join(TEMPLATES, name), game.path, { recursive: true, dereference: true });
  const gameFile = existsSync(join(game.path, 'run.py')) ? 'run.py' : 'src/game.ts';
  // That page imports the engine's source, whose dependencies a Python game's server doesn't look for.
  if (gameFile === 'run.py')
    game.write(
      'vite.config.js',
      "export default { optimizeDeps: { include: ['@tickwork/render > regl/dist/regl.min.js'] } };",
    );
  game.write('verify.html', VERIFY_PAGE(gameFile));
  return { ...game, gameFile };
}

test.for(['orbit', ...readdirSync(TEMPLATES)])(
  '%s is played in Chromium, edited, rewound and taken over, and verifies in Node and Firefox',
  async (name, { skip }) => {
    const game = gameOf(name);
    const server = await serveGame(game.path);
    onTestFinished(() => void [server.close(), game.remove()]);
    const page = await openPage(chromium, server.url, { viewport: { width: 900, height: 400 } });
    const inspector = page.getByLabel('Inspector');
    const press = (name) => inspector.getByRole('button', { name }).click();
    await page.locator('canvas').first().click();
    await page.mouse.down();
    await page.mouse.move(385, 212);
    await page.mouse.up();
    for (const key of ['Enter', 'ArrowRight', 'Space', 'ArrowLeft'])
      await page.keyboard.press(key, { delay: 150 });

    const rewinds = game.gameFile !== 'run.py';
    if (rewinds) {
      const source = readFileSync(join(game.path, game.gameFile), 'utf8').replace(
        'export default ',
        'const edited = ',
      );
      const init = 'init(context) { globalThis.isEdited = true; return edited.init?.(context); }';
      game.write(game.gameFile, `${source}\nexport default { ...edited, ${init} };`);
      await page.waitForFunction('globalThis.isEdited');
    }
    await page.keyboard.press('F2');
    await page.getByText(/tick (\d{3,}|[6-9]\d)/).waitFor();
    for (const button of rewinds ? ['Back', 'Back', 'Take over'] : []) await press(button);
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save replay')]);
    await download.saveAs(join(game.path, 'run.replay'));
    expect(await page.getByText(/Fix the code|differently/).allTextContents()).toEqual([]);
    expect(page.errors).toEqual([]);
    await page.close();

    const { status, stdout, stderr } = await tickwork(['replay', 'run.replay'], game.path);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    if (!firefox) skip('There is no Firefox.');
    const other = await firefox.newPage();
    onTestFinished(() => other.close());
    await other.goto(`${server.url}verify.html`);
    await expect.poll(() => other.evaluate('window.outcome')).toBe(`the same ${/in \d+ ticks/.exec(stdout)}`);
  },
);
