import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { expect, onTestFinished, test, vi } from 'vitest';
import { previewShade } from '../src/paint/shading.ts';
import { startTool } from '../src/paint/tools.ts';
import { saveOnChange } from '../src/saves/saver.ts';
import { checkVisit } from '../src/saves/visit-records.ts';
import { step } from '../src/work/commands.ts';
import { beforeLeaving } from '../src/work/history.ts';
import { listeners } from '../src/work/studio.ts';
import { begin, drag, rowsIn } from './editing.ts';

test('an autosave of version 1 is accepted, and a newer one is not', () => {
  const stored = deserialize(readFileSync(new URL('fixtures/autosave-1.bin', import.meta.url)));
  // Node's reader leaves typed arrays as views into the file; a browser's makes copies.
  const [{ image }] = stored.work.document.layers[0].cels;
  image.data = image.data.slice();
  expect(() => checkVisit(stored)).not.toThrow();
  expect(() => checkVisit({ version: 2 })).toThrow('newer version');
});

const homes = [];

/** The pictures that are written from now on. */
function watchWrites(): string[] {
  vi.useFakeTimers();
  onTestFinished(() => {
    listeners.clear();
    beforeLeaving.clear();
    vi.useRealTimers();
  });
  const written: string[] = [];
  homes.length = 0;
  saveOnChange((_, { document, paintHome }) => {
    written.push(rowsIn(document).join());
    homes.push(paintHome);
  });
  return written;
}

test('an artist who never pauses is saved between strokes', async () => {
  begin('........');
  const written = watchWrites();
  for (let x = 0; x < 6; x++) {
    const stroke = startTool('pencil', [x, 0], false, 1);
    await vi.advanceTimersByTimeAsync(700);
    stroke.end();
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(written).toEqual(['rrrrr...']);
});

test('an edit just before a preview is saved, without the preview', async () => {
  begin('b..');
  const written = watchWrites();
  drag('pencil', [1, 0]);
  previewShade([{ light: -0.5 }]);
  await vi.advanceTimersByTimeAsync(600);
  expect([written, rowsIn()]).toEqual([['br.'], ['??.']]);
});

test('a picture is written to its own home before another takes its place, by opening or by undo', () => {
  begin('..');
  const written = watchWrites();
  drag('pencil', [0, 0]);
  begin('bb');
  step('undo');
  step('redo');
  expect(written).toEqual(['r.', 'bb', 'r.']);
  expect([homes[0] === homes[1], homes[0] === homes[2]]).toEqual([false, true]);
});
