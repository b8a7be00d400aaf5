import { writePsd as encodePsd, type BlendMode as PsdBlendMode, type Layer as PsdLayer } from 'ag-psd';
import { cloneImage } from '../../image/image.ts';
import { passesThrough, renderFrame } from '../document/composite.ts';
import type { Layer, PixelDocument } from '../document/document.ts';

function psdLayer(layer: Layer): PsdLayer {
  const mode = layer.blendMode === 'addition' ? 'linear dodge' : layer.blendMode.replace('-', ' ');
  const look = {
    name: layer.name,
    hidden: !layer.visible,
    opacity: layer.opacity,
    blendMode: mode as PsdBlendMode,
  };
  if (layer.kind === 'group') {
    return {
      ...look,
      ...(passesThrough(layer) && { blendMode: 'pass through' }),
      children: layer.layers.map(psdLayer),
    };
  }
  const [cel] = layer.cels;
  if (!cel) return look;
  return {
    ...look,
    opacity: layer.opacity * (cel.opacity ?? 1),
    left: cel.x,
    top: cel.y,
    imageData: cloneImage(cel.image),
  };
}

/** A document's first frame as a Photoshop file, with its layers and groups. */
export function writePsd(document: PixelDocument): Uint8Array<ArrayBuffer> {
  const { width, height, layers } = document;
  const psd = { width, height, imageData: renderFrame(document), children: layers.map(psdLayer) };
  return new Uint8Array(encodePsd(psd, { noBackground: true }));
}
