import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  launchBrowser,
  launchFirefox,
  openPage,
  repositoryRoot,
  screenshot,
  temporaryGame,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const templates = join(repositoryRoot, 'packages/cli/templates');
const WITHOUT_ENTITIES = ['basic', 'clock', 'python'];
let chromium;
let firefox;
let firefoxDraws;

beforeAll(async () => {
  [chromium, firefox] = await Promise.all([launchBrowser(), launchFirefox({ 'webgl.force-enabled': true })]);
  const page = await firefox?.newPage();
  firefoxDraws = await page?.evaluate('Boolean(document.createElement("canvas").getContext("webgl"))');
  if (!firefoxDraws) console.log('Firefox is missing or has no WebGL, so the games play only in Chromium.');
});
afterAll(() => Promise.all([chromium?.close(), firefox?.close()]));

/** A game that has started has drawn, and has neither its progress bar nor an error in front of it. */
const HAS_STARTED =
  'document.querySelector("canvas")?.width > 300 && !document.querySelector("progress, [role=alert]")';

test.each(readdirSync(templates))(
  'the template %s plays from one file, with no network',
  async (template) => {
    const game = temporaryGame({});
    onTestFinished(game.remove);
    cpSync(join(templates, template), game.path, { recursive: true });
    expect(await tickwork(['build', '--single'], game.path)).toMatchObject({ status: 0, stderr: '' });
    const file = join(game.path, 'build/index.html');
    const html = readFileSync(file, 'utf8');
    expect(/^Source: .*bitECS\nIts source code is available/m.test(html)).toBe(
      !WITHOUT_ENTITIES.includes(template),
    );
    expect(html.includes('\nRapier is by Dimforge')).toBe(template === 'slingshot');

    const page = await openPage(chromium, pathToFileURL(file).href, { offline: true });
    await page.waitForFunction(HAS_STARTED);
    await page.keyboard.press('Enter');
    await expect.poll(async () => new Set((await screenshot(page)).data).size).toBeGreaterThan(20);
    expect(page.errors).toEqual([]);
    await page.close();

    if (!firefoxDraws) return;
    const tab = await firefox.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error));
    await tab.goto(pathToFileURL(file).href);
    await tab.waitForFunction(HAS_STARTED);
    await tab.keyboard.press('Enter');
    await tab.close();
    expect(errors).toEqual([]);
  },
);
