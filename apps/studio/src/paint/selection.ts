import { type Area, type Bitmap, fillRect, flipImage, type Point } from '@tickwork/sprite-gen';
import { composite, renderFrame } from '@tickwork/sprite-gen/files';
import { changeCounts } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { around, onCanvas, wholeCanvas } from './area.ts';
import { beginEdit, open, settle } from './edit.ts';
import { currentLayer } from './layers.ts';

/** What floats, or else what the selection or the whole canvas holds on the current layer. */
export function selectedPixels(): Bitmap {
  if (open.floating) return open.floating.image;
  settle();
  const layers = [{ ...currentLayer(), visible: true, opacity: 1 }];
  return renderFrame({ ...work.document, layers }, ui.frame, ui.selection);
}

/** Shows the floating pixels with their corner here, lifting the selection first if nothing floats. */
export function floatTo(x: number, y: number): void {
  if (!open.floating) {
    const hole = ui.selection ?? wholeCanvas();
    open.floating = { image: beginEdit().original(hole), hole, shownAt: hole };
  }
  const { image, hole, shownAt } = open.floating;
  const selection = { x, y, width: image.width, height: image.height };
  const changed = onCanvas(around(selection, shownAt));
  if (changed) {
    open.edit?.rework(changed, (part) => {
      if (hole) fillRect(part, { ...hole, x: hole.x - changed.x, y: hole.y - changed.y }, 'transparent');
      composite(part, image, [x - changed.x, y - changed.y]);
    });
  }
  open.floating.shownAt = selection;
  changeCounts.paint++;
  update({ selection });
}

export function select(selection: Area | undefined, keep?: boolean): void {
  settle(keep);
  update({ selection });
}

export function copy(): void {
  const { x, y } = ui.selection ?? wholeCanvas();
  update({ clipboard: { image: selectedPixels(), from: [x, y] }, message: 'Copied.' });
  // What is copied here must win over an older image on the system's clipboard.
  navigator.clipboard?.writeText('').catch(() => {});
}

/** Mirrors the selection, or the whole layer. */
export function flip(way: 'horizontal' | 'vertical'): void {
  const { selection } = ui;
  const { x, y } = selection ?? wholeCanvas();
  floatTo(x, y);
  if (open.floating) open.floating.image = flipImage(open.floating.image, way);
  floatTo(x, y);
  if (!selection) select(undefined);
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
  open.floating = { image };
  ui.tool = 'select';
  floatTo(x, y);
  if (image.width > width || image.height > height)
    update({ message: `This is ${image.width}×${image.height}. What lies off the canvas won't be kept.` });
}

export function pasteCopied(): void {
  if (ui.clipboard) paste(ui.clipboard.image, ui.clipboard.from);
}
