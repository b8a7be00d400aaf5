import { decode, decodeUndisposedFrame } from 'modern-gif';
import { concatBytes } from '../bytes.ts';
import type { OpenedDocument } from '../document/document.ts';
import { documentFromPatches, type Patch } from './film.ts';

const HEADER_BYTES = 13;
const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const GRAPHIC_CONTROL = 0xf9;
const LARGEST_CODE_SIZE = 11;
/** A code takes over a byte by the time that it stands for this many pixels. */
const MAX_PIXELS_PER_BYTE = 4096;
const DISPOSALS: Record<number, Patch['afterwards']> = { 2: 'clear', 3: 'restore' };

const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

/** The file's images and their timing alone. The library misreads some other blocks, and prints what it doesn't know. */
function essentials(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const cutShort = new Error(`The GIF is cut short: it ends at byte ${bytes.length}, inside its data.`);
  const endOfData = (start: number): number => {
    let end = start;
    while (bytes[end] > 0) end += bytes[end] + 1;
    if (!(end < bytes.length)) throw cutShort;
    return end + 1;
  };
  let at = HEADER_BYTES + paletteBytes(bytes[10]);
  const kept = [bytes.subarray(0, at)];
  let last = 0;
  while (at < bytes.length && bytes[at] !== TRAILER) {
    const start = at;
    if (bytes[start] === EXTENSION) {
      at = endOfData(start + 2);
      if (bytes[start + 1] === GRAPHIC_CONTROL && at - start === 8) kept.push(bytes.subarray(start, at));
    } else if (bytes[start] === IMAGE) {
      const data = start + 10 + paletteBytes(bytes[start + 9]);
      at = endOfData(data + 1);
      const [width, height] = [5, 7].map((field) => bytes[start + field] | (bytes[start + field + 1] << 8));
      if (bytes[data] > LARGEST_CODE_SIZE || width * height > (at - data) * MAX_PIXELS_PER_BYTE)
        throw new Error(
          `The GIF is damaged: the frame at byte ${start} can't hold ${width}×${height} pixels.`,
        );
      kept.push(bytes.subarray(start, at));
    } else if (bytes[start] === 0) at++;
    else throw new Error(`The GIF is damaged: byte ${start} begins no block.`);
    last = bytes[start];
  }
  // Some programs leave out the trailer, which browsers don't mind.
  if (at >= bytes.length && last !== IMAGE) throw cutShort;
  return concatBytes([...kept, Uint8Array.of(TRAILER)]);
}

/** Reads a GIF, whose signature the caller has seen. */
export function readGif(bytes: Uint8Array): OpenedDocument {
  const file = essentials(bytes);
  const gif = decode(file);
  if (gif.frames.length === 0) throw new Error('The GIF has no frames.');
  const patches = gif.frames.map(
    ({ left, top, width, height, delay, disposal }, index): Patch => ({
      x: left,
      y: top,
      width,
      height,
      durationMs: delay,
      blends: true,
      afterwards: DISPOSALS[disposal] ?? 'keep',
      decode: () => decodeUndisposedFrame(file, gif, index),
    }),
  );
  // As in browsers, the canvas grows to hold the first frame.
  const [{ x, y, width, height }] = patches;
  const document = documentFromPatches(
    Math.max(gif.width, x + width),
    Math.max(gif.height, y + height),
    patches,
  );
  return { document, losses: [] };
}
