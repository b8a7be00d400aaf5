import { readFileSync } from 'node:fs';
import {
  type Browser,
  launchBrowser,
  openPage,
  type Page,
  type Server,
  screenshot,
  serveFolder,
} from '@tickwork/harness';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { pngOf, pngRows } from './pictures.ts';

export type Point = [number, number];
const DESKTOP = { width: 960, height: 560 };

let browser: Browser;
let server: Server;
/** The page that a suite's tests share. */
export let page: Page & { errors: string[] };

/** Starts a browser, and serves the built studio. */
export function useBrowser(): void {
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/studio/')]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
}

/** Opens the studio in a new profile for the calling suite, whose tests fail on a page error. */
export function useStudio(options: Parameters<typeof openPage>[2] = {}): void {
  beforeAll(async () => {
    const context = await browser.newContext({
      viewport: DESKTOP,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    page = await openPage(context, server.url);
    await button('Paint').waitFor();
  });
  afterEach(() => expect(page.errors.splice(0)).toEqual([]));
  afterAll(() => page?.context().close());
}

type Locator = ReturnType<Page['locator']>;

export const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
export const field = (name: string): Locator => page.getByLabel(name, { exact: true });
export const click = (name: string): Promise<void> => button(name).click();

/** Resolves once what has been done so far is drawn. */
export const drawn = (): Promise<unknown> => page.evaluate('new Promise(requestAnimationFrame)');

export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

export async function enter(name: string, text: string): Promise<void> {
  await field(name).fill(text);
  await press('Enter');
}

export async function readout(): Promise<string> {
  await drawn();
  return page.locator('#readout').innerText();
}

/** Waits for the Paint tab to show a document of this size. */
export const showing = (width: number, height: number): Promise<void> =>
  page.locator('#readout', { hasText: new RegExp(`^${width}×${height} `) }).waitFor();

export const pick = (name: string, buffer: Buffer): Promise<void> =>
  page.getByLabel('Open…').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

/** Starts a test from this picture, with a red pencil. */
export async function begin(rows: string[]): Promise<void> {
  // Opening clears the message that this leaves, which shows when it is done, whatever the size.
  await pick('empty.png', Buffer.alloc(0));
  await page.locator('.message').waitFor();
  await pick('art.png', pngOf(rows));
  await page.locator('.message').waitFor({ state: 'detached' });
  await enter('Hex', '#e24a4a');
  await press('b', 'Control+0');
  // The view is fitted to a new picture when that is first drawn.
  await drawn();
}

/** Where the middles of these pixels are on the page, while the picture is centred. */
export async function places(...pixels: Point[]): Promise<Point[]> {
  const [text, box] = await page.evaluate<[string, DOMRect]>(
    `new Promise(requestAnimationFrame).then(() => [readout.textContent, stage.getBoundingClientRect().toJSON()])`,
  );
  const [width, height, percent] = (text.match(/\d+/g) as string[]).map(Number);
  return pixels.map(([x, y]) => [
    box.x + box.width / 2 + ((x + 0.5 - width / 2) * percent) / 100,
    box.y + box.height / 2 + ((y + 0.5 - height / 2) * percent) / 100,
  ]);
}

export async function drag(...pixels: Point[]): Promise<void> {
  const [first, ...rest] = await places(...pixels);
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const place of rest) await page.mouse.move(...place);
  await page.mouse.up();
}

/** The colours that the screen shows at these pixels. */
export async function shown(...pixels: Point[]): Promise<number[][]> {
  const spots = await places(...pixels);
  const screen = await screenshot(page);
  return spots.map((spot) => screen.at(...spot));
}

export async function downloaded(name: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(name).press('Enter')]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Exports in this format, or in the last one. */
export async function exportAs(format?: string): ReturnType<typeof downloaded> {
  await press('Control+s');
  if (format) await page.getByLabel('Format').selectOption(format);
  return downloaded('Download');
}

/** The current frame, as exported to PNG. */
export const exported = async (): Promise<string[]> => pngRows((await exportAs('PNG')).bytes);
