import type { Field } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Color, packColor } from '../../color/color.ts';

/** A shader's list holds up to this many colours. */
export const MAX_COLORS = 256;

function packColors(colors: readonly Color[]): readonly number[] {
  if (!Array.isArray(colors) || colors.length > MAX_COLORS)
    throw new Error(`Expected a list of up to ${MAX_COLORS} colours, such as ["navy", "gold"].`);
  return colors.map((color) => packColor(color));
}

/** A parameter that is a list of colours. A shader reads `stops` as `vec4 stops(int index)` and `int stopsCount`. */
export function colorsField(
  initial: readonly Color[] = [],
): Field<readonly number[], (readonly number[])[], readonly Color[]> {
  const field = {
    kind: 'obj',
    glsl: 'colors',
    initial: () => packColors(initial),
    convert: packColors,
  } as const;
  return field;
}

/** A parameter of two, three or four numbers: a `vec2`, `vec3` or `vec4`. */
export function vectorField(initial: readonly number[]): Field<readonly number[], (readonly number[])[]> {
  const { length } = initial;
  if (!(length >= 2 && length <= 4)) throw new Error(`A vector has 2, 3 or 4 numbers, not ${length}.`);
  const convert = (vector: readonly number[]): readonly number[] => {
    if (vector?.length === length && vector.every(Number.isFinite)) return vector;
    throw new Error(`Expected ${length} numbers, but got ${JSON.stringify(vector)}.`);
  };
  const field = { kind: 'obj', glsl: `vec${length}`, initial: () => [...initial], convert } as const;
  return field;
}

/** A parameter that names an image. A shader reads `noise` as `vec4 noise(vec2 uv)`, which is white without one. */
export function imageField(initial = ''): Field<string, string[]> {
  const field = { kind: 'str', glsl: 'image', initial: () => initial } as const;
  return field;
}

/** A field that holds one of these words, the first by default. */
export function wordField<Word extends string>(what: string, ...words: Word[]): Field<Word, Word[]> {
  const convert = (word: Word): Word => {
    if (!words.includes(word)) throw new Error(unknownName(what, word, words));
    return word;
  };
  return { kind: 'str', initial: () => words[0], convert };
}
