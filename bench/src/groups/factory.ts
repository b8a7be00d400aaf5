import assert from 'node:assert/strict';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import type { Measured } from '../factory/page.ts';
import { atLeast, atMost, figure, milliseconds, report } from '../report.ts';

const [server, browser] = await Promise.all([serveScript('src/factory/page.ts'), launchBrowser()]);
try {
  const page = await openPage(browser, server.url, { viewport: { width: 1280, height: 720 } });
  const [game, larger, plain] = await page.evaluate<Measured[]>('fixture.measure()');
  assert.ok(
    game.inView >= 50_000 && game.quads >= game.inView,
    `only ${game.quads} quads for ${game.inView} structures`,
  );
  assert.equal(larger.inView, game.inView, 'the larger world shows other structures');
  report([
    atMost(`Drawing ${game.inView.toLocaleString('en')} structures, main thread`, game.ms, 4, ' ms'),
    atMost('Draw calls', game.drawCalls, 20, ''),
    {
      work: 'Without caching or level of detail',
      result: `${milliseconds(plain.ms)}, ${figure(plain.quads)} quads against ${figure(game.quads)}`,
    },
    atLeast('… slower by', plain.ms / game.ms, 5),
    // A quarter is allowed for noise.
    atMost('The same view of a world ten times larger', larger.ms / game.ms, 1.25),
  ]);
} finally {
  await browser.close();
  server.close();
}
