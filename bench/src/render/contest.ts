import assert from 'node:assert/strict';
import { type Browser, openPage, type Page } from '@tickwork/harness';
import { milliseconds, type Row } from '../report.ts';
import { median } from '../timing.ts';

export type Entrant = [stage: string, work?: object];

export interface Result {
  main: number;
  whole: number;
  picture: number[];
  drawCalls: number;
  page: Page;
}

/** Software compositing of one entrant's frame goes on after it returns, and would share the cores with the next. */
const SETTLE_MS = 150;

/**
 * Gives each entrant a page of its own, and warms it up until the garbage of its set-up is gone. They draw frames in
 * turn, so that drift reaches all alike.
 */
export async function contest(
  browser: Browser,
  url: string,
  entrants: Entrant[],
  frames = 15,
  warmUp = 20,
): Promise<Result[]> {
  for (const context of browser.contexts()) await context.close();
  const pages: Page[] = [];
  for (const [stage, work] of entrants) {
    const page = await openPage(browser, url);
    await page.evaluate(`fixture.setUp('${stage}', ${JSON.stringify(work)})`);
    pages.push(page);
  }
  const times: { main: number; whole: number }[][] = pages.map(() => []);
  for (let frame = 0; frame < warmUp + frames; frame++) {
    for (const [i, page] of pages.entries()) {
      if (frame >= warmUp) await page.waitForTimeout(SETTLE_MS);
      times[i].push(await page.evaluate('fixture.frame()'));
    }
  }
  const results: Result[] = [];
  for (const [i, page] of pages.entries()) {
    results.push({
      main: median(times[i].slice(warmUp).map(({ main }) => main)),
      whole: median(times[i].slice(warmUp).map(({ whole }) => whole)),
      picture: await page.evaluate('fixture.sample()'),
      drawCalls: await page.evaluate('fixture.drawCalls()'),
      page,
    });
  }
  return results;
}

export function timing(work: string, { main, whole }: Result): Row {
  return { work, result: `${milliseconds(main)} (${milliseconds(whole)})` };
}

/** The pictures must be lit, and differ by under 3 in 255 on average: rasterisers round edges differently. */
export function assertSamePicture(ours: Result, theirs: Result, who: string): void {
  const { length } = ours.picture;
  assert.ok(ours.picture.filter(Boolean).length > length / 5, 'the picture is mostly black');
  const difference =
    ours.picture.reduce((sum, value, i) => sum + Math.abs(value - theirs.picture[i]), 0) / length;
  assert.ok(difference < 3, `${who} drew another picture: the mean difference is ${difference}`);
}

/** The bytes that the page holds, and that one frame allocates, garbage included. */
export async function memoryOf(page: Page): Promise<{ held: number; allocated: number }> {
  const FRAMES = 10;
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  for (let i = 0; i < FRAMES; i++) await page.evaluate('fixture.frame()');
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = (node: typeof profile.head): number =>
    node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  return { held: usedSize + backingStorageSize, allocated: total(profile.head) / FRAMES };
}
