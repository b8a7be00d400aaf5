import { pack } from '../../color/color.ts';
import { type Bitmap, checkSize, createImage, wordsOf } from '../../image/image.ts';
import { type ByteReader, inflate } from '../bytes.ts';
import { CHUNK } from './format.ts';

const MAX_TOTAL_PIXELS = 2 ** 27;
const MAX_PALETTE_COLORS = 65_536;

/** Tiles lie one below the other. */
interface Tileset {
  readonly width: number;
  readonly height: number;
  readonly words: Int32Array;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length; i++) {
    low += bytes[i];
    if (low >= 65_521) low -= 65_521;
    high += low;
    if (high >= 65_521) high -= 65_521;
  }
  return (high << 16) | low;
}

/** The format has no checksum but zlib's own, which the inflater doesn't look at. */
function inflateChecked(packed: Uint8Array, size: number, what: string): Uint8Array {
  const bytes = inflate(packed, size, what);
  const stored = packed.subarray(-4).reduce((sum, byte) => (sum << 8) | byte, 0);
  if (stored !== adler32(bytes)) throw new Error(`${what} has damaged pixels (the checksum is wrong).`);
  return bytes;
}

/** Turns a file's pixels, of any colour depth, and its tilemaps into RGBA images. */
export class PixelReader {
  /** Packed colours. */
  readonly palette: number[] = [];
  hasColorNames = false;
  /** A byte for each index that a visible pixel has. */
  private readonly used = new Uint8Array(256);
  private readonly bytesPerPixel: number;
  private readonly transparentIndex: number;
  private readonly tilesets = new Map<number, Tileset>();
  private totalPixels = 0;

  constructor(depth: number, transparentIndex: number) {
    if (![8, 16, 32].includes(depth))
      throw new Error(`The Aseprite file has an unknown colour depth, ${depth}.`);
    this.bytesPerPixel = depth / 8;
    this.transparentIndex = transparentIndex;
  }

  readPalette(chunk: ByteReader): void {
    const [size, first, last] = [chunk.u32(), chunk.u32(), chunk.u32()];
    if (size > MAX_PALETTE_COLORS || last >= MAX_PALETTE_COLORS) {
      throw new Error(`The palette is over the limit of ${MAX_PALETTE_COLORS} colours.`);
    }
    chunk.take(8);
    this.palette.length = size;
    for (let i = first; i <= last; i++) {
      const isNamed = chunk.u16() & 1;
      this.palette[i] = chunk.i32();
      if (isNamed && chunk.text()) this.hasColorNames = true;
    }
  }

  readOldPalette(chunk: ByteReader, type: number): void {
    const channel = (): number =>
      type === CHUNK.sixBitPalette ? Math.round(((chunk.u8() & 63) * 255) / 63) : chunk.u8();
    for (let packets = chunk.u16(), index = 0; packets > 0 && index < 256; packets--) {
      index += chunk.u8();
      for (let count = chunk.u8() || 256; count > 0; count--)
        this.palette[index++] = pack(channel(), channel(), channel(), 255);
    }
  }

  readTileset(chunk: ByteReader): void {
    const [id, flags, count, width, height] = [
      chunk.u32(),
      chunk.u32(),
      chunk.u32(),
      chunk.u16(),
      chunk.u16(),
    ];
    chunk.take(16);
    const what = `Tileset "${chunk.text()}"`;
    if (flags & 1) chunk.take(8);
    if (!(flags & 2)) throw new Error(`${what} is kept in another file. Embed it, and save again.`);
    const size = this.reserve(width * height * count, what);
    const bytes = inflateChecked(chunk.take(chunk.u32()), size * this.bytesPerPixel, what);
    const words = new Int32Array(size);
    this.convert(bytes, words, false);
    this.tilesets.set(id, { width, height, words });
  }

  /** A cel's image, or undefined if it has no area. A background has no transparent index. */
  readImage(chunk: ByteReader, compressed: boolean, isBackground: boolean, what: string): Bitmap | undefined {
    const [width, height] = [chunk.u16(), chunk.u16()];
    if (width * height === 0) return undefined;
    checkSize(width, height);
    const size = this.reserve(width * height, what) * this.bytesPerPixel;
    const bytes = compressed ? inflateChecked(chunk.take(), size, what) : chunk.take(size);
    const image = createImage(width, height);
    this.convert(bytes, wordsOf(image), isBackground);
    return image;
  }

  readTilemap(chunk: ByteReader, tilesetId: number, what: string): Bitmap | undefined {
    const [columns, rows, bits] = [chunk.u16(), chunk.u16(), chunk.u16()];
    const [idMask, flipX, flipY, swapAxes] = [chunk.i32(), chunk.i32(), chunk.i32(), chunk.i32()];
    chunk.take(10);
    const tileset = this.tilesets.get(tilesetId);
    if (!tileset) throw new Error(`${what} uses a tileset that the file doesn't have.`);
    if (bits !== 32) throw new Error(`${what} has tiles of ${bits} bits, and only 32 can be read.`);
    if (columns * rows === 0) return undefined;
    const { width, height, words } = tileset;
    checkSize(columns * width, rows * height);
    this.reserve(columns * width * rows * height, what);
    const tiles = new Int32Array(inflateChecked(chunk.take(), columns * rows * 4, what).buffer);
    const image = createImage(columns * width, rows * height);
    const out = wordsOf(image);
    tiles.forEach((tile, i) => {
      const from = ((tile & idMask) >>> 0) * width * height;
      const to = Math.floor(i / columns) * height * image.width + (i % columns) * width;
      for (let y = 0; y < height && from < words.length; y++) {
        for (let x = 0; x < width; x++) {
          const across = tile & flipX ? width - 1 - x : x;
          const down = tile & flipY ? height - 1 - y : y;
          const [u, v] = tile & swapAxes ? [down, across] : [across, down];
          if (u < width && v < height) out[to + y * image.width + x] = words[from + v * width + u];
        }
      }
    });
    return image;
  }

  /** Whether a pixel has the later of two equal entries, which can't be told from the earlier once it is RGBA. */
  usesRepeatedColor(): boolean {
    const firstOf = (word: number): number =>
      this.palette.findIndex((other, index) => other === word && index !== this.transparentIndex);
    return this.used.some(
      (isUsed, index) => isUsed && index !== this.transparentIndex && firstOf(this.palette[index]) !== index,
    );
  }

  private reserve(pixels: number, what: string): number {
    this.totalPixels += pixels;
    if (this.totalPixels <= MAX_TOTAL_PIXELS) return pixels;
    throw new Error(`${what} takes the file over the limit of ${MAX_TOTAL_PIXELS / 2 ** 18} MB of pixels.`);
  }

  private convert(bytes: Uint8Array, words: Int32Array, isBackground: boolean): void {
    if (this.bytesPerPixel === 4) new Uint8Array(words.buffer).set(bytes);
    else if (this.bytesPerPixel === 2) {
      for (let i = 0; i < words.length; i++) words[i] = (bytes[2 * i] * 0x010101) | (bytes[2 * i + 1] << 24);
    } else {
      const clear = isBackground ? -1 : this.transparentIndex;
      for (let i = 0; i < words.length; i++) {
        words[i] = bytes[i] === clear ? 0 : (this.palette[bytes[i]] ?? 0);
        if (words[i] !== 0) this.used[bytes[i]] = 1;
      }
    }
  }
}
