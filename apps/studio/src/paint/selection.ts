import { type Bitmap, combineSelections, type Point, type Selection } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import { currentPlace, record } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { onCanvas, wholeCanvas } from './area.ts';
import { beginEdit, open, settle } from './edit.ts';
import { float, floatTo } from './floating.ts';
import { currentLayer } from './layers.ts';
import { onlySelected } from './stencil.ts';

/** What the current layer holds in an area, or on the whole canvas. */
export function layerPixels(area?: Selection): Bitmap {
  const layers = [{ ...currentLayer(), visible: true, opacity: 1 }];
  return renderFrame({ ...work.document, layers }, ui.frame, area);
}

/** What floats, or else what the selection or the whole canvas holds on the current layer. */
export function selectedPixels(): Bitmap {
  if (open.floating) return open.floating.image;
  settle();
  return onlySelected(layerPixels(ui.selection), ui.selection ?? wholeCanvas());
}

/** Changes the selection, as a step that can be undone. */
export function select(selection: Selection | undefined, keep?: boolean): void {
  settle(keep);
  if (selection === ui.selection) return;
  const place = currentPlace();
  ui.selection = selection;
  record({ parts: {}, place });
}

export const invertSelection = (): void => select(combineSelections(wholeCanvas(), ui.selection, 'subtract'));

export function copy(): void {
  const { x, y } = ui.selection ?? wholeCanvas();
  update({ clipboard: { image: selectedPixels(), from: [x, y] }, message: 'Copied.' });
  // What is copied here must win over an older image on the system's clipboard.
  navigator.clipboard?.writeText('').catch(() => {});
}

export function erase(): void {
  if (open.floating) floatTo(-open.floating.image.width, 0);
  else beginEdit().rework(ui.selection ?? wholeCanvas(), (image) => image.data.fill(0));
  settle();
  update({ selection: undefined });
}

/** Floats an image at the selection, or without one as near to `from` as lets it fit on the canvas. */
export function paste(image: Bitmap, from: Point = [0, 0]): void {
  const { width, height } = work.document;
  const fitted = {
    x: Math.max(Math.min(from[0], width - image.width), 0),
    y: Math.max(Math.min(from[1], height - image.height), 0),
  };
  const { x, y } = (ui.selection && onCanvas(ui.selection)) ?? fitted;
  beginEdit();
  float(image);
  ui.tool = 'select';
  floatTo(x, y);
  if (image.width > width || image.height > height) {
    update({
      message: `This is ${image.width}×${image.height}. What lies off the canvas won't be kept: scale it under Selection, or discard it and resize the canvas.`,
    });
  }
}

export function pasteCopied(): void {
  if (ui.clipboard) paste(ui.clipboard.image, ui.clipboard.from);
}
