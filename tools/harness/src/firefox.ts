import type { Browser } from 'puppeteer-core';
import { findBrowser } from './browser.ts';

/**
 * Starts a headless Firefox, if there is one to be had. It may have no WebGL. Puppeteer drives it, since Playwright
 * needs a build of its own.
 */
export async function launchFirefox(preferences: Record<string, unknown> = {}): Promise<Browser | undefined> {
  const executablePath = findBrowser('firefox');
  if (!executablePath) return undefined;
  const { launch } = await import('puppeteer-core');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: preferences, timeout: 120_000 });
}
