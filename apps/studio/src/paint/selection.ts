import { type Bitmap, fillRect, type Rect } from '@tickwork/sprite-gen';
import { composite } from '@tickwork/sprite-gen/files';
import { ui, update } from '../work/studio.ts';
import { beginEdit, open, settle, wholeCanvas } from './edit.ts';

/** The part of an area that is on the canvas, if any. */
export function onCanvas({ x, y, width, height }: Rect): Rect | undefined {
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
  const image = open.floating?.image ?? beginEdit().original(ui.selection ?? wholeCanvas());
  if (!open.floating) settle(false);
  return image;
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
  update({ selection: { x, y, width: image.width, height: image.height } });
}

export const copy = (): void => update({ clipboard: selectedPixels(), message: 'Copied.' });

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
