import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';
import { results } from './everywhere.ts';

test('a page and a worker give the bytes that Node gives, and Chromium reads our JPEG', async () => {
  const [server, browser] = await Promise.all([
    serveScript(fileURLToPath(new URL('everywhere.ts', import.meta.url))),
    launchBrowser(),
  ]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await openPage(browser, server.url);
  const found = await page.evaluate(async () => {
    const script = `importScripts('${location.href}fixture.js'); postMessage(fixture.results())`;
    const worker = new Worker(URL.createObjectURL(new Blob([script])));
    const inWorker = await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });
    const canvas = new OffscreenCanvas(96, 64).getContext('2d');
    canvas.drawImage(await createImageBitmap(new Blob([fixture.jpegBytes()])), 0, 0);
    const pixels = [8, 56].flatMap((y) => [...canvas.getImageData(88, y, 1, 1).data]);
    return { inWorker, inPage: fixture.results(), pixels, buffer: typeof Buffer };
  });
  const expected = results();
  expect(found).toMatchObject({ inWorker: expected, inPage: expected, buffer: 'undefined' });
  const errors = [0, 0, 255, 255, 0x27, 0x73, 0x4a, 255].map((byte, i) => Math.abs(byte - found.pixels[i]));
  expect(Math.max(...errors)).toBeLessThan(4);
  expect(page.errors).toEqual([]);
});
