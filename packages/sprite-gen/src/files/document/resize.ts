import type { RgbaImage } from '@tickwork/ecs-core';
import { type Area, checkSize } from '../../image/image.ts';
import { nearestPixel, pickPixels } from '../../image/resample.ts';
import { type Cel, mapCels, mapKeys, type PixelDocument } from './document.ts';

/** The first pixel, after a line is resized, that shows this one or a later one. */
const firstShowing = (place: number, before: number, after: number): number =>
  Math.ceil((place * after) / before - 0.5) + 0;

/** A document that is stretched to any size, with each pixel the nearest of the old ones. Linked cels stay linked. */
export function resizeDocument(document: PixelDocument, width: number, height: number): PixelDocument {
  checkSize(width, height);
  const column = (x: number): number => firstShowing(x, document.width, width);
  const row = (y: number): number => firstShowing(y, document.height, height);
  const stretch = (area: Area): Area => ({
    x: column(area.x),
    y: row(area.y),
    width: column(area.x + area.width) - column(area.x),
    height: row(area.y + area.height) - row(area.y),
  });
  const keepVisible = (area: Area): Area => ({ ...area, width: area.width || 1, height: area.height || 1 });

  /** By the old image, and then by its place, on which the choice of pixels depends. */
  const made = new Map<RgbaImage, Record<string, RgbaImage>>();
  const resizeCel = (cel: Cel): Cel | undefined => {
    const area = stretch({ ...cel, width: cel.image.width, height: cel.image.height });
    if (area.width * area.height === 0) return undefined;
    checkSize(area.width, area.height);
    const byPlace = made.get(cel.image) ?? {};
    made.set(cel.image, byPlace);
    byPlace[`${cel.x},${cel.y}`] ??= pickPixels(
      cel.image,
      Array.from({ length: area.width }, (_, i) => nearestPixel(area.x + i, document.width, width) - cel.x),
      Array.from(
        { length: area.height },
        (_, i) => nearestPixel(area.y + i, document.height, height) - cel.y,
      ),
    );
    return { ...cel, x: area.x, y: area.y, image: byPlace[`${cel.x},${cel.y}`] };
  };
  return {
    ...document,
    width,
    height,
    layers: mapCels(document.layers, (cels) => cels.map((cel) => cel && resizeCel(cel))),
    slices: mapKeys(document.slices, ({ frame, bounds, center, pivot }) => ({
      frame,
      bounds: keepVisible(stretch(bounds)),
      ...(center && { center: keepVisible(stretch(center)) }),
      ...(pivot && { pivot: [column(pivot[0]), row(pivot[1])] }),
    })),
    ...(document.grid && { grid: keepVisible(stretch(document.grid)) }),
  };
}
