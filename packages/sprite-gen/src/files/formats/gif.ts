// @ts-expect-error The package has no types.
import * as gifenc from 'gifenc';
import { wordsOf } from '../../image/image.ts';
import { renderFrame } from '../document/composite.ts';
import type { PixelDocument } from '../document/document.ts';

interface Gifenc {
  GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
  quantize(rgba: Uint8Array, colors: number): number[][];
  applyPalette(rgba: Uint8Array, palette: number[][]): Uint8Array;
}

const RESTORE_BACKGROUND = 2;
/** Browsers play anything shorter as 100 ms. */
const MIN_DELAY_MS = 20;

const isClear = (word: number): boolean => word >>> 24 < 128;

/** A frame's own colours where they fit, and the best choice where they don't. Any clear entry comes last. */
function indexColors(
  library: Gifenc,
  words: Int32Array,
): { indices: Uint8Array; palette: number[][]; transparent: boolean } {
  const transparent = words.some(isClear);
  const room = transparent ? 255 : 256;
  const found = new Map<number, number>();
  let indices: Uint8Array = new Uint8Array(words.length);
  for (let i = 0; i < words.length && found.size <= room; i++) {
    if (isClear(words[i])) continue;
    const rgb = words[i] & 0xffffff;
    if (!found.has(rgb)) found.set(rgb, found.size);
    indices[i] = found.get(rgb) as number;
  }
  let palette = [...found.keys()].map((rgb) => [rgb & 255, (rgb >> 8) & 255, rgb >> 16]);
  if (found.size > room) {
    palette = library.quantize(new Uint8Array(words.filter((word) => !isClear(word)).buffer), room);
    indices = library.applyPalette(new Uint8Array(words.buffer), palette);
  }
  for (let i = 0; i < words.length; i++) if (isClear(words[i])) indices[i] = palette.length;
  return { indices, palette: transparent ? [...palette, [0, 0, 0]] : palette, transparent };
}

/** A document as a GIF that loops. Pixels under half opaque become transparent, and the rest opaque. */
export function writeGif(document: PixelDocument): Uint8Array<ArrayBuffer> {
  // Node finds the package's CommonJS build, whose exports are all under `default`; bundlers find its module.
  const library: Gifenc = gifenc.GIFEncoder ? gifenc : gifenc.default;
  const gif = library.GIFEncoder();
  document.frames.forEach(({ durationMs }, frame) => {
    const { indices, palette, transparent } = indexColors(library, wordsOf(renderFrame(document, frame)));
    gif.writeFrame(indices, document.width, document.height, {
      palette,
      transparent,
      transparentIndex: palette.length - 1,
      delay: Math.max(MIN_DELAY_MS, durationMs),
      dispose: RESTORE_BACKGROUND,
    });
  });
  gif.finish();
  return gif.bytes();
}
