import { unknownName } from '@tickwork/ecs-core/text';
import { pack } from '../../color/color.ts';

/** Every blend mode, in the order of Aseprite's numbers for them. */
export const blendModes = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'addition',
  'subtract',
  'divide',
] as const;

/** How a layer's colours combine with those below it. */
export type BlendMode = (typeof blendModes)[number];

/** Lays one packed colour over another, with an opacity from 0 to 255. */
type Blender = (below: number, above: number, opacity: number) => number;
type Rgb = number[];

/** The product of two bytes that stand for fractions. */
function times(a: number, b: number): number {
  const product = a * b + 128;
  return ((product >> 8) + product) >> 8;
}

const screen = (below: number, above: number): number => below + above - times(below, above);
const hardLight = (below: number, above: number): number =>
  above < 128 ? times(below, 2 * above) : screen(below, 2 * above - 255);
const divide = (below: number, above: number): number =>
  below === 0 ? 0 : Math.min(255, Math.round((below * 255) / above));

function softLight(belowByte: number, aboveByte: number): number {
  const [below, above] = [belowByte / 255, aboveByte / 255];
  const lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
  return Math.round(255 * (below + (2 * above - 1) * (above <= 0.5 ? below * (1 - below) : lifted - below)));
}

const BY_CHANNEL: Partial<Record<BlendMode, (below: number, above: number) => number>> = {
  multiply: times,
  screen,
  overlay: (below, above) => hardLight(above, below),
  darken: Math.min,
  lighten: Math.max,
  'color-dodge': (below, above) => divide(below, 255 - above),
  'color-burn': (below, above) => 255 - divide(255 - below, above),
  'hard-light': hardLight,
  'soft-light': softLight,
  difference: (below, above) => Math.abs(below - above),
  exclusion: (below, above) => below + above - 2 * times(below, above),
  addition: (below, above) => Math.min(255, below + above),
  subtract: (below, above) => Math.max(0, below - above),
  divide,
};

const luminosity = ([red, green, blue]: Rgb): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturation = (color: Rgb): number => Math.max(...color) - Math.min(...color);

function withLuminosity(color: Rgb, wanted: number): Rgb {
  const shift = wanted - luminosity(color);
  const [least, most] = [Math.min(...color) + shift, Math.max(...color) + shift];
  const squeeze = Math.min(
    least < 0 ? wanted / (wanted - least) : 1,
    most > 255 ? (255 - wanted) / (most - wanted) : 1,
  );
  return color.map((channel) => wanted + (channel + shift - wanted) * squeeze);
}

function withSaturation(color: Rgb, wanted: number): Rgb {
  const [least, range] = [Math.min(...color), saturation(color)];
  const [red, green, blue] = color;
  // Where two neighbouring channels tie for the least, Aseprite leaves the first as it is, so its files do too.
  const untouched = red === green && green <= blue ? 0 : green === blue && blue < red ? 1 : -1;
  return color.map((channel, i) => (i === untouched ? channel : ((channel - least) * wanted) / (range || 1)));
}

const BY_COLOR: Partial<Record<BlendMode, (below: Rgb, above: Rgb) => Rgb>> = {
  hue: (below, above) => withLuminosity(withSaturation(above, saturation(below)), luminosity(below)),
  saturation: (below, above) => withLuminosity(withSaturation(below, saturation(above)), luminosity(below)),
  color: (below, above) => withLuminosity(above, luminosity(below)),
  luminosity: (below, above) => withLuminosity(below, luminosity(above)),
};

function normal(below: number, above: number, opacity: number): number {
  const cover = times(above >>> 24, opacity);
  if (cover === 0) return below;
  if (cover === 255 || below >>> 24 === 0) return (above & 0xffffff) | (cover << 24);
  const alpha = cover + (below >>> 24) - times(below >>> 24, cover);
  let result = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const from = (below >> shift) & 255;
    result |= (from + ((((((above >> shift) & 255) - from) * cover) / alpha) | 0)) << shift;
  }
  return result;
}

/** Fades from one packed colour to another of the same alpha. */
function fade(from: number, to: number, amount: number): number {
  let result = from & (255 << 24);
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (from >> shift) & 255;
    result |= (start + times(((to >> shift) & 255) - start, amount)) << shift;
  }
  return result;
}

const rgbOf = (word: number): Rgb => [word & 255, (word >> 8) & 255, (word >> 16) & 255];

/** The function that blends as Aseprite does: a mode shows only as far as there is something below. */
export function blenderFor(mode: BlendMode): Blender {
  if (mode === 'normal') return normal;
  if (!blendModes.includes(mode)) throw new Error(unknownName('blend mode', mode, blendModes));
  const byChannel = BY_CHANNEL[mode];
  const byColor = BY_COLOR[mode];
  const combine = (below: number, above: number): number => {
    if (!byChannel) {
      const [red, green, blue] = (byColor as (below: Rgb, above: Rgb) => Rgb)(rgbOf(below), rgbOf(above));
      return pack(red | 0, green | 0, blue | 0, above >>> 24);
    }
    let result = above & (255 << 24);
    for (let shift = 0; shift < 24; shift += 8)
      result |= byChannel((below >> shift) & 255, (above >> shift) & 255) << shift;
    return result;
  };
  return (below, above, opacity) => {
    const plain = normal(below, above, opacity);
    const backing = below >>> 24;
    if (backing === 0) return plain;
    const blended = normal(below, combine(below, above), opacity);
    return fade(fade(plain, blended, backing), blended, times(backing, times(above >>> 24, opacity)));
  };
}
