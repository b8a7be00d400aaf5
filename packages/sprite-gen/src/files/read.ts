import type { Bitmap } from '../image/image.ts';
import { FILE_MAGIC } from './aseprite/format.ts';
import { readAseprite } from './aseprite/read.ts';
import { renderFrame } from './document/composite.ts';
import type { OpenedDocument } from './document/document.ts';
import { readJpeg } from './formats/jpeg.ts';
import { PNG_SIGNATURE, readPng } from './formats/png.ts';
import { readGif } from './formats/read-gif.ts';
import { readWebp } from './formats/webp.ts';

/** Reads a PNG, JPEG, GIF, WebP or Aseprite file, told apart by its contents. If it can't, it throws with the reason. */
export function readDocument(file: Uint8Array | ArrayBuffer): OpenedDocument {
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  if (bytes.length === 0) throw new Error('The file is empty.');
  // A JPEG's first segment may be as long as Aseprite's magic number. Read as a size, its start is over 3 GB.
  const isSurelyJpeg = bytes[0] === 0xff && bytes[1] === 0xd8 && bytes[2] === 0xff && bytes[3] >= 0xc0;
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (/^GIF8[79]a/.test(start)) return readGif(bytes);
  if (/^RIFF.{4}WEBP/s.test(start)) return readWebp(bytes);
  if (!isSurelyJpeg && (bytes[4] | (bytes[5] << 8)) === FILE_MAGIC) return readAseprite(bytes);
  if (PNG_SIGNATURE.every((byte, i) => byte === (bytes[i] ?? byte))) return readPng(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return readJpeg(bytes);
  throw new Error('The file is not a PNG, JPEG, GIF, WebP or Aseprite file.');
}

/** One frame of a PNG, JPEG, GIF, WebP or Aseprite file, as one image. */
export function readImage(file: Uint8Array | ArrayBuffer, frame = 0): Bitmap {
  const { document } = readDocument(file);
  return renderFrame(document, frame);
}
