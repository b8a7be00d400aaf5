import { component } from './component.ts';
import { obj, u16 } from './fields.ts';

/** An image in the shape of `ImageData`: rows from the top, RGBA bytes, alpha not premultiplied. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  /** Four bytes for each pixel. */
  readonly data: Uint8ClampedArray | Uint8Array;
}

/**
 * An image that an entity carries, as a horizontal strip of `frames`. Packages that make images put it on
 * an entity, and the renderer draws it for a Sprite that names no image, so neither imports the other.
 */
export const Picture = /* @__PURE__ */ component('Picture', {
  /** The pixels. */
  image: /* @__PURE__ */ obj<RgbaImage>(),
  /** How many equal frames lie side by side in it. */
  frames: /* @__PURE__ */ u16(1),
});
