// What a browser reads by itself is checked without being decoded, which keeps headless runs quick to start.
import * as zlib from 'node:zlib';
import { imageDimensionsFromData } from 'image-dimensions';
import { identify, KINDS, type Kind, wrongKind } from '../files/identify.ts';
import type { Inspection } from '../format/inspection.ts';

const BROWSER_IMAGES: Kind[] = ['png', 'jpeg', 'gif', 'webp', 'bmp', 'avif', 'icon'];
const [START_OF_SCAN, END_OF_IMAGE] = [Buffer.of(0xff, 0xda), Buffer.of(0xff, 0xd9)];
/** No browser has a larger canvas to read an image through. */
const [MAX_SIDE, MAX_PIXELS] = [65_535, 2 ** 28];

const cutShort = (bytes: Buffer): Error =>
  new Error(`it is cut short: it ends at byte ${bytes.length}, inside its data`);

function checkPng(bytes: Buffer): void {
  for (let at = 8, type = ''; type !== 'IEND'; ) {
    // Browsers don't miss the last chunk, which is empty.
    if (at === bytes.length && type === 'IDAT') return;
    const end = at + 8 <= bytes.length ? at + 8 + bytes.readUInt32BE(at) : Infinity;
    if (end + 4 > bytes.length) throw cutShort(bytes);
    type = bytes.toString('latin1', at + 4, at + 8);
    if (
      /^(IHDR|PLTE|IDAT)$/.test(type) &&
      zlib.crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)
    )
      throw new Error(`it is damaged: the chunk at byte ${at} has the wrong checksum`);
    at = end + 4;
  }
}

function sizeOf(bytes: Buffer, kind: Kind): Inspection['size'] {
  if (kind === 'bmp' && bytes.length >= 26 && bytes[14] >= 40)
    return [bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22))];
  const size = imageDimensionsFromData(new Uint8Array(bytes));
  return size && [size.width, size.height];
}

export function inspectImage(bytes: Buffer, kind = identify(bytes)): Inspection {
  if (!BROWSER_IMAGES.includes(kind)) throw wrongKind(kind, 'an image that browsers read');
  if (kind === 'png') checkPng(bytes);
  if (kind === 'jpeg' && !bytes.includes(END_OF_IMAGE, bytes.indexOf(START_OF_SCAN))) throw cutShort(bytes);
  if (kind === 'webp' && bytes.readUInt32LE(4) + 8 > bytes.length) throw cutShort(bytes);
  const size = sizeOf(bytes, kind);
  if (!size && ['png', 'gif', 'webp'].includes(kind))
    throw new Error(`it is ${KINDS[kind]} with a damaged header`);
  if (size && (Math.max(...size) > MAX_SIDE || size[0] * size[1] > MAX_PIXELS))
    throw new Error(`it is ${size.join('×')}, and browsers read at most the area of 16,384×16,384`);
  return { size };
}

export function checkSound(bytes: Buffer): void {
  const kind = identify(bytes);
  if (kind !== 'sound') throw wrongKind(kind, 'an MP3, Ogg, WAV, FLAC, AAC or WebM sound');
  if (bytes.length < 44) throw cutShort(bytes);
}

export function checkFont(bytes: Buffer): void {
  const kind = identify(bytes);
  if (kind !== 'font') throw wrongKind(kind, 'a TTF, OTF, WOFF or WOFF2 font');
  if (bytes.length < 28) throw cutShort(bytes);
  const mark = bytes.toString('latin1', 0, 4);
  if (mark.startsWith('wOF') && bytes.readUInt32BE(8) > bytes.length) throw cutShort(bytes);
  if (mark.startsWith('wOF') || mark === 'ttcf') return;
  for (let table = 0, at = 12; table < bytes.readUInt16BE(4); table++, at += 16) {
    if (at + 16 > bytes.length || bytes.readUInt32BE(at + 8) + bytes.readUInt32BE(at + 12) > bytes.length)
      throw cutShort(bytes);
  }
}
