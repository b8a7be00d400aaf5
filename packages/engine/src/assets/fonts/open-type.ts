// Reads only the widths of a font's characters. The libraries that do so are larger than a whole game.
import type { Font } from '@tickwork/render/text';

const LAST_CODE = 0x10ffff;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

async function inflate(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function tableOf(bytes: Uint8Array, tag: string): Promise<DataView> {
  const file = viewOf(bytes);
  const woff = tagAt(bytes, 0) === 'wOFF';
  for (let i = 0; i < file.getUint16(woff ? 12 : 4); i++) {
    const entry = woff ? 44 + i * 20 : 12 + i * 16;
    if (tagAt(bytes, entry) !== tag) continue;
    const start = file.getUint32(entry + (woff ? 4 : 8));
    const length = file.getUint32(entry + 12);
    const stored = bytes.subarray(start, start + (woff ? file.getUint32(entry + 8) : length));
    return viewOf(woff && stored.length < length ? await inflate(stored) : stored);
  }
  throw new RangeError(tag);
}

/** Ranges of characters in the format for the basic plane (4), or for all of Unicode (12). */
function* glyphsIn(cmap: DataView, at: number): Generator<[code: number, glyph: number]> {
  // Ranges ascend, so a damaged file can't make this run for long.
  let code = 0;
  if (cmap.getUint16(at) === 12) {
    for (let i = 0, group = at + 16; i < cmap.getUint32(at + 12); i++, group += 12) {
      const first = cmap.getUint32(group);
      for (code = Math.max(code, first); code <= Math.min(cmap.getUint32(group + 4), LAST_CODE); code++)
        yield [code, cmap.getUint32(group + 8) + code - first];
    }
    return;
  }
  const stride = cmap.getUint16(at + 6);
  for (let ends = at + 14; ends < at + 14 + stride; ends += 2) {
    const [first, delta, offset] = [1, 2, 3].map((list) => cmap.getUint16(ends + 2 + list * stride));
    for (code = Math.max(code, first); code <= Math.min(cmap.getUint16(ends), 0xfffe); code++) {
      const listed = offset ? cmap.getUint16(ends + 2 + 3 * stride + offset + 2 * (code - first)) : code;
      if (listed) yield [code, (listed + delta) & 0xffff];
    }
  }
}

function unicodeMap(cmap: DataView): number {
  const starts = Array.from({ length: cmap.getUint16(2) }, (_, i) => cmap.getUint32(8 + i * 8));
  const [start] = [12, 4].flatMap((format) => starts.filter((at) => cmap.getUint16(at) === format));
  if (start === undefined) throw new RangeError('cmap');
  return start;
}

export async function readAdvances(bytes: Uint8Array): Promise<Font> {
  if (tagAt(bytes, 0) === 'wOF2')
    throw new Error("a page can't read the widths in a WOFF2 file. Give measuredFont a TTF, OTF or WOFF");
  try {
    const tags = ['head', 'hhea', 'hmtx', 'cmap'];
    const [head, hhea, hmtx, cmap] = await Promise.all(tags.map((tag) => tableOf(bytes, tag)));
    // The glyphs after the last that has a width share that one.
    const last = hhea.getUint16(34) - 1;
    const advances = new Map<string, number>();
    for (const [code, glyph] of glyphsIn(cmap, unicodeMap(cmap)))
      if (glyph) advances.set(String.fromCodePoint(code), hmtx.getUint16(4 * Math.min(glyph, last)));
    return { size: head.getUint16(18) || 1000, advances };
  } catch (cause) {
    throw new Error("it isn't a whole TTF, OTF or WOFF file", { cause });
  }
}
