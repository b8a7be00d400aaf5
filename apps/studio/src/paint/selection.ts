import { type Area, type Bitmap, fillRect, flipImage } from '@tickwork/sprite-gen';
import { composite, renderFrame } from '@tickwork/sprite-gen/files';
import { revision } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { beginEdit, open, settle, wholeCanvas } from './edit.ts';
import { currentLayer } from './layers.ts';

/** The part of an area that is on the canvas, if any. */
export function onCanvas({ x, y, width, height }: Area): Area | undefined {
  const canvas = wholeCanvas();
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const area = {
    x: left,
    y: top,
    width: Math.min(x + width, canvas.width) - left,
    height: Math.min(y + height, canvas.height) - top,
  };
  return area.width > 0 && area.height > 0 ? area : undefined;
}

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
    open.floating = { image: beginEdit().original(hole), hole };
  }
  const { image, hole } = open.floating;
  open.edit?.rework(wholeCanvas(), (canvas) => {
    if (hole) fillRect(canvas, hole, 'transparent');
    composite(canvas, image, [x, y]);
  });
  revision.count++;
  update({ selection: { x, y, width: image.width, height: image.height } });
}

export function select(selection: Area | undefined, keep?: boolean): void {
  settle(keep);
  update({ selection });
}

export function copy(): void {
  update({ clipboard: selectedPixels(), message: 'Copied.' });
  // What is copied here must win over an older image on the system's clipboard.
  navigator.clipboard?.writeText('').catch(() => {});
}

/** Mirrors the selection, or the whole layer. */
export function flip(way: 'horizontal' | 'vertical'): void {
  const { selection } = ui;
  const { x, y } = selection ?? wholeCanvas();
  floatTo(x, y);
  open.floating &&= { ...open.floating, image: flipImage(open.floating.image, way) };
  floatTo(x, y);
  if (!selection) select(undefined);
}

export function erase(): void {
  if (open.floating) floatTo(-open.floating.image.width, 0);
  else beginEdit().rework(ui.selection ?? wholeCanvas(), (image) => image.data.fill(0));
  settle();
  update({ selection: undefined });
}

export function paste(image = ui.clipboard): void {
  if (!image) return;
  const { x, y } = (ui.selection && onCanvas(ui.selection)) ?? wholeCanvas();
  beginEdit();
  open.floating = { image };
  ui.tool = 'select';
  floatTo(x, y);
}
