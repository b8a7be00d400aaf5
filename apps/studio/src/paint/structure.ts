// Edits to a document's layers, frames and size. Each shares its cels' pixels with the document before.
import { cloneImage, type Point } from '@tickwork/sprite-gen';
import {
  allLayers,
  createLayer,
  type Layer,
  mergeLayers,
  type PixelDocument,
  resizeCanvas,
} from '@tickwork/sprite-gen/files';
import { replace } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { settle } from './edit.ts';
import { currentLayer, listOrder, paintableLayer, withCels, withSiblings } from './layers.ts';

export const MAX_SIDE = 4096;

export function checkSide(width: number, height: number): void {
  if (Math.max(width, height) > MAX_SIDE)
    throw new Error(`${width}×${height} is over the studio's limit of ${MAX_SIDE} pixels a side.`);
}

export function changeDocument(
  change: (document: PixelDocument) => Partial<PixelDocument>,
  gesture?: unknown,
): void {
  settle();
  replace({ document: { ...work.document, ...change(work.document) } }, gesture);
}

/** Changes the list around the current layer. `change` returns the new list and the layer to go to. */
function rearrange(change: (siblings: Layer[], index: number) => [Layer[], Layer?]): void {
  const below = ui.layer - 1;
  let next: Layer | undefined;
  changeDocument(({ layers }) => ({
    layers: withSiblings(layers, currentLayer(), (siblings, index) => {
      const [list, chosen] = change(siblings, index);
      next = chosen;
      return list;
    }),
  }));
  update({ layer: Math.max(next ? allLayers(work.document.layers).indexOf(next) : below, 0) });
}

function freeName(): string {
  const names = allLayers(work.document.layers).map(({ name }) => name);
  let number = names.length + 1;
  while (names.includes(`Layer ${number}`)) number++;
  return `Layer ${number}`;
}

export function addLayer(layer: Layer = createLayer(freeName())): void {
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
    const pair = siblings.slice(index - 1, index + 1);
    const hidden = allLayers(pair).find(({ visible }) => !visible);
    if (hidden) throw new Error(`Show "${hidden.name}" first: merging keeps only what is visible.`);
    const merged = mergeLayers(work.document, pair);
    return [siblings.toSpliced(index - 1, 2, merged), merged];
  });

export function goToLayer(layer: number): void {
  settle();
  update({ layer });
}

/** Goes to the layer that is listed this many rows lower, if there is one. */
export function stepLayer(rows: number): void {
  const order = listOrder();
  goToLayer(order[order.indexOf(ui.layer) + rows] ?? ui.layer);
}

/** Slides the current cel. What leaves the canvas is kept. */
export function shiftCel([dx, dy]: Point, gesture?: unknown): void {
  settle();
  const layer = paintableLayer();
  const cel = layer.cels[ui.frame];
  if (!cel || (dx === 0 && dy === 0)) return;
  const cels = layer.cels.with(ui.frame, { ...cel, x: cel.x + dx, y: cel.y + dy });
  changeDocument(
    ({ layers }) => ({ layers: withSiblings(layers, layer, (list, i) => list.with(i, { ...layer, cels })) }),
    gesture,
  );
}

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

/** A frame after the current one: a copy of it, or an empty one. */
export function addFrame(content: 'copy' | 'empty'): void {
  const { frame } = ui;
  changeDocument((document) => ({
    ...shiftFrames(document, frame, 1),
    layers: withCels(document.layers, (cels) =>
      cels.toSpliced(
        frame + 1,
        0,
        content === 'copy' && cels[frame]
          ? { ...cels[frame], image: cloneImage(cels[frame].image) }
          : undefined,
      ),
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

export function togglePlaying(): void {
  settle();
  if (!ui.playing && work.document.frames.length === 1)
    throw new Error('Add a second frame to have something to play.');
  update({ playing: !ui.playing });
}

/** A pivot that stayed put would be off centre, or off the canvas, after a change of size. */
export function centreSymmetry(): void {
  const pivot: Point = [work.document.width / 2, work.document.height / 2];
  update({ symmetry: ui.symmetry.map((entry) => ({ ...entry, pivot })) });
}

/** `anchor` is the part of the picture that stays put, from 0 to 1 across and down. */
export function resize(width: number, height: number, anchor: Point): void {
  checkSide(width, height);
  changeDocument((old) =>
    resizeCanvas(old, {
      x: Math.trunc((old.width - width) * anchor[0]),
      y: Math.trunc((old.height - height) * anchor[1]),
      width,
      height,
    }),
  );
  centreSymmetry();
  update({ selection: undefined });
}
