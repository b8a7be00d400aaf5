// Changes to the palette, and to a colour wherever it is used.
import { cloneImage, isSelected, keepToPalette, type RgbaImage, replaceColors } from '@tickwork/sprite-gen';
import {
  type Cel,
  colorsInUse,
  type ImageLayer,
  type Layer,
  type PixelDocument,
} from '@tickwork/sprite-gen/files';
import { isInRange } from '../timeline/range.ts';
import { changeCounts } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { settle } from './edit.ts';
import { inkOf, isBackground, opaqueEntries } from './ink.ts';
import { lockedBy, withCels } from './layers.ts';
import { copyWhere } from './stencil.ts';
import { changeDocument } from './structure.ts';

/** A file has 256 indices, and one is kept for transparent pixels. */
const MAX_COLORS = 255;

/**
 * The layers with `change` made to a copy of each wanted cel's image; it says whether it changed anything.
 * Linked cels stay linked.
 */
function recolored(
  layers: Layer[],
  change: (image: RgbaImage, layer: ImageLayer, cel: Cel) => unknown,
  isWanted: (layer: ImageLayer, frame: number) => boolean = () => true,
): Layer[] {
  return withCels(layers, (cels, layer) => {
    const made = new Map<RgbaImage, RgbaImage>();
    for (const [frame, cel] of cels.entries()) {
      if (!cel || made.has(cel.image) || !isWanted(layer, frame)) continue;
      const image = cloneImage(cel.image);
      made.set(cel.image, change(image, layer, cel) ? image : cel.image);
    }
    return cels.map((cel) => cel && { ...cel, image: made.get(cel.image) ?? cel.image });
  });
}

/** An indexed document with these colours exchanged in its pixels, and any others brought to its palette. */
function followPalette(document: PixelDocument, pairs: [string, string][] = []): PixelDocument {
  if (!document.indexed) return document;
  const layers = recolored(document.layers, (image, layer) => {
    const replaced = replaceColors(image, pairs);
    return keepToPalette(image, isBackground(layer) ? document.palette : opaqueEntries(document)) ?? replaced;
  });
  return { ...document, layers };
}

/** In an indexed picture, each pixel keeps its index. */
function withPalette(document: PixelDocument, palette: string[]): PixelDocument {
  const clear = document.indexed?.transparentIndex;
  const pairs = document.palette.flatMap((color, index): [string, string][] =>
    index !== clear && index < palette.length ? [[color, palette[index]]] : [],
  );
  return followPalette({ ...document, palette }, pairs);
}

export const setPalette = (palette: string[]): void =>
  changeDocument((document) =>
    withPalette(document, palette.slice(0, document.indexed ? MAX_COLORS + 1 : undefined)),
  );

export function addSwatch(color: string): void {
  if (work.document.indexed && opaqueEntries(work.document).length >= MAX_COLORS)
    throw new Error(`An indexed picture can have ${MAX_COLORS} colours. Remove one, or untick Indexed.`);
  changeDocument(({ palette, indexed }) => {
    // The transparent index may lie just past the palette's end.
    const gap = palette.length === indexed?.transparentIndex ? ['#00000000'] : [];
    return { palette: [...palette, ...gap, color] };
  });
}

export function removeSwatch(color: string): void {
  changeDocument((document) => {
    const clear = document.indexed?.transparentIndex;
    const stays = (each: string, index: number): boolean => each !== color || index === clear;
    const palette = document.palette.filter(stays);
    if (document.indexed && opaqueEntries(document).every((each) => each === color))
      throw new Error('An indexed picture needs a colour.');
    if (clear === undefined) return followPalette({ ...document, palette });
    const transparentIndex = document.palette.slice(0, clear).filter(stays).length;
    return followPalette({ ...document, palette, indexed: { transparentIndex } });
  });
}

/** A drag of the colour well starts each time from the same picture, so colours that it passes through don't merge. */
let swatchEdit: { before: PixelDocument; original: string; latest: string; changeCount: number } | undefined;

/** Changes the current colour's swatch, and in an indexed picture its pixels too. */
export function editSwatch(color: string): void {
  settle();
  if (swatchEdit?.changeCount !== changeCounts.paint || swatchEdit.latest !== ui.color)
    swatchEdit = { before: work.document, original: ui.color, latest: color, changeCount: 0 };
  const { before, original } = swatchEdit;
  const clear = before.indexed?.transparentIndex;
  const palette = before.palette.map((each, index) => (each === original && index !== clear ? color : each));
  changeDocument(() => withPalette(before, palette), swatchEdit);
  Object.assign(swatchEdit, { latest: color, changeCount: changeCounts.paint });
  update({ color });
}

/** A picture that becomes indexed adds its commonest colours to the palette, as far as there is room. */
export function setIndexed(isIndexed: boolean): void {
  changeDocument((document) => {
    if (!isIndexed) return { indexed: undefined };
    const used = colorsInUse(document);
    const all = [...new Set([...document.palette, ...used])];
    const palette = all.length <= MAX_COLORS ? all : used.slice(0, MAX_COLORS);
    if (used.length > MAX_COLORS)
      ui.message = `The picture had ${used.length} colours, and keeps the ${MAX_COLORS} commonest.`;
    return followPalette({ ...document, palette, indexed: {} });
  });
}

/** Replaces a colour within the selection: on every unlocked layer and frame, or in the timeline's selected cels. */
export function replaceColor(from: string, to: string, everywhere: boolean): void {
  settle();
  const { selection } = ui;
  let isFound = false;
  const layers = recolored(
    work.document.layers,
    (image, layer, cel) => {
      const before = cloneImage(image);
      const changed = replaceColors(image, [[from, inkOf(to, layer)]]);
      if (selection) copyWhere(image, before, (x, y) => !isSelected(selection, [x + cel.x, y + cel.y]));
      isFound ||= changed !== undefined;
      return changed;
    },
    (layer, frame) => !lockedBy(layer) && (everywhere || isInRange(layer, frame)),
  );
  if (!isFound) throw new Error(`No unlocked pixel there has the colour ${from}, or it would stay as it is.`);
  changeDocument(() => ({ layers }));
}
