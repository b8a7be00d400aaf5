import type { RgbaImage } from '@tickwork/engine';
import { box, type Form, grown, joined, moved, stretched, without } from './forms.ts';
import { darker, INK, lighter, mix } from './palette.ts';

const OUTLINE = 1.3;

export interface Paint {
  readonly opacity?: number;
  /** The colour at the bottom, for a gradient. */
  readonly below?: number;
  /** How wide the edge is, if it isn't sharp. */
  readonly blur?: number;
}

/** Blends a colour over a pixel of an image whose colours are not multiplied by their alpha. */
export function blend(data: RgbaImage['data'], at: number, color: number, alpha: number): void {
  const under = (data[at + 3] / 255) * (1 - alpha);
  const share = alpha / (alpha + under);
  data[at] += ((color >> 16) - data[at]) * share;
  data[at + 1] += (((color >> 8) & 255) - data[at + 1]) * share;
  data[at + 2] += ((color & 255) - data[at + 2]) * share;
  data[at + 3] = (alpha + under) * 255;
}

export const blankImage = (width: number, height: number): RgbaImage => ({
  width,
  height,
  data: new Uint8ClampedArray(width * height * 4),
});

/** Paints forms into an image. It needs no canvas, so the game draws the same in Node. */
export class Pen {
  private readonly image: RgbaImage;
  private readonly area: Form;

  /** The image covers the box of `area`. */
  constructor(image: RgbaImage, area: Form) {
    this.image = image;
    this.area = area;
  }

  fill(form: Form, color: number, { opacity = 1, below = color, blur = 0 }: Paint = {}): this {
    const { width, height, data } = this.image;
    const { left, top, right, bottom } = this.area;
    const stepX = (right - left) / width;
    const stepY = (bottom - top) / height;
    const edge = Math.max(blur, stepX);
    const firstColumn = Math.max(Math.floor((form.left - edge - left) / stepX), 0);
    const lastColumn = Math.min((form.right + edge - left) / stepX, width);
    const lastRow = Math.min((form.bottom + edge - top) / stepY, height);
    for (let row = Math.max(Math.floor((form.top - edge - top) / stepY), 0); row < lastRow; row++) {
      const y = top + (row + 0.5) * stepY;
      const shade = mix(color, below, Math.min(Math.max((y - form.top) / (form.bottom - form.top), 0), 1));
      for (let column = firstColumn; column < lastColumn; ) {
        const distance = form.distance(left + (column + 0.5) * stepX, y);
        // The pixels that follow are as clear or as covered as this one, for as far as the edge is away.
        const alike = Math.max(Math.floor((0.8 * Math.abs(distance) - edge) / stepX), 1);
        const cover = Math.min(0.5 - distance / edge, 1);
        const alpha = (blur ? cover * cover * (3 - 2 * cover) : cover) * opacity;
        const end = Math.min(column + alike, Math.ceil(lastColumn));
        for (let i = column; cover > 0 && i < end; i++) blend(data, (row * width + i) * 4, shade, alpha);
        column = end;
      }
    }
    return this;
  }

  /** Paints a whole drawing, whose own size is in units, into the box of a form. */
  stamp({ size, paint }: { readonly size: Form; paint(pen: Pen, area: Form): unknown }, into: Form): this {
    const scale = size.right / (into.right - into.left);
    const { left, top, right, bottom } = this.area;
    const area = box(
      (left - into.left) * scale,
      (top - into.top) * scale,
      (right - left) * scale,
      (bottom - top) * scale,
    );
    paint(new Pen(this.image, area), size);
    return this;
  }

  /** What a form of this height throws on the ground. */
  shadow(form: Form, height: number): this {
    const cast = joined(form, moved(form, height * 0.3, height * 0.5), moved(form, height * 0.6, height));
    return this.fill(grown(cast, 1), 0x16304a, { opacity: 0.3, blur: 3 });
  }

  /** A flat form with an outline. */
  inked(form: Form, color: number, paint?: Paint): this {
    return this.fill(grown(form, OUTLINE), INK).fill(form, color, paint);
  }

  /** A block with this form as its top, and a front of this depth below it. A deep one must be widest at its middle. */
  solid(form: Form, color: number, depth = 3): this {
    const body =
      depth > 4 ? stretched(form, depth) : joined(form, moved(form, 0, depth / 2), moved(form, 0, depth));
    return this.inked(body, darker(color, 0.38))
      .fill(form, lighter(color, 0.1), { below: darker(color, 0.06) })
      .fill(without(form, moved(form, 0.6, 1.3)), lighter(color, 0.6));
  }

  /** A hollow, whose upper edge shades it. */
  hollow(form: Form, color: number): this {
    return this.inked(form, color).fill(without(form, moved(form, 1, 2.5)), INK, { opacity: 0.4 });
  }
}
