import { strFromU8 } from 'fflate';
import { checkSize } from '../../image/image.ts';
import { documentFromImage, type OpenedDocument } from '../document/document.ts';
import { documentFromPatches, type Patch } from './film.ts';
import { webpDecoder } from './libwebp.ts';

const HEADER_BYTES = 12;
const FRAME_HEADER_BYTES = 16;
const [CLEARS, COVERS] = [1, 2];
const SIDE = 0x3fff;

interface Chunk {
  readonly type: string;
  readonly body: Uint8Array;
}

const u24At = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
const u32At = (bytes: Uint8Array, at: number): number => u24At(bytes, at) + bytes[at + 3] * 2 ** 24;

function chunksOf(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 0; at + 8 <= bytes.length; ) {
    const end = at + 8 + u32At(bytes, at + 4);
    if (end > bytes.length) throw new Error('The WebP is damaged: a chunk is longer than the file.');
    chunks.push({ type: strFromU8(bytes.subarray(at, at + 4), true), body: bytes.subarray(at + 8, end) });
    at = end + (end % 2);
  }
  return chunks;
}

/** The size of the picture among these chunks, which is lossy or lossless. */
function sizeOf(chunks: readonly Chunk[]): [width: number, height: number] {
  const picture = chunks.find(({ type }) => type === 'VP8 ' || type === 'VP8L');
  if (!picture || picture.body.length < 5) throw new Error('The WebP is damaged: a picture is missing.');
  const { type, body } = picture;
  if (type === 'VP8 ') return [u24At(body, 6) & SIDE, u24At(body, 8) & SIDE];
  return [(u32At(body, 1) & SIDE) + 1, ((u32At(body, 1) >> 14) & SIDE) + 1];
}

/** Reads a WebP, whose signature the caller has seen. */
export function readWebp(bytes: Uint8Array): OpenedDocument {
  const length = u32At(bytes, 4) + 8;
  if (length > bytes.length)
    throw new Error(`The WebP is cut short: it ends at byte ${bytes.length}, inside its data.`);
  const chunks = chunksOf(bytes.subarray(HEADER_BYTES, length));
  const bodiesOf = (wanted: string): Uint8Array[] =>
    chunks.filter(({ type }) => type === wanted).map(({ body }) => body);
  const losses = [];
  if (bodiesOf('ICCP').length > 0) losses.push('The colour profile is dropped.');
  if (bodiesOf('EXIF').length + bodiesOf('XMP ').length > 0) losses.push('Metadata is dropped.');

  const decode = webpDecoder();
  const patches = bodiesOf('ANMF').map((frame): Patch => {
    const picture = frame.subarray(FRAME_HEADER_BYTES);
    const [width, height] = sizeOf(chunksOf(picture));
    return {
      x: u24At(frame, 0) * 2,
      y: u24At(frame, 3) * 2,
      width,
      height,
      durationMs: u24At(frame, 12),
      blends: !(frame[15] & COVERS),
      afterwards: frame[15] & CLEARS ? 'clear' : 'keep',
      decode: () => decode(picture),
    };
  });
  const [canvas] = bodiesOf('VP8X');
  if (canvas && patches.length > 0)
    return { document: documentFromPatches(u24At(canvas, 4) + 1, u24At(canvas, 7) + 1, patches), losses };
  checkSize(...sizeOf(chunks));
  return { document: documentFromImage(decode(bytes)), losses };
}
