import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { expect, onTestFinished, test, vi } from 'vitest';
import { previewShade } from '../src/paint/shading.ts';
import { startTool } from '../src/paint/tools.ts';
import { checkStored } from '../src/work/records.ts';
import { CANNOT_STORE, saveOnChange } from '../src/work/saver.ts';
import { listeners, ui, update } from '../src/work/studio.ts';
import { begin, drag, rowsIn } from './editing.ts';

test('an autosave of version 1 is accepted, and a newer one is not', () => {
  const stored = deserialize(readFileSync(new URL('fixtures/autosave-1.bin', import.meta.url)));
  // Node's reader leaves typed arrays as views into the file; a browser's makes copies.
  const [{ image }] = stored.work.document.layers[0].cels;
  image.data = image.data.slice();
  expect(() => checkStored(stored)).not.toThrow();
  expect(() => checkStored({ version: 2 })).toThrow('newer version');
});

/** The pictures that are written from now on. */
function watchWrites(outcome = () => Promise.resolve()): string[] {
  vi.useFakeTimers();
  onTestFinished(() => {
    listeners.clear();
    vi.useRealTimers();
  });
  const written: string[] = [];
  saveOnChange(
    ({ document }) => {
      written.push(rowsIn(document).join());
      return outcome();
    },
    () => {},
  );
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

test('a write that fails is reported, and tried again only after another edit', async () => {
  begin('..');
  const written = watchWrites(() => Promise.reject(new Error('Quota')));
  drag('pencil', [0, 0]);
  update({ playing: true });
  await vi.advanceTimersByTimeAsync(10_000);
  expect([written, ui.message]).toEqual([['r.'], CANNOT_STORE]);
  drag('pencil', [1, 0]);
  await vi.advanceTimersByTimeAsync(600);
  expect(written).toEqual(['r.', 'rr']);
});
