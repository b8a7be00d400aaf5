import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';

export function cutOut(image: RgbaImage, [x, y, width, height]: Rect): RgbaImage {
  if (
    !(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= image.width && y + height <= image.height)
  )
    throw new Error(
      `${width}×${height} pixels at ${x}, ${y} don't fit a ${image.width}×${image.height} image`,
    );
  const part = createImage(width, height);
  paste(part, image, -x, -y);
  return part;
}

export function paste(target: RgbaImage, source: RgbaImage, x: number, y: number): void {
  const left = Math.max(x, 0);
  const width = Math.min(x + source.width, target.width) - left;
  if (width <= 0) return;
  for (let row = Math.max(y, 0); row < Math.min(y + source.height, target.height); row++) {
    const from = ((row - y) * source.width + left - x) * 4;
    target.data.set(source.data.subarray(from, from + width * 4), (row * target.width + left) * 4);
  }
}

/** An image of this size, each of whose pixels is the one of `source` that `from` gives the column and row of. */
export function gathered(
  source: RgbaImage,
  width: number,
  height: number,
  from: (x: number, y: number) => readonly [number, number],
): RgbaImage {
  const image = createImage(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [column, row] = from(x, y);
      const start = (row * source.width + column) * 4;
      for (let channel = 0; channel < 4; channel++)
        image.data[(y * width + x) * 4 + channel] = source.data[start + channel];
    }
  }
  return image;
}

export const repeated = (source: RgbaImage, width: number, height: number): RgbaImage =>
  gathered(source, width, height, (x, y) => [x % source.width, y % source.height]);
