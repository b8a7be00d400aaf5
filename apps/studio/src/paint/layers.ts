import {
  allLayers,
  type GroupLayer,
  type ImageLayer,
  type Layer,
  type PixelDocument,
} from '@tickwork/sprite-gen/files';
import { ui, work } from '../work/studio.ts';

export const currentLayer = (): Layer => allLayers(work.document.layers)[ui.layer];

/** Whether anything has been painted in a document, or opened as it. */
export const hasCels = ({ layers }: PixelDocument): boolean =>
  allLayers(layers).some((it) => it.kind === 'image' && it.cels.some(Boolean));

/** The groups that hold a layer, from the outermost. */
export function groupsAround(layer: Layer, layers: Layer[] = work.document.layers): GroupLayer[] {
  if (layers.includes(layer)) return [];
  const group = layers.find(
    (it): it is GroupLayer => it.kind === 'group' && allLayers(it.layers).includes(layer),
  );
  return group ? [group, ...groupsAround(layer, group.layers)] : [];
}

/** The list that holds a layer. */
export const siblingsOf = (layer: Layer): Layer[] => (groupsAround(layer).at(-1) ?? work.document).layers;

/** The layer itself or a group around it, if that keeps it from being seen. */
export const hiddenBy = (layer: Layer): Layer | undefined =>
  [...groupsAround(layer), layer].find(({ visible }) => !visible);

/** The layer itself or a group around it, if that keeps it from being changed. */
export const lockedBy = (layer: Layer): Layer | undefined =>
  [...groupsAround(layer), layer].find(({ locked }) => locked);

export function checkUnlocked(layers: Layer[]): void {
  const locked = layers.map(lockedBy).find(Boolean);
  if (locked) throw new Error(`"${locked.name}" is locked. Unlock it in the timeline to change it.`);
}

/** The index of the highest layer that can be painted on, or else of the lowest. */
export const topLayer = (): number =>
  Math.max(
    allLayers(work.document.layers).findLastIndex(
      (it) => it.kind === 'image' && !hiddenBy(it) && !lockedBy(it),
    ),
    0,
  );

/** The indices of `allLayers` as the timeline lists them: from the top, with a group above what it holds. */
export function listOrder(): number[] {
  const current = currentLayer();
  const isUnfolded = (group: GroupLayer): boolean =>
    !group.collapsed || allLayers(group.layers).includes(current);
  const downwards = (layers: Layer[]): Layer[] =>
    layers
      .toReversed()
      .flatMap((it) => (it.kind === 'group' && isUnfolded(it) ? [it, ...downwards(it.layers)] : [it]));
  const indices = new Map(allLayers(work.document.layers).map((layer, i) => [layer, i]));
  return downwards(work.document.layers).map((layer) => indices.get(layer) as number);
}

/** The current layer, if it can be painted on. Otherwise it throws the reason. */
export function paintableLayer(): ImageLayer {
  const layer = currentLayer();
  if (layer?.kind !== 'image') throw new Error('Choose a layer of pixels to paint on, not a group.');
  const hidden = hiddenBy(layer);
  if (hidden) throw new Error(`"${hidden.name}" is hidden. Show it to paint on it.`);
  checkUnlocked([layer]);
  return layer;
}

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

export function withCels(
  layers: Layer[],
  change: (cels: ImageLayer['cels'], layer: ImageLayer) => ImageLayer['cels'],
): Layer[] {
  const full = (cels: ImageLayer['cels']): ImageLayer['cels'] =>
    work.document.frames.map((_, frame) => cels[frame]);
  return layers.map((it) =>
    it.kind === 'group'
      ? { ...it, layers: withCels(it.layers, change) }
      : { ...it, cels: change(full(it.cels), it) },
  );
}
