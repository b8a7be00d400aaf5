import { remembered } from '../art/drawings.ts';

/** The least zoom, in pixels to a tile, at which each thing shows. Below `pictures` the planet is a map. */
export const DETAIL = { pictures: 3, sprites: 6, motion: 12, air: 24 };

/** The pixels to a tile in the picture of a chunk or a Module. */
export const PICTURE_SHARPNESS = 4;
const MAX_SHARPNESS = 128;

/** How things are drawn from one zoom to twice that. There is one object for each, so it can be a key. */
export interface Detail {
  /** The least zoom that it serves. */
  readonly zoom: number;
  /** The pixels to a tile in its sprites. */
  readonly sharpness: number;
}

const detail = remembered(
  (zoom: number, density: number): Detail => ({
    zoom,
    sharpness: Math.min(Math.ceil(2 * zoom * density), MAX_SHARPNESS),
  }),
);

/** The renderer has no mipmaps, so each sprite is painted at no more than twice the size at which it shows. */
export const detailAt = (zoom: number): Detail =>
  detail(3 * 2 ** Math.floor(Math.log2(zoom / 3)), globalThis.devicePixelRatio >= 1.5 ? 2 : 1);

/** Makes a value again only when it is asked for with another key than the last. */
export function latest<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  let kept: { key: Key; value: Value } | undefined;
  return (key) => {
    if (!kept || kept.key !== key) kept = { key, value: make(key) };
    return kept.value;
  };
}
