import { allLayers, type ImageLayer, type Layer } from '@tickwork/sprite-gen/files';
import { ui, work } from '../work/studio.ts';

export const currentLayer = (): Layer => allLayers(work.document.layers)[ui.layer];

/** The tree with the list that holds `layer` changed. */
export function withSiblings(
  layers: Layer[],
  layer: Layer,
  change: (siblings: Layer[], index: number) => Layer[],
): Layer[] {
  if (layers.includes(layer)) return change(layers, layers.indexOf(layer));
  return layers.map((it) =>
    it.kind === 'group' && allLayers(it.layers).includes(layer)
      ? { ...it, layers: withSiblings(it.layers, layer, change) }
      : it,
  );
}

export function withCels(layers: Layer[], change: (cels: ImageLayer['cels']) => ImageLayer['cels']): Layer[] {
  const full = (cels: ImageLayer['cels']): ImageLayer['cels'] =>
    work.document.frames.map((_, frame) => cels[frame]);
  return layers.map((it) =>
    it.kind === 'group'
      ? { ...it, layers: withCels(it.layers, change) }
      : { ...it, cels: change(full(it.cels)) },
  );
}
