import names from 'color-name';

/** `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `transparent`, or a CSS name, such as `tomato`. */
export type Color = string;

/** A packed colour is one pixel as a little-endian 32-bit integer: red is the low byte, alpha the high. */
export const pack = (red: number, green: number, blue: number, alpha: number): number =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

/** A packed colour, with every transparent one made the same. */
export const plainClear = (word: number): number => (word >>> 24 === 0 ? 0 : word);

/** Whether a word in small letters names a colour. */
export const isColorName = (word: string): boolean =>
  word === 'transparent' || word === 'none' || Object.hasOwn(names, word);

/** Parses a colour into its packed form. */
export function packColor(color: Color): number {
  const name = String(color).trim().toLowerCase();
  if (name === 'transparent' || name === 'none') return 0;
  if (Object.hasOwn(names, name)) return pack(...names[name as keyof typeof names], 255);
  let hex = name.replace(/^#/, '');
  if (typeof color !== 'string' || !/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hex)) {
    throw new Error(`"${name.slice(0, 40)}" is not a colour. Write #rrggbb, #rrggbbaa or a CSS name.`);
  }
  if (hex.length < 6) hex = hex.replace(/./g, '$&$&');
  const bytes = Number.parseInt(hex.padEnd(8, 'f'), 16);
  return pack(bytes >>> 24, (bytes >>> 16) & 255, (bytes >>> 8) & 255, bytes & 255);
}

/** The hex form of a packed colour. */
export function formatColor(word: number): Color {
  const shifts = word >>> 24 === 255 ? [0, 8, 16] : [0, 8, 16, 24];
  return `#${shifts.map((shift) => ((word >>> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
}

/** The packed colour in `palette` that looks most like `word`, by distance weighted as the eye sees it. */
export function nearestColor(word: number, palette: readonly number[]): number {
  let best = word;
  let least = Number.POSITIVE_INFINITY;
  for (const other of palette) {
    const red = (word & 255) - (other & 255);
    const green = ((word >> 8) & 255) - ((other >> 8) & 255);
    const blue = ((word >> 16) & 255) - ((other >> 16) & 255);
    const distance = 3 * red * red + 4 * green * green + 2 * blue * blue;
    if (distance < least) {
      least = distance;
      best = other;
    }
  }
  return best;
}
