import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';

export const near = (color, tolerance = 2) =>
  color.map((channel) => expect.closeTo(channel, -Math.log10(2 * tolerance + 0.1)));

/** Opens a page of 200×150 for a file's tests. Each gets a new world, and they share a renderer and its programs. */
export function effectsPage() {
  const shared = { browser: undefined, server: undefined, page: undefined };
  const start = (f) => {
    if (f.renderer) f.newWorld({ width: 200, height: 150 });
    else f.start({ width: 200, height: 150 });
  };
  const inPage = (work, argument, page = shared.page) =>
    page.evaluate(`(${work})(fixture, ${JSON.stringify(argument)})`);
  async function open(options = {}, browser = shared.browser) {
    const page = await openPage(browser, shared.server.url, {
      viewport: { width: 200, height: 150 },
      ...options,
    });
    await inPage(start, undefined, page);
    return page;
  }
  beforeAll(async () => {
    [shared.browser, shared.server] = await Promise.all([
      launchBrowser(),
      serveScript(fileURLToPath(new URL('effects-page.ts', import.meta.url))),
    ]);
    shared.page = await open();
  });
  beforeEach(() => inPage(start));
  afterAll(async () => {
    await shared.browser?.close();
    shared.server?.close();
  });
  return { inPage, open };
}
