import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '@tickwork/render';

const MAX_PIXELS = 2 ** 26;

/** What a reader makes of a file. */
export interface Reading {
  readonly images: readonly RgbaImage[];
  readonly data: unknown;
  /** For each image, how many of its pixels make one unit of the world. */
  readonly scales?: readonly number[];
  readonly uncut?: boolean;
}

export function checkArea(pixels: number): void {
  if (!(pixels <= MAX_PIXELS))
    throw new Error('its pictures together are over the limit, which is the area of 8,192×8,192. Split it');
}

/** Lays images out on shelves, the tallest first. An image that comes twice has one place. */
export function layOut({ images, scales }: Reading): { width: number; height: number; frames: Rect[] } {
  const parts = [...new Set(images)].sort((a, b) => b.height - a.height);
  const area = parts.reduce((sum, it) => sum + it.width * it.height, 0);
  const width = parts.reduce((widest, it) => Math.max(widest, it.width), Math.ceil(Math.sqrt(area)));
  const places = new Map<RgbaImage, Rect>();
  const next = { x: 0, y: 0 };
  const size = { width: 1, height: 1 };
  for (const part of parts) {
    if (next.x + part.width > width) Object.assign(next, { x: 0, y: size.height });
    places.set(part, [next.x, next.y, part.width, part.height]);
    next.x += part.width;
    size.width = Math.max(size.width, next.x);
    size.height = Math.max(size.height, next.y + part.height);
  }
  checkArea(size.width * size.height);
  const frames = images.map((image, index): Rect => {
    const place = places.get(image) as Rect;
    const scale = scales?.[index] ?? 1;
    return scale === 1 ? place : [...place, ...place.slice(2).map((side) => Math.round(side / scale) || 1)];
  });
  return { ...size, frames: frames.length > 0 ? frames : [[0, 0, 1, 1]] };
}
