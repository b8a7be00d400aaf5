import { checkWhole } from '../image/image.ts';
import { type Color, formatColor, nearestColor, pack, packColor } from './color.ts';

// Only arithmetic that every JavaScript engine rounds alike is used here: no Math.sin, no Math.pow.

const SHADOW_HUE = 255;
const LIGHT_HUE = 55;

/** Packs a hue in degrees, and a saturation and value from 0 to 1. */
export function packHsv(hue: number, saturation: number, value: number, alpha = 255): number {
  const channel = (offset: number): number => {
    const sector = (offset + (hue + 360) / 60) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))));
  };
  return pack(channel(5), channel(3), channel(1), alpha);
}

function turnToward(hue: number, target: number, degrees: number): number {
  const apart = ((target - hue + 540) % 360) - 180;
  return hue + Math.sign(apart) * Math.min(Math.abs(apart), degrees);
}

/** Lightens (up to 1) or darkens (down to −1) a packed colour. Shadows turn to blue, and lights to yellow. */
export function shadeWord(word: number, amount: number, hueShift: number): number {
  if (amount === 0) return word;
  const red = word & 255;
  const green = (word >> 8) & 255;
  const blue = (word >> 16) & 255;
  const max = Math.max(red, green, blue);
  const chroma = max - Math.min(red, green, blue);
  let hue = SHADOW_HUE;
  if (chroma > 0 && max === red) hue = (60 * (green - blue)) / chroma;
  else if (chroma > 0 && max === green) hue = 120 + (60 * (blue - red)) / chroma;
  else if (chroma > 0) hue = 240 + (60 * (red - green)) / chroma;
  const saturation = chroma / (max || 1);
  const value = max / 255;
  const size = Math.abs(amount);
  const turn = 50 * hueShift * size;
  return amount < 0
    ? packHsv(
        turnToward(hue, SHADOW_HUE, turn),
        saturation + (1 - saturation) * 0.4 * hueShift * size,
        value * (1 - 0.6 * size),
        word >>> 24,
      )
    : packHsv(
        turnToward(hue, LIGHT_HUE, turn),
        saturation * (1 - 0.65 * size),
        value + (1 - value) * 0.9 * size,
        word >>> 24,
      );
}

const lightness = (word: number): number => 3 * (word & 255) + 6 * ((word >> 8) & 255) + ((word >> 16) & 255);

/** `shadeWord` with the nearest of the palette's colours that are lighter, or darker. With none, the colour stays. */
export function shadeInPalette(
  word: number,
  amount: number,
  hueShift: number,
  palette: readonly number[],
): number {
  const choices = palette.filter(
    (other) => other >>> 24 === 255 && (lightness(other) - lightness(word)) * amount > 0,
  );
  if (choices.length === 0) return word;
  return (nearestColor(shadeWord(word, amount, hueShift), choices) & 0xffffff) | (word & (0xff << 24));
}

/** How light each of a ramp's shades is, darkest first. One of them is always 0, the colour itself. */
export function rampAmounts(shades: number): number[] {
  const darker = shades >> 1;
  return Array.from({ length: shades }, (_, i) => (i - darker) / (darker || 1));
}

/** Shades of a colour from dark to light, with the colour itself in the middle. */
export function colorRamp(color: Color, shades = 5, hueShift = 0.6): Color[] {
  checkWhole('shades', shades, 1, 64);
  const word = packColor(color);
  return rampAmounts(shades).map((amount) => formatColor(shadeWord(word, amount, hueShift)));
}
