import { beforeAll, expect, test } from 'vitest';
import {
  begin,
  button,
  drawn,
  exported,
  type Point,
  page,
  places,
  press,
  readout,
  useStudio,
} from './driving.ts';
import { blank } from './pictures.ts';

useStudio({ viewport: { width: 390, height: 844 }, hasTouch: true });

/** Each finger keeps its place in the list. */
let touch: (
  type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel',
  ...fingers: Point[]
) => Promise<unknown>;
let pen: (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', at: Point) => Promise<unknown>;
beforeAll(async () => {
  const session = await page.context().newCDPSession(page);
  touch = (type, ...fingers) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
    });
  pen = (type, [x, y]) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType: 'pen',
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      clickCount: 1,
      force: 0.5,
    });
});

async function pinchToDouble([x, y]: Point): Promise<void> {
  await touch('touchStart', [x, y]);
  await touch('touchStart', [x, y], [x + 60, y]);
  await touch('touchMove', [x - 30, y], [x + 90, y]);
  await touch('touchEnd');
  await drawn();
}

/** The controls that reach past the sides of the screen or of their panel. */
const cutOff = (): Promise<string[]> =>
  page.locator('main :is(button, label):visible').evaluateAll((controls) =>
    controls
      .filter((control) => {
        const box = control.getBoundingClientRect();
        const panel = control.closest('nav, section, .bottom').getBoundingClientRect();
        return box.left < panel.left || box.right > Math.min(panel.right, innerWidth) + 1;
      })
      .map((control) => control.textContent),
  );

test('a pinch leaves the template alone, and a tap paints it', async () => {
  await pinchToDouble([60, 300]);
  expect(await button('Undo').isEnabled()).toBe(false);
  await button('Fit').tap();
  await drawn();
  await page.touchscreen.tap(40, 250);
  await expect.poll(() => button('Undo').isEnabled()).toBe(true);
});

test('every control fits a phone and a tablet', async () => {
  for (const viewport of [
    { width: 820, height: 1180 },
    { width: 390, height: 844 },
  ]) {
    await page.setViewportSize(viewport);
    for (const tab of ['Generate', 'Paint']) {
      await button(tab).tap();
      await drawn();
      await expect.poll(cutOff).toEqual([]);
    }
  }
});

test('a finger paints; a pinch zooms, and a cancelled touch leaves nothing', async () => {
  await begin(blank(8, 3));
  const [start, end, below, belowEnd] = await places([1, 0], [4, 0], [1, 2], [4, 2]);
  await touch('touchStart', start);
  await touch('touchMove', end);
  await touch('touchEnd');
  await touch('touchStart', below);
  await touch('touchMove', belowEnd);
  await touch('touchCancel');
  await expect.poll(readout).toBe('8×3 · 4200%');
  await press('g');
  await pinchToDouble(below);
  await expect.poll(readout).toBe('8×3 · 8400%');
  expect(await exported()).toEqual(['.rrrr...', '........', '........']);
});

test('a pen paints on under a palm, and after it a finger only pans', async () => {
  await begin(blank(8, 3));
  const [start, middle, end, palm, palmEnd] = await places([0, 0], [2, 0], [5, 0], [3, 2], [5, 2]);
  await pen('mousePressed', start);
  await pen('mouseMoved', middle);
  await touch('touchStart', palm);
  await touch('touchMove', palmEnd);
  await pen('mouseMoved', end);
  await pen('mouseReleased', end);
  await touch('touchEnd');
  // Two pixels to the right, which brings pixel 0 under where pixel 2 was.
  await touch('touchStart', palm);
  await touch('touchMove', palmEnd);
  await touch('touchEnd');
  await press('e');
  await pen('mousePressed', middle);
  await pen('mouseReleased', middle);
  expect(await exported()).toEqual(['.rrrrr..', '........', '........']);
});
