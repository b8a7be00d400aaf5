// Edits to a document's layers, frames and size. Each shares its cels' pixels with the document before.
import { cloneImage } from '@tickwork/sprite-gen';
import {
  allLayers,
  createLayer,
  type Layer,
  mergeLayers,
  type PixelDocument,
  resizeCanvas,
} from '@tickwork/sprite-gen/files';
import { checkSide } from '../work/files.ts';
import { replace } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { settle } from './edit.ts';
import { currentLayer, withCels, withSiblings } from './layers.ts';

export function changeDocument(
  change: (document: PixelDocument) => Partial<PixelDocument>,
  gesture?: unknown,
): void {
  settle();
  replace({ document: { ...work.document, ...change(work.document) } }, gesture);
}

/** Changes the list around the current layer. `change` returns the new list and the layer to go to. */
function rearrange(change: (siblings: Layer[], index: number) => [Layer[], Layer?]): void {
  let next: Layer | undefined;
  changeDocument(({ layers }) => ({
    layers: withSiblings(layers, currentLayer(), (siblings, index) => {
      const [list, chosen] = change(siblings, index);
      next = chosen;
      return list;
    }),
  }));
  update({ layer: Math.max(next ? allLayers(work.document.layers).indexOf(next) : ui.layer - 1, 0) });
}

export function addLayer(
  layer: Layer = createLayer(`Layer ${allLayers(work.document.layers).length + 1}`),
): void {
  rearrange((siblings, index) => [siblings.toSpliced(index + 1, 0, layer), layer]);
}

export const deleteLayer = (): void =>
  rearrange((siblings, index) => {
    if (siblings.length === 1 && siblings === work.document.layers)
      throw new Error('A document needs a layer.');
    return [siblings.toSpliced(index, 1)];
  });

export const moveLayer = (by: number): void =>
  rearrange((siblings, index) => [
    siblings.toSpliced(index, 1).toSpliced(Math.max(index + by, 0), 0, siblings[index]),
    siblings[index],
  ]);

export const mergeDown = (): void =>
  rearrange((siblings, index) => {
    if (index === 0) throw new Error('There is no layer below this one.');
    if (!siblings[index].visible || !siblings[index - 1].visible)
      throw new Error('Show both layers first: merging keeps only what is visible.');
    const merged = mergeLayers(work.document, siblings.slice(index - 1, index + 1));
    return [siblings.toSpliced(index - 1, 2, merged), merged];
  });

export function setLayer(index: number, change: Partial<Pick<Layer, 'name' | 'visible' | 'opacity'>>): void {
  const gesture = 'opacity' in change && `opacity ${index}`;
  changeDocument(
    ({ layers }) => ({
      layers: withSiblings(layers, allLayers(layers)[index], (list, i) =>
        list.with(i, { ...list[i], ...change }),
      ),
    }),
    gesture,
  );
}

/** Keeps tags and slices on their frames when one comes after `frame` (1) or `frame` goes (−1). */
function shiftFrames({ tags, slices }: PixelDocument, frame: number, by: number): Partial<PixelDocument> {
  const start = (at: number): number => (at > frame ? at + by : at);
  return {
    tags: tags
      .map((tag) => ({ ...tag, from: start(tag.from), to: tag.to >= frame ? tag.to + by : tag.to }))
      .filter(({ from, to }) => from <= to),
    slices: slices.map((slice) => ({
      ...slice,
      keys: slice.keys.map((key) => ({ ...key, frame: start(key.frame) })),
    })),
  };
}

export function addFrame(): void {
  const { frame } = ui;
  changeDocument((document) => ({
    ...shiftFrames(document, frame, 1),
    layers: withCels(document.layers, (cels) =>
      cels.toSpliced(frame + 1, 0, cels[frame] && { ...cels[frame], image: cloneImage(cels[frame].image) }),
    ),
    frames: document.frames.toSpliced(frame + 1, 0, document.frames[frame]),
  }));
  update({ frame: frame + 1 });
}

export function deleteFrame(): void {
  const { frame } = ui;
  if (work.document.frames.length === 1) throw new Error('A document needs a frame.');
  changeDocument((document) => ({
    ...shiftFrames(document, frame, -1),
    layers: withCels(document.layers, (cels) => cels.toSpliced(frame, 1)),
    frames: document.frames.toSpliced(frame, 1),
  }));
}

export function goToFrame(frame: number): void {
  settle();
  const { length } = work.document.frames;
  update({ frame: (frame + length) % length });
}

/** About the middle. */
export function resize(width: number, height: number): void {
  checkSide(width, height);
  changeDocument((old) =>
    resizeCanvas(old, {
      x: Math.trunc((old.width - width) / 2),
      y: Math.trunc((old.height - height) / 2),
      width,
      height,
    }),
  );
  update({ selection: undefined });
}
