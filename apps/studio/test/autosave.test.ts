import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { expect, test } from 'vitest';
import { checkStored } from '../src/work/autosave.ts';

test('an autosave of version 1 is accepted, and a newer one is not', () => {
  const stored = deserialize(readFileSync(new URL('fixtures/autosave-1.bin', import.meta.url)));
  // Node's reader leaves typed arrays as views into the file; a browser's makes copies.
  const [{ image }] = stored.work.document.layers[0].cels;
  image.data = image.data.slice();
  expect(() => checkStored(stored)).not.toThrow();
  expect(() => checkStored({ ...stored, version: 2 })).toThrow('newer version');
});
