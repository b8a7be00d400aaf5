import { accessibilityProblems, launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';

test('the built clock shows the time, obeys its panel, and remembers', async () => {
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/clock/')]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openPage(browser, 'about:blank', {
    viewport: { width: 1000, height: 560 },
    timezoneId: 'Europe/Paris',
    locale: 'en-GB',
  });
  await page.addInitScript(
    `window.now = ${Date.UTC(2027, 0, 1, 8, 0, 30, 500)}; Date.now = () => window.now;`,
  );
  await page.goto(server.url);
  const text = (locator) => expect.poll(() => locator.textContent());
  await text(page.getByTestId('time')).toBe('09:00:30');

  /** Whether the hour hand lies towards nine, and towards three. */
  const hourHand = async () => {
    const [{ x, y, width }, { at }] = [await page.locator('canvas').boundingBox(), await screenshot(page)];
    return [320, 480].map((across) => at(x + (across * width) / 800, y + (396 * width) / 800)[0] < 100);
  };
  await expect.poll(hourHand).toEqual([true, false]);
  await page.getByLabel('Time zone').selectOption('America/New_York');
  await expect.poll(hourHand).toEqual([false, true]);

  await page.getByRole('button', { name: 'Start' }).click();
  await page.getByRole('button', { name: 'Stop' }).waitFor();
  await page.evaluate('window.now += 1250');
  await page.keyboard.press('l');
  await text(page.locator('tbody')).toBe('100:01.2500:01.25');
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByRole('button', { name: 'Mute' }).click();
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Start' }).waitFor();

  await page.reload();
  await text(page.getByTestId('time')).toBe('03:00:30');
  expect([await page.locator('tbody tr').count(), page.errors]).toEqual([1, []]);
});
