import type { Page } from 'playwright-core';

/** Tells a page that it is hidden or shown, as a switch of tab or app does. A headless browser never would. */
export async function setHidden(page: Page, hidden: boolean): Promise<void> {
  await page.evaluate(`
    Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  `);
}

/** Ends a page's process, so that none of its listeners run. */
export async function killPage(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  devtools.send('Page.crash').catch(() => {});
  await crashed;
  await page.close();
}

/** The records of one store of IndexedDB. The database must exist. */
export function storedRecords<Item>(page: Page, database: string, store: string): Promise<Item[]> {
  return page.evaluate(`new Promise((resolve) => {
    indexedDB.open('${database}').onsuccess = ({ target: { result } }) => {
      result.transaction('${store}').objectStore('${store}').getAll().onsuccess = ({ target }) => resolve(target.result);
      result.close();
    };
  })`);
}
