import { decodeText } from '@tickwork/ecs-core/text';
import { type Color, formatColor, pack, packColor } from '../../color/color.ts';

function gimpColor(line: string, channels: number): number {
  const values = line.split(/\s+/, channels).map((value) => (/^\d{1,3}$/.test(value) ? Number(value) : 256));
  if (values.length === channels && values.every((value) => value < 256)) {
    return pack(values[0], values[1], values[2], values[3] ?? 255);
  }
  throw new Error(`"${line.slice(0, 40)}" should start with ${channels} numbers from 0 to 255.`);
}

/** Three bare digits, as in "255 128 100", are more likely a decimal than a short colour. */
function hexColor(text: string): number {
  if (/^\d{1,4}$/.test(text))
    throw new Error(`"${text}" is not a hex colour. A list of numbers needs the first line "GIMP Palette".`);
  return packColor(text);
}

/** The colours of a GIMP palette (`.gpl`), or of a list of hex colours (`.hex`), told apart by their contents. */
export function readPalette(file: Uint8Array | string): Color[] {
  const lines = (typeof file === 'string' ? file : decodeText(file))
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const isGimp = lines.some((line) => /^gimp\s+palette/i.test(line));
  if (/^;\s*paint\.net/i.test(lines[0])) {
    throw new Error('A Paint.NET palette puts alpha first, and would be misread. Use a .gpl or .hex file.');
  }
  const channels = lines.some((line) => /^channels\s*:\s*rgba/i.test(line)) ? 4 : 3;
  const ignored = isGimp ? /^($|#|gimp\s+palette|(name|columns|channels)\s*:)/i : /^($|;|\/\/|#(\s|$))/;
  const words = lines.flatMap((line, index) => {
    try {
      if (ignored.test(line)) return [];
      return isGimp
        ? gimpColor(line, channels)
        : line
            .split(/[\s,]+/)
            .filter(Boolean)
            .map(hexColor);
    } catch (error) {
      throw new Error(`Line ${index + 1}: ${(error as Error).message}`);
    }
  });
  if (words.length === 0) throw new Error('The palette has no colours.');
  return words.map(formatColor);
}
