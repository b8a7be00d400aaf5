import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, screenshot, serveScript, temporaryFolder } from '@tickwork/harness';
import { writePng } from '@tickwork/sprite-gen/files';
import { expect, onTestFinished, test } from 'vitest';

test('a loaded image and text draw properly where a canvas gives back noise', async () => {
  const folder = temporaryFolder();
  const data = new Uint8ClampedArray([255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 255]);
  writeFileSync(join(folder.path, 'strip.png'), writePng({ width: 3, height: 1, data }));
  const entry = fileURLToPath(new URL('fingerprinting-page.ts', import.meta.url));
  const [browser, server] = await Promise.all([launchBrowser(), serveScript(entry, folder.path)]);
  onTestFinished(() => browser.close().then(server.close).then(folder.remove));
  const page = await openPage(browser, server.url, { viewport: { width: 200, height: 100 } });
  await page.evaluate('fixture.makeCanvasesLie(), fixture.start()');
  const colors = async () => {
    const { at } = await screenshot(page);
    return [at(0, 0), at(99, 99), at(150, 50), at(135, 50)];
  };
  await expect.poll(colors).toEqual([
    [0, 128, 0],
    [0, 128, 0],
    [255, 255, 255],
    [0, 0, 0],
  ]);
});
