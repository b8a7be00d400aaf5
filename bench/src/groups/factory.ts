import assert from 'node:assert/strict';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import type { measure } from '../factory/page.ts';
import { atLeast, atMost, figure, milliseconds, report } from '../report.ts';

const [server, browser] = await Promise.all([serveScript('src/factory/page.ts'), launchBrowser()]);
try {
  const page = await openPage(browser, server.url, { viewport: { width: 1280, height: 720 } });
  const { views, yardstickMs, shownShare, nearer } =
    await page.evaluate<Awaited<ReturnType<typeof measure>>>('fixture.measure()');
  const [game, larger, plain] = views;
  assert.ok(
    game.inView >= 50_000 && shownShare > 0.99,
    `only ${shownShare} of ${game.inView} structures show`,
  );
  assert.equal(larger.inView, game.inView, 'the larger world shows other structures');
  report([
    {
      work: `Drawing ${game.inView.toLocaleString('en')} structures, main thread`,
      result: milliseconds(game.ms),
    },
    atMost(
      `… against a plain loop that writes a quad for each (${milliseconds(yardstickMs)})`,
      game.ms / yardstickMs,
      2.5,
    ),
    atMost('Draw calls', game.drawCalls, 20, ''),
    {
      work: 'Without caching or level of detail',
      result: `${milliseconds(plain.ms)}, ${figure(plain.quads)} quads against ${figure(game.quads)}`,
    },
    atLeast('… slower by', plain.ms / game.ms, 5),
    // A quarter is allowed for noise.
    atMost('The same view of a world ten times larger', larger.ms / game.ms, 1.25),
    ...nearer.map(({ zoom, inView, ms, quads }) => ({
      work: `At ${zoom} pixels to a tile: ${inView.toLocaleString('en')} structures`,
      result: `${milliseconds(ms)}, ${figure(quads)} quads`,
    })),
  ]);
} finally {
  await browser.close();
  server.close();
}
