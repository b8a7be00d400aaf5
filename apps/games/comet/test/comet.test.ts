import { headless } from '@tickwork/engine/testing';
import { launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { pythonGame } from '@tickwork/python';
import { readPythonFiles } from '@tickwork/python/testing';
import { expect, onTestFinished, test } from 'vitest';

const start = (seed) => headless(pythonGame(readPythonFiles()), { seed });

/** Whether the aiming dots point at the next planet. */
function aimed({ x, y, dx, dy, flying, planet, sky }) {
  const next = sky.planets.find(({ number }) => number === planet.number + 1);
  const [across, down] = [next.x - x, next.y - y];
  return !flying && across * dx + down * dy > 0 && Math.abs(across * dy - down * dx) / 9 < next.radius;
}

test.each([1, 2, 3])('a player who aims climbs twelve planets, with seed %i', async (seed) => {
  const run = await start(seed);
  while (run.state.sky.reached < 12 && run.state.lives > 0)
    run.tick(2).tap(...(aimed(run.state) ? ['Space'] : []));
  expect(run.state.sky.reached).toBeGreaterThanOrEqual(12);
  expect(run.texts()).toContain(String(run.state.score));
});

test('the dark takes a player who waits, and a click begins again with the best score kept', async () => {
  const run = (await start(1)).tick(600);
  expect(run.texts()).toContain('Comet');
  run.until(aimed).tap('Space').tick(4000);
  const { score } = run.state;
  expect([score > 0, run.texts()]).toEqual([true, expect.arrayContaining(['Lost in space'])]);
  expect(run.click([1, 1]).tick().state).toMatchObject({ score: 0, best: score, lives: 3 });
});

test('the build plays in a browser, by touch', async () => {
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder('build')]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openPage(browser, server.url, { hasTouch: true, viewport: { width: 800, height: 800 } });
  const shows = (x, y, color) => expect.poll(async () => (await screenshot(page)).at(x, y)).toEqual(color);
  await shows(400, 530, [245, 133, 107]);
  // On the bar below the game.
  await page.touchscreen.tap(100, 760);
  // The last life, which shows once the flight has begun.
  await shows(768, 138, [184, 237, 255]);
  expect(page.errors).toEqual([]);
});
