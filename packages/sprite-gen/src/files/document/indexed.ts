import type { RgbaImage } from '@tickwork/ecs-core';
import { formatColor, packColor } from '../../color/color.ts';
import { wordsOf } from '../../image/image.ts';
import { allLayers, type PixelDocument } from './document.ts';

export const MAX_INDEXED_COLORS = 256;

/** A palette as a file holds it. */
export interface IndexedPalette {
  readonly words: number[];
  readonly transparentIndex: number;
}

/** An indexed document's palette, with an entry for transparent pixels at its end if it had none. */
export function indexedPalette({ palette, indexed }: PixelDocument): IndexedPalette {
  const words = palette.map(packColor);
  const transparentIndex = indexed?.transparentIndex ?? words.length;
  while (words.length <= transparentIndex) words.push(0);
  return { words, transparentIndex };
}

/** Each pixel's index, or undefined if the palette lacks one. Without a `transparentIndex`, every entry is a colour. */
export function indicesOf(
  image: RgbaImage,
  palette: readonly number[],
  transparentIndex?: number,
): Uint8Array | undefined {
  if (palette.length > MAX_INDEXED_COLORS) return undefined;
  const places = new Map<number, number>();
  for (const [index, word] of palette.entries())
    if (index !== transparentIndex && !places.has(word)) places.set(word, index);
  const words = wordsOf(image);
  const indices = new Uint8Array(words.length);
  for (let i = 0; i < words.length; i++) {
    const index = (words[i] >>> 24 === 0 ? transparentIndex : undefined) ?? places.get(words[i]);
    if (index === undefined) return undefined;
    indices[i] = index;
  }
  return indices;
}

/** The visible colours of every cel, hidden ones too, with the commonest first. */
export function colorsInUse({ layers }: PixelDocument): string[] {
  const cels = allLayers(layers).flatMap((layer) => (layer.kind === 'image' ? layer.cels : []));
  const counts = new Map<number, number>();
  for (const image of new Set(cels.flatMap((cel) => cel?.image ?? []))) {
    for (const word of wordsOf(image)) if (word >>> 24 !== 0) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([word]) => formatColor(word));
}
