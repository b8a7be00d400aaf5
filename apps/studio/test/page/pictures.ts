// Pictures as rows of letters, and decoders that share no code with the studio's writers.
import { inflateRawSync } from 'node:zlib';
import { PNG } from 'pngjs';

export const INKS = { '.': [0, 0, 0, 0], r: [226, 74, 74, 255], b: [61, 146, 230, 255] };

export interface Image {
  width: number;
  data: Uint8Array;
}

/** A letter of `INKS` for each pixel, and `?` for any other colour. */
export function rowsOf({ width, data }: Image): string[] {
  const letters = Array.from({ length: data.length / 4 }, (_, i) =>
    data[i * 4 + 3] === 0
      ? '.'
      : (Object.entries(INKS).find(([, ink]) => ink.every((byte, j) => byte === data[i * 4 + j]))?.[0] ??
        '?'),
  );
  return letters.join('').match(new RegExp(`.{${width}}`, 'g')) as string[];
}

export const pngRows = (bytes: Buffer): string[] => rowsOf(PNG.sync.read(bytes));

export const pngOf = (rows: string[]): Buffer =>
  PNG.sync.write({
    width: rows[0].length,
    height: rows.length,
    data: Buffer.from([...rows.join('')].flatMap((letter) => INKS[letter])),
  });

export const blank = (width: number, height: number): string[] => Array(height).fill('.'.repeat(width));

/** The deflated files of a zip, by their local headers. */
export function unzip(zip: Buffer): Record<string, Buffer> {
  const files: Record<string, Buffer> = {};
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50; ) {
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const start = nameEnd + zip.readUInt16LE(at + 28);
    const end = start + zip.readUInt32LE(at + 18);
    files[zip.toString('utf8', at + 30, nameEnd)] = inflateRawSync(zip.subarray(start, end));
    at = end;
  }
  return files;
}
