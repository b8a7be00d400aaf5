import type { Field } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { COLOR_NAMES, NAMED_DIGITS } from './names.ts';

/** A CSS name, hex, `rgb()` or `hsl()` string; `[red, green, blue, alpha?]` from 0 to 1; or `0xRRGGBB`. */
export type Color = string | number | readonly number[];

export const WHITE = 0xffffff;
/** As a vertex colour, this draws nothing. */
export const CLEAR = 0xff000000 | 0;

const byte = (fraction: number): number =>
  fraction >= 1 ? 255 : fraction > 0 ? (fraction * 255 + 0.5) | 0 : 0;

function fromFractions(color: readonly number[]): number {
  const transparency = color.length > 3 ? 255 - byte(color[3] ?? 1) : 0;
  return ((transparency << 24) | (byte(color[0]) << 16) | (byte(color[1]) << 8) | byte(color[2])) >>> 0;
}

function fractionsOf(text: string): number[] {
  if (text === 'transparent') return [0, 0, 0, 0];
  const named = 6 * COLOR_NAMES.indexOf(text);
  if (named >= 0) return fractionsOf(`#${NAMED_DIGITS.slice(named, named + 6)}`);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length < 6 ? text.replace(/\w/g, '$&$&') : text;
    return (digits.match(/\w\w/g) as string[]).map((pair) => Number.parseInt(pair, 16) / 255);
  }
  const [, space, list] = /^(rgb|hsl)a?\((.*)\)$/.exec(text) ?? [];
  const units = space === 'rgb' ? [255, 255, 255, 1] : [1, 100, 100, 1];
  const values = (list?.match(/[^\s,/]+/g) ?? []).map(
    (word, i) => Number(word.replace(/%$|deg$/, '')) / (word.endsWith('%') ? 100 : units[i]),
  );
  if (values.length < 3 || values.some(Number.isNaN))
    throw new Error(unknownName('colour', text, COLOR_NAMES));
  if (space === 'rgb') return values;
  const [hue, saturation, lightness, alpha] = values;
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    const ramp = Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return lightness - saturation * Math.min(lightness, 1 - lightness) * ramp;
  };
  return [channel(0), channel(8), channel(4), alpha];
}

const parsed = /* @__PURE__ */ new Map<string, number>();

/** A colour as it is stored: `0xTTRRGGBB`, where TT is transparency, so that `0xff0000` is solid red. */
export function packColor(color: Color): number {
  if (typeof color === 'number') return color >>> 0;
  if (typeof color !== 'string') {
    if (!(color?.length >= 3))
      throw new Error(`${JSON.stringify(color)} is not a colour. Try "tomato" or [1, 0, 0, 1].`);
    return fromFractions(color);
  }
  let packed = parsed.get(color);
  if (packed === undefined) {
    packed = fromFractions(fractionsOf(color.trim().toLowerCase()));
    if (parsed.size > 4096) parsed.clear();
    parsed.set(color, packed);
  }
  return packed;
}

/** A component field that takes any `Color` and stores it packed. */
export function colorField(initial: Color): Field<number, Uint32Array, Color> {
  let packed: number | undefined;
  return { kind: 'u32', initial: () => (packed ??= packColor(initial)), convert: packColor };
}

/**
 * A packed colour, premultiplied for a vertex. Additive light is colour that covers nothing, so both
 * kinds of blending share one blend function and one draw call.
 */
export function vertexColor(packed: number, opacity: number, additive: boolean): number {
  if (opacity === 1 && !additive && packed >>> 24 === 0) return packed;
  const alpha = ((255 - (packed >>> 24)) * Math.min(Math.max(opacity, 0), 1) + 0.5) | 0;
  return fade(packed & WHITE, alpha) | (additive ? CLEAR : 0);
}

/** A vertex colour at `alpha` 255ths of its strength. */
export function fade(color: number, alpha: number): number {
  const factor = alpha + (alpha >> 7);
  const opaque = color ^ CLEAR;
  const redBlue = (Math.imul(opaque & 0xff00ff, factor) + 0x800080) >>> 8;
  const alphaGreen = Math.imul((opaque >>> 8) & 0xff00ff, factor) + 0x800080;
  return ((redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00)) ^ CLEAR;
}
