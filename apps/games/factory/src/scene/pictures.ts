import type { RgbaImage } from '@tickwork/engine';
import type { Area } from '@tickwork/sim';
import { blockDrawing } from '../art/marks.ts';
import { blankImage, blend } from '../art/pen.ts';
import type { Sprite } from './sprites.ts';

function paint(picture: RgbaImage, area: Area, sprite: Sprite): void {
  const { image, rotation = 0, flipY, color = 0xffffff, opacity = 1 } = sprite;
  const scale = picture.width / area.width;
  const [width, height] = [sprite.width * scale, sprite.height * scale];
  const middleX = (sprite.x - area.x) * scale + width / 2;
  const middleY = (sprite.y - area.y) * scale + height / 2;
  const cos = rotation ? Math.cos((rotation * Math.PI) / 180) : 1;
  const sin = rotation ? Math.sin((rotation * Math.PI) / 180) : 0;
  const reachX = (Math.abs(cos * width) + Math.abs(sin * height)) / 2;
  const reachY = (Math.abs(sin * width) + Math.abs(cos * height)) / 2;
  const left = Math.max(Math.round(middleX - reachX), 0);
  const right = Math.min(Math.round(middleX + reachX), picture.width);
  const bottom = Math.min(Math.round(middleY + reachY), picture.height);
  const top = Math.max(Math.round(middleY - reachY), 0);
  if (image === blockDrawing.image(1) && !rotation) {
    const pixels = new Uint32Array(picture.data.buffer);
    const [pixel] = new Uint32Array(Uint8Array.of(color >> 16, color >> 8, color, 255).buffer);
    for (let y = top; y < bottom && left < right; y++)
      pixels.fill(pixel, y * picture.width + left, y * picture.width + right);
    return;
  }
  const { data } = image;
  const [red, green, blue] = [color >> 16, (color >> 8) & 255, color & 255];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const across = ((x + 0.5 - middleX) * cos + (y + 0.5 - middleY) * sin) / width;
      const down = ((y + 0.5 - middleY) * cos - (x + 0.5 - middleX) * sin) / height;
      if (Math.abs(across) >= 0.5 || Math.abs(down) >= 0.5) continue;
      const row = Math.floor((0.5 + (flipY ? -down : down)) * image.height);
      const from = (row * image.width + Math.floor((0.5 + across) * image.width)) * 4;
      if (!data[from + 3]) continue;
      const tinted =
        (((data[from] * red) / 255) << 16) |
        (((data[from + 1] * green) / 255) << 8) |
        ((data[from + 2] * blue) / 255);
      blend(picture.data, (y * picture.width + x) * 4, tinted, (data[from + 3] / 255) * opacity);
    }
  }
}

/** Paints sprites into one image, which then costs a single quad however many they were. */
export function pictureOf(sprites: readonly Sprite[], area: Area, sharpness: number): RgbaImage {
  const picture = blankImage(Math.ceil(area.width * sharpness), Math.ceil(area.height * sharpness));
  for (const sprite of sprites.toSorted((a, b) => a.z - b.z)) paint(picture, area, sprite);
  return picture;
}
