// What a layer allows: an indexed picture has only its palette's colours, and a background no transparent pixels.
import { colorAt, createImage, keepToPalette, type RgbaImage } from '@tickwork/sprite-gen';
import { composite, type Layer, type PixelDocument } from '@tickwork/sprite-gen/files';
import { ui, work } from '../work/studio.ts';

export const CLEAR = '#00000000';

export const isClear = (color: string): boolean => color.slice(7) === '00';

export const isBackground = (layer: Layer): boolean => layer.kind === 'image' && layer.background === true;

/** The palette without the entry that stands for a transparent pixel. */
export const opaqueEntries = ({ palette, indexed }: PixelDocument): string[] =>
  palette.filter((_, index) => index !== indexed?.transparentIndex);

/** Changes an image, in place, to what the layer can hold. */
export function conform(image: RgbaImage, layer: Layer, document: PixelDocument = work.document): void {
  if (isBackground(layer)) {
    const color = isClear(ui.secondColor) ? 'white' : ui.secondColor.slice(0, 7);
    const ground = createImage(image.width, image.height, color);
    composite(ground, image);
    image.data.set(ground.data);
  }
  if (document.indexed)
    keepToPalette(image, isBackground(layer) ? document.palette : opaqueEntries(document));
}

/** The colour that painting with this one leaves on a layer. */
export function inkOf(color: string, layer: Layer): string {
  const pixel = createImage(1, 1, color);
  conform(pixel, layer);
  return colorAt(pixel, [0, 0]);
}
