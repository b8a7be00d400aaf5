import { accessibilityProblems } from '@tickwork/harness';
import { expect, test } from 'vitest';
import {
  begin,
  button,
  click,
  drag,
  drawn,
  enter,
  exported,
  field,
  page,
  places,
  press,
  readout,
  showing,
  shown,
  useStudio,
} from './driving.ts';
import { blank, INKS } from './pictures.ts';

useStudio();
const [RED, BLUE] = [INKS.r.slice(0, 3), INKS.b.slice(0, 3)];
const layers = (): Promise<string[]> => page.locator('.layer').allInnerTexts();
const toggle = (section: string): Promise<void> => page.locator('summary', { hasText: section }).click();

test('what is painted is shown, moved, undone, and there after a reload', async () => {
  await begin(blank(10, 4));
  await drag([0, 0], [1, 0], [1, 1], [2, 1], [2, 2]);
  await press('u');
  await drag([4, 0], [9, 3], [7, 3]);
  await click('#3d92e6');
  await press('g');
  await drag([5, 1]);
  await expect.poll(() => shown([5, 1])).toEqual([BLUE]);
  await press('m');
  await drag([4, 0], [7, 3]);
  await drag([5, 1], [7, 1]);
  expect(await exported()).toEqual(['r.....rrrr', '.r....rbbr', '..r...rbbr', '......rrrr']);

  // Undo takes the selection back too, and pixels that still float are saved.
  await press('Control+z', 'ArrowRight');
  await page.locator('body[data-saved]').waitFor();
  await page.reload();
  await showing(10, 4);
  expect(await exported()).toEqual(['r....rrrr.', '.r...rbbr.', '..r..rbbr.', '.....rrrr.']);
});

test('Shift joins strokes and squares shapes, and undo in mid-stroke leaves nothing', async () => {
  await begin(blank(9, 4));
  await drag([0, 0]);
  await page.keyboard.down('Shift');
  await drag([3, 0]);
  await page.keyboard.up('Shift');
  await press('u');
  await page.keyboard.down('Shift');
  await drag([5, 0], [8, 1]);
  await page.keyboard.up('Shift');
  await press('b');
  const [start, end] = await places([0, 3], [4, 3]);
  await page.mouse.move(...start);
  await page.mouse.down();
  await press('Control+z');
  await page.mouse.move(...end);
  await page.mouse.up();
  expect(await exported()).toEqual(['rrrr.rrr.', '.....r.r.', '.....rrr.', '.........']);
});

test('Alt picks a colour, a shape is outlined, and an 8-way fill crosses corners', async () => {
  await begin(['.....b', '.r....', '......']);
  await page.keyboard.down('Alt');
  await drag([5, 0]);
  await page.keyboard.up('Alt');
  await press('Shift+O');
  await drag([1, 1]);
  await press('g');
  await page.getByLabel('Corners touch').check();
  await page.mouse.click(...(await places([1, 0]))[0], { button: 'right' });
  await press('Control+z');
  expect(await exported()).toEqual(['.b...b', 'brb...', '.b....']);
  await press('Control+y');
  expect(await exported()).toEqual(['.....b', '.r....', '......']);
});

test('layers move, flip and merge, and the canvas is resized about an anchor', async () => {
  await begin(['bb..', 'b...']);
  await click('Add layer');
  // Space is for panning, and must not press that button again.
  await press('Space');
  await drag([0, 0]);
  await press('v');
  await drag([0, 0], [1, 0]);
  await press('ArrowDown', 'Shift+V', 'ArrowUp');
  await expect.poll(layers).toEqual(['Layer 2', 'Layer 1']);
  await click('Merge down');
  await press('c');
  await click('Bottom right');
  await field('Width').fill('5');
  await enter('Height', '3');
  expect(await exported()).toEqual(['.....', '.br..', '.bb..']);
  await expect.poll(layers).toEqual(['Layer 1']);
  await press('Control+z', 'Control+z');
  await showing(4, 2);
  await expect.poll(() => button('Layer 2').getAttribute('aria-pressed')).toBe('true');
});

test('onion skin shows the frame before, and playback loops', async () => {
  await begin(['b.', '..']);
  await press('Alt+b');
  await drag([1, 1]);
  await press('h');
  const [empty] = await shown([0, 0]);
  await press('F3');
  await expect.poll(() => shown([0, 0])).not.toEqual([empty]);
  const [ghost, own] = await shown([0, 0], [1, 1]);
  expect(own).toEqual(RED);
  expect(ghost).not.toEqual(BLUE);
  await press('F3');

  const frames = page.evaluate(`new Promise((resolve) => {
    const strip = document.querySelector('.frames');
    const seen = [];
    new MutationObserver(() => {
      if (seen.push(strip.querySelector('[aria-pressed=true]').textContent) === 3) resolve(seen.join());
    }).observe(strip, { subtree: true, attributes: true });
  })`);
  await click('Play');
  expect(await frames).toBe('1,2,1');
  await press('Enter');
  await expect.poll(() => button('Play').getAttribute('aria-pressed')).toBe('false');
});

test('a curve is mirrored, and shading is previewed, dropped and applied', async () => {
  await begin(blank(24, 3));
  await toggle('Symmetry');
  await page.getByLabel('Add symmetry').selectOption('horizontal');
  await button('Curve').press('Enter');
  await drag([2, 0], [11, 0]);
  await drag([11, 0], [5, 0]);
  await drag([8, 0], [4, 0]);
  await press('Enter');
  await toggle('Autoshade');
  await click('Preview shading');
  await expect.poll(() => shown([3, 0])).not.toEqual([RED]);
  expect(await accessibilityProblems(page)).toEqual([]);
  await press('Control+z');
  expect((await exported())[0]).toBe('..rrrr............rrrr..');
  await click('Preview shading');
  await click('Apply');
  expect((await exported())[0]).toBe('..????............????..');
  await page.locator('fieldset').getByRole('button', { name: 'Remove' }).click();
});

test('a texture can be stopped, and grows into a layer', async () => {
  await begin(['rrrr............', ...blank(16, 15)]);
  await press('m');
  await drag([0, 0], [3, 3]);
  await toggle('Texture');

  // A worker that never answers stands for a long synthesis.
  await page.route(
    '**/texture-worker*',
    (route) => route.fulfill({ contentType: 'text/javascript', body: 'onmessage = () => {}' }),
    { times: 1 },
  );
  const [worker] = await Promise.all([page.waitForEvent('worker'), click('Grow texture')]);
  await page.getByRole('progressbar').waitFor();
  await Promise.all([worker.waitForEvent('close'), click('Stop')]);

  await click('Grow texture');
  await button('Texture').waitFor();
  await expect.poll(layers).toEqual(['Texture', 'Layer 1']);
  // The sample is one red row over three empty ones. Its 3×3 windows allow whole red rows, two or more apart.
  const rows = (await exported()).slice(1).map((line) => (/^(.)\1+$/.test(line) ? line[0] : 'x'));
  expect(rows.join('')).toMatch(/^[.]*(r[.]{2,})+(r[.]?)?$/);
  await Promise.all([page.waitForEvent('worker').then((it) => it.waitForEvent('close')), click('Reroll')]);
  await press('Control+z');
  await drawn();
  expect(await layers()).toEqual(['Texture', 'Layer 1']);
});

test('frames, cels and layers are dragged into place', async () => {
  await begin(['b.']);
  await press('Alt+b');
  await drag([1, 0]);
  await page.locator('.grip').dragTo(button('1'), { targetPosition: { x: 2, y: 8 } });
  await press('Home');
  expect(await exported()).toEqual(['.r']);
  await press('Shift+N', 'Control+g');
  await button('Layer 1').dragTo(button('Group 1'));
  await expect.poll(layers).toEqual(['Group 1', 'Layer 1', 'Layer 2']);
  await page.keyboard.down('Alt');
  await page.locator('.cel.full').last().dragTo(page.locator('.cel.full').first());
  await page.keyboard.up('Alt');
  expect(await exported()).toEqual(['b.']);
});

test('the right button and a gradient take the second colour, and a colour is replaced', async () => {
  await begin(['....', 'bbbb']);
  await button('#3d92e6').click({ button: 'right' });
  await press('Shift+G');
  await drag([1, 0], [2, 0]);
  expect(await exported()).toEqual(['rrbb', 'bbbb']);
  await press('x', 'Shift+R');
  await click('Replace');
  await press('x', 'b');
  await page.mouse.click(...(await places([0, 1]))[0], { button: 'right' });
  expect(await exported()).toEqual(['rrrr', 'brrr']);
  await button('Transparent').click({ button: 'right' });
});

test('the wheel and the keys zoom by even steps', async () => {
  await begin(blank(8, 8));
  await press('4');
  await page.mouse.move(...(await places([4, 4]))[0]);
  await page.mouse.wheel(0, -100);
  await expect.poll(readout).toBe('8×8 · 1200% · 4, 4');
});
