import assert from 'node:assert/strict';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { atMost, milliseconds, report } from '../report.ts';
import type { Measured } from '../studio/page.ts';
import { median } from '../timing.ts';

const [server, browser] = await Promise.all([serveScript('src/studio/page.ts'), launchBrowser()]);
try {
  const page = await openPage(browser, server.url);
  const { times, wholeTimes, right } = await page.evaluate<Measured>('fixture.measure()');
  assert.ok(right, 'the picture differs from compositing the whole document');
  report([
    { work: 'A frame of a stroke on 1,024×1,024 with 8 layers, median', result: milliseconds(median(times)) },
    atMost(
      `… against compositing the whole document (${milliseconds(median(wholeTimes))})`,
      (100 * median(times)) / median(wholeTimes),
      3,
      '%',
    ),
    {
      work: '95th percentile',
      result: milliseconds(times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)]),
    },
  ]);
} finally {
  await browser.close();
  server.close();
}
