import type { Sheet } from '@tickwork/engine';
import { type Bitmap, blit, createImage, drawPoints, ellipsePoints, fillRect } from '@tickwork/sprite-gen';
import { OUTLINE } from './items.ts';

/** Dark, middle and light. */
export type Metal = readonly [string, string, string];

/** Draws one frame of a structure. */
export class Pen {
  readonly image: Bitmap;

  constructor(width: number, height: number) {
    this.image = createImage(width, height);
  }

  rect(x: number, y: number, width: number, height: number, color: string): this {
    fillRect(this.image, { x, y, width, height }, color);
    return this;
  }

  /** An outlined block, lit from the top left. */
  block(x: number, y: number, width: number, height: number, [dark, middle, light]: Metal): this {
    this.rect(x + 1, y, width - 2, height, OUTLINE).rect(x, y + 1, width, height - 2, OUTLINE);
    this.rect(x + 1, y + 1, width - 2, height - 2, dark).rect(
      x + 1,
      y + 1,
      width - 3,
      height - (height > 12 ? 5 : 3),
      light,
    );
    return this.rect(x + 2, y + 2, width - 4, height - (height > 12 ? 6 : 4), middle);
  }

  disc(x: number, y: number, size: number, color: string): this {
    drawPoints(this.image, ellipsePoints([x, y], [x + size - 1, y + size - 1], { filled: true }), color);
    return this;
  }

  /** A triangle that points east, with its tip at a pixel pair. */
  arrow(tipX: number, tipY: number, length: number, color: string): this {
    for (let i = 0; i < length; i++) this.rect(tipX - i, tipY - i - 1, 1, 2 * i + 2, color);
    return this;
  }

  rivets(x: number, y: number, width: number, height: number): this {
    for (const [across, down] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ])
      this.rect(x + across * width, y + down * height, 1, 1, OUTLINE);
    return this;
  }
}

/** A strip of frames, of which the first is the structure at rest. */
export function sheet(
  width: number,
  height: number,
  frames: number,
  draw: (pen: Pen, frame: number) => unknown,
): Sheet {
  const image = createImage(width * frames, height);
  for (let frame = 0; frame < frames; frame++) {
    const pen = new Pen(width, height);
    draw(pen, frame);
    blit(image, pen.image, [frame * width, 0]);
  }
  return { image, frames };
}
