import type { World } from '@tickwork/ecs-core';
import { type Font, layOutText, parseFont, type RichText, type RichTextStyle } from '@tickwork/render/text';
import { gameOf } from '../../game/game-of.ts';

/** The room that a text takes. */
export interface MeasuredText {
  readonly width: number;
  readonly height: number;
  /** What is on each line. An icon is U+FFFC. */
  readonly lines: readonly string[];
  /** How many letters and icons it has, which is the `reveal` that shows all. */
  readonly letters: number;
}

/** What the engine has read of a style's font, if that is one of the game's. */
export function fontOf(world: World, font: string | undefined): Font | undefined {
  const asset = font && gameOf(world).assets?.fonts?.[parseFont(font).family];
  return typeof asset === 'object' ? asset.loaded() : undefined;
}

/** Measures text as `richText` lays it out. The result is the same in a test and in every browser. */
export function measureText(world: World, text: RichText | number, style: RichTextStyle = {}): MeasuredText {
  if (typeof world?.tick !== 'function')
    throw new Error('measureText takes the world first, and then the text.');
  const content = typeof text === 'number' ? String(text) : text;
  const { width, height, letters, lines } = layOutText(content, style, fontOf(world, style.font));
  return { width, height, letters, lines: lines.map((line) => line.text) };
}
