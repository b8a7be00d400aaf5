import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, packColor } from '../color/color.ts';
import { type Area, contains, type Point, wordsOf } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';

/** Which pixels touch: those that share a side (4), or a corner too (8). */
export type Connectivity = 4 | 8;

/** How far a row looks sideways into the next: 1 if corners touch, and 0 if not. */
export function reachOf(connectivity: Connectivity): number {
  if (connectivity === 4 || connectivity === 8) return connectivity >> 3;
  throw new Error(`connectivity must be 4 or 8, not ${connectivity}.`);
}

/** Calls `visit` with each span of the region of one colour around a pixel. All transparent pixels are alike. */
export function visitRegion(
  image: RgbaImage,
  [startX, startY]: Point,
  connectivity: Connectivity,
  visit: (left: number, right: number, y: number) => void,
): void {
  const reach = reachOf(connectivity);
  if (!contains(image, startX, startY)) return;
  const { width, height } = image;
  const words = wordsOf(image);
  const stack = [Math.floor(startY) * width + Math.floor(startX)];
  const significant = words[stack[0]] >>> 24 === 0 ? 0xff << 24 : -1;
  const target = words[stack[0]] & significant;
  const seen = new Uint8Array(words.length);
  const isOpen = (at: number): boolean => (words[at] & significant) === target && seen[at] === 0;
  const pushSpans = (from: number, to: number): void => {
    for (let at = from, inSpan = false; at <= to; at++) {
      const open = isOpen(at);
      if (open && !inSpan) stack.push(at);
      inSpan = open;
    }
  };
  for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
    if (seen[at]) continue;
    const y = (at / width) | 0;
    const row = y * width;
    let left = at;
    let right = at;
    while (left > row && isOpen(left - 1)) left--;
    while (right < row + width - 1 && isOpen(right + 1)) right++;
    for (let i = left; i <= right; i++) seen[i] = 1;
    visit(left - row, right - row, y);
    const from = Math.max(row, left - reach);
    const to = Math.min(row + width - 1, right + reach);
    if (y > 0) pushSpans(from - width, to - width);
    if (y < height - 1) pushSpans(from + width, to + width);
  }
}

/** Recolours the region of one colour around a pixel, in place. Returns the rectangle that changed. */
export function floodFill(
  image: RgbaImage,
  start: Point,
  color: Color,
  {
    connectivity = 4,
  }: {
    /** Whether pixels join by their 4 sides, or by their corners too. */
    readonly connectivity?: Connectivity;
  } = {},
): Area | undefined {
  const words = wordsOf(image);
  const word = packColor(color);
  const changed = new Bounds();
  visitRegion(image, start, connectivity, (left, right, y) => {
    let differs = 0;
    for (let at = y * image.width + left; at <= y * image.width + right; at++) {
      differs |= words[at] ^ word;
      words[at] = word;
    }
    if (differs) changed.add(left, right, y);
  });
  return changed.rect;
}
