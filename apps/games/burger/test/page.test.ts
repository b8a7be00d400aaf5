import { fileURLToPath } from 'node:url';
import {
  type Browser,
  launchBrowser,
  openPage,
  type Server,
  screenshot,
  serveFolder,
} from '@tickwork/harness';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

let browser: Browser;
let server: Server;
beforeAll(async () => {
  browser = await launchBrowser();
  server = await serveFolder(fileURLToPath(new URL('../build', import.meta.url)), '/games/burger/');
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function visit(options = {}) {
  const page = await openPage(browser, server.url, {
    viewport: { width: 1280, height: 720 },
    reducedMotion: 'reduce',
    ...options,
  });
  onTestFinished(() => page.close());
  const button = (name) => page.getByRole('button', { name }).first();
  const control = (name) => page.locator(`[data-control="${name}"]`);
  const middle = async (name) => {
    const { x, y, width, height } = await control(name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const pieces = () =>
    page.locator('[data-filled]').evaluateAll((slots) => slots.map((slot) => slot.dataset.filled).join(' '));
  await button('Start cooking').waitFor();
  return { page, button, control, middle, pieces };
}

/** Nothing has thrown, axe-core has no serious finding, and the page fits the window. */
async function expectSound(page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await expect
    .poll(() =>
      page.evaluate(
        'document.documentElement.scrollWidth <= innerWidth && document.documentElement.scrollHeight <= innerHeight',
      ),
    )
    .toBe(true);
  expect(page.errors).toEqual([]);
}

/** A slot may be lower than the rest, as it is twice as wide. */
const tooSmallToTap = (page) =>
  page.locator('button, input').evaluateAll((controls) =>
    controls
      .filter((control) => control.checkVisibility())
      .filter((control) => {
        const { width, height } = control.getBoundingClientRect();
        return width < 44 || height < (control.matches('.piece') ? 37 : 44);
      })
      .map((control) => control.outerHTML),
  );

test('the first two levels are won with the mouse, and stay won', async () => {
  const { page, button, control, middle, pieces } = await visit();
  const drag = async (from, to) => {
    const [start, end] = [await middle(from), await middle(to)];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 3 });
    await page.mouse.up();
  };
  await expectSound(page);
  await button('Start cooking').click();
  await drag('tray-beef', 'slot-0-0');
  await expect.poll(pieces).toBe('beef');
  await drag('tray-bottom', 'slot-0-0');
  await control('tray-top').click();
  await expect.poll(pieces).toBe('bottom top beef');
  await drag('slot-0-1', 'slot-0-2');
  await button('16×').click();
  await control('play').click();
  await page.getByRole('dialog').getByLabel('3 of 3 stars').waitFor();
  await expectSound(page);
  await button('Continue').click();

  await page.getByText('see where it goes wrong').waitFor();
  await control('play').click();
  await page.getByText('at fault').waitFor();
  await expectSound(page);
  // The failure has left the bottom bun on the plate, in the colour of its crust.
  await expect
    .poll(async () => (await screenshot(page)).at(12 + 128 * 3, 50 + 101 * 3))
    .toEqual([0xeb, 0x9b, 0x44]);
  await drag('slot-0-3', 'play');
  await expect.poll(pieces).toBe('bottom lettuce beef top');
  await drag('tray-cheese', 'slot-0-3');
  await control('play').click();
  await button('Continue').waitFor();
  await page.reload();
  await page.getByRole('heading', { name: '2. The deluxe' }).waitFor();
  await page.goBack();
  await page.getByText('6 of 102 stars, 2 of 34 bolts').waitFor();
});

test('a level is won by keyboard alone', async () => {
  const { page, pieces } = await visit();
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  const tabTo = async (text, key = 'Tab') => {
    for (
      let tabs = 0;
      !(await page.evaluate('document.activeElement.textContent')).startsWith(text);
      tabs++
    ) {
      expect(tabs).toBeLessThan(30);
      await press(key);
    }
    await press('Enter');
  };
  await tabTo('Double decker');
  await page.getByLabel('Card 1, slot 1').waitFor();
  await press('1 a a 2 n 3 5 5 Backspace ArrowDown 4 Control+z Control+y Shift+ArrowLeft');
  await expect.poll(pieces).toBe('beef cheese onion bottom A A top');
  await tabTo('16×');
  await press('p');
  await page.getByRole('dialog').getByLabel('3 of 3 stars').waitFor();
  await press('Enter');
  await page.getByRole('heading', { name: '4. Pick a patty' }).waitFor();
  await tabTo('Help', 'Shift+Tab');
  await page.getByRole('dialog', { name: 'How to play' }).waitFor();
  await expectSound(page);
});

test('on a tablet, a finger edits cards in the free kitchen and shares them', async () => {
  const { page, button, control, middle, pieces } = await visit({
    viewport: { width: 768, height: 1024 },
    hasTouch: true,
  });
  await button('Free kitchen').tap();
  const device = await page.context().newCDPSession(page);
  const [from, to] = [await middle('tray-fish'), await middle('slot-1-0')];
  for (const [type, ...touchPoints] of [['touchStart', from], ['touchMove', to], ['touchEnd']]) {
    await device.send('Input.dispatchTouchEvent', { type, touchPoints });
    // A finger that lifts while still moving is a fling, and the browser swallows the tap after one.
    await page.waitForTimeout(150);
  }
  await control('tray-mayo').tap();
  await expect.poll(pieces).toBe('bottom A top fish mayo beef B S cheese B');
  await expectSound(page);
  await button('FIRST and FOLLOW').tap();
  await expect
    .poll(() => page.locator('tbody tr').last().locator('td').allTextContents())
    .toEqual(['cheese, nothing (ε)', 'top bun']);
  await button('Tree').tap();
  await page.getByText('WrongToken').waitFor();
  await button('Share').tap();
  await page.getByLabel('Name').pressSequentially('<i>Snap 1');
  await expectSound(page);
  await expect.poll(() => page.evaluate('JSON.stringify(localStorage)')).toContain('<i>Snap 1');
  await page.reload();
  await button('Share').tap();
  await expect.poll(() => page.getByLabel('Name').inputValue()).toBe('<i>Snap 1');
  for (const viewport of [
    { width: 1024, height: 768 },
    { width: 768, height: 1024 },
  ]) {
    await page.setViewportSize(viewport);
    await expect.poll(() => tooSmallToTap(page)).toEqual([]);
  }
  await page.goto(await page.getByLabel('Link').inputValue());
  await page.getByRole('heading', { name: '<i>Snap 1' }).waitFor();
  await page.getByText('par 10').waitFor();
});

test('on a phone, the menu, the cards and the tray of a late level are in sight together', async () => {
  const { page, button, control, pieces } = await visit({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });
  await button('The grand equation').tap();
  for (let cards = 1; cards < 8; cards++) {
    await control('new-card').tap();
    await control(`slot-${cards}-0`).waitFor();
  }
  await control('tray-beef').tap();
  await expect.poll(pieces).toBe('beef');
  const covered = await page
    .locator('.menu, .advice, .piece, .head, .tray button, .controls .go')
    .evaluateAll((all) =>
      all
        .filter((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return !element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
        })
        .map((element) => element.outerHTML),
    );
  expect(covered).toEqual([]);
  await expectSound(page);
});
