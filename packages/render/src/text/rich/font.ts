import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '../../math/matrix.ts';

/** A letter of a bitmap font: its pixels in a page, and where they go from the top left of its place. */
export interface Glyph {
  /** Which of the font's images has it. */
  readonly page: number;
  /** Where it lies there. */
  readonly frame: Rect;
  readonly x: number;
  readonly y: number;
}

/** What is known of a font without a browser. Lengths are in the font's own units, which for a bitmap are pixels. */
export interface Font {
  /** The units in the font's size. */
  readonly size: number;
  /** How far each character moves the next. */
  readonly advances: ReadonlyMap<string, number>;
  /** The letters' pictures, if it is a bitmap font. */
  readonly bitmap?: {
    readonly lineHeight: number;
    readonly glyphs: ReadonlyMap<string, Glyph>;
    /** By a pair of characters. */
    readonly kerning: ReadonlyMap<string, number>;
    /** A run without a screen has none. */
    readonly pages: readonly RgbaImage[];
  };
}

/** Takes a style's `font` apart: `bold title` has the style `bold ` and the family `title`. */
export function parseFont(font = ''): { style: string; family: string } {
  const [, style, family] = /^((?:(?:bold|italic|\d00)(?: |$))*)(.*)/s.exec(font) as string[];
  return { style, family };
}

/** A font goes to the renderer as an image of this name, and so comes and goes as images do. */
export const fontImageName = (family: string): string => `font ${family}`;

/** The character that stands for a letter in a bitmap font, which may have capitals only. */
export function characterIn({ advances }: Font, letter: string): string | undefined {
  if (advances.has(letter)) return letter;
  const composed = letter.normalize();
  return [composed, composed.toUpperCase(), composed.toLowerCase(), /\s/.test(letter) ? ' ' : ''].find((it) =>
    advances.has(it),
  );
}
