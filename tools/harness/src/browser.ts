import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from 'playwright-core';
import { PNG } from 'pngjs';
import { repositoryRoot } from './processes.ts';

export function findBrowser(name: 'chromium' | 'firefox'): string {
  const finder = join(repositoryRoot, 'tools/harness/find-browser.js');
  return execFileSync(process.execPath, [finder, name], { stdio: ['ignore', 'pipe', 'inherit'] })
    .toString()
    .trim();
}

/** Some distributions draw the page itself on the GPU, which is slower when that is software. */
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-rasterization',
  '--disable-quic',
];

/** Starts a headless browser with software WebGL, so that pixels are the same with and without a GPU. */
export function launchBrowser(extraArguments: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser('chromium'),
    args: [...FLAGS, ...extraArguments],
  });
}

/** Opens `url` in a new profile, or as another tab of a context. `errors` collects the page's uncaught exceptions and console errors. */
export async function openPage(
  browser: Browser | BrowserContext,
  url: string,
  options: BrowserContextOptions = {},
): Promise<Page & { errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
  page.setDefaultTimeout(60_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.location().url.endsWith('favicon.ico'))
      errors.push(message.text());
  });
  await page.goto(url);
  return Object.assign(page, { errors });
}

export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
  /** Red, green and blue. */
  at(x: number, y: number): number[];
}

/** A screenshot that a reload interrupts never ends, so it is given up and taken again. */
async function capture(page: Page): Promise<Buffer> {
  const reload = new AbortController();
  const abort = (): void => reload.abort();
  page.once('framenavigated', abort);
  try {
    return await page.screenshot({ signal: reload.signal });
  } catch (error) {
    if (!reload.signal.aborted) throw error;
    return capture(page);
  } finally {
    page.off('framenavigated', abort);
  }
}

/** What the page shows, in device pixels. */
export async function screenshot(page: Page): Promise<Pixels> {
  const { width, height, data } = PNG.sync.read(await capture(page));
  const at = (x: number, y: number): number[] => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(start, start + 3)];
  };
  return { width, height, data, at };
}

/** The serious and critical findings of axe-core on the page as it is now. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.addScriptTag({
    path: createRequire(join(repositoryRoot, 'tools/harness/package.json')).resolve('axe-core'),
  });
  const { violations } = await page.evaluate<AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ help, nodes }) => `${help}: ${nodes.map(({ target }) => target).join(', ')}`);
}
