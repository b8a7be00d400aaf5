import type { RgbaImage } from '@tickwork/ecs-core';
import type { Region } from './atlas.ts';

type Area = Pick<Region, 'sourceX' | 'sourceY' | 'width' | 'height'>;

/** An image whose `data` is noise, and whose true pixels only the GPU may be given. */
export interface HiddenImage extends RgbaImage {
  /** A part of the image, with the edges of `frame` repeated a pixel beyond it. */
  crop?(x: number, y: number, width: number, height: number, frame: Area): HTMLCanvasElement;
}

export const createContext = (width: number, height: number): CanvasRenderingContext2D =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;

let readsNoise: boolean | undefined;

/** The image may hold on to the canvas, so it must join the atlas before that is drawn on again. */
export function readBack(context: CanvasRenderingContext2D): RgbaImage {
  readsNoise ??= createContext(2, 2).getImageData(0, 0, 2, 2).data.some(Boolean);
  const image: HiddenImage = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  if (readsNoise) {
    image.crop = (x, y, wide, high, { sourceX, sourceY, width, height }): HTMLCanvasElement => {
      const part = createContext(wide, high);
      for (const dx of [-1, 1, 0]) {
        for (const dy of [-1, 1, 0]) {
          const place = [sourceX - x + dx, sourceY - y + dy, width, height] as const;
          part.clearRect(...place);
          part.drawImage(context.canvas, sourceX, sourceY, width, height, ...place);
        }
      }
      return part.canvas;
    };
  }
  return image;
}

/** What a canvas, a bitmap or an `<img>` shows, as an image. It draws properly even where a browser resists fingerprinting. */
export function imageOf(
  source: HTMLCanvasElement | OffscreenCanvas | ImageBitmap | HTMLImageElement,
): RgbaImage {
  const context = createContext(source.width, source.height);
  context.drawImage(source, 0, 0, source.width, source.height);
  return readBack(context);
}
