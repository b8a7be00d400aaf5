import {
  type Area,
  applySymmetry,
  type Bitmap,
  blit,
  cloneImage,
  createImage,
  crop,
  drawPoints,
  isDithered,
  isSelected,
  type Point,
  type Selection,
  thicken,
} from '@tickwork/sprite-gen';
import type { Cel, PixelDocument } from '@tickwork/sprite-gen/files';
import { changeCounts, currentPlace, patchBetween, record, wordsOf } from '../work/history.ts';
import { ui, update, type Work, work } from '../work/studio.ts';
import { wholeCanvas, wrapped } from './area.ts';
import type { Floating } from './floating.ts';
import { conform, inkOf } from './ink.ts';
import { paintableLayer, withCels, withSiblings } from './layers.ts';
import { forgetFrames, touchAll, touchArea, touchPoints } from './picture.ts';
import { copyWhere } from './stencil.ts';

/** The current cel, grown first if it doesn't cover the canvas. Cels linked to it stay linked. */
function paintableCel(): Cel {
  const layer = paintableLayer();
  const { document } = work;
  const old = layer.cels[ui.frame];
  const [x, y] = [Math.min(old?.x ?? 0, 0), Math.min(old?.y ?? 0, 0)];
  const width = Math.max(document.width, old ? old.x + old.image.width : 0) - x;
  const height = Math.max(document.height, old ? old.y + old.image.height : 0) - y;
  if (old?.image.width === width && old.image.height === height) return old;
  const cel = { ...old, x, y, image: createImage(width, height) };
  if (old) blit(cel.image, old.image, [old.x - x, old.y - y]);
  conform(cel.image, layer);
  const cels = document.frames.map((_, frame) => {
    const other = layer.cels[frame];
    if (frame === ui.frame) return cel;
    if (!old || other?.image !== old.image) return other;
    return { ...other, x: other.x - old.x + x, y: other.y - old.y + y, image: cel.image };
  });
  work.document = {
    ...document,
    layers: withSiblings(document.layers, layer, (list, i) => list.with(i, { ...layer, cels })),
  };
  return cel;
}

/** A change to the current cel that shows at once, and can be redone until it is kept or dropped. */
export class Edit {
  private readonly document: PixelDocument = work.document;
  private readonly place = currentPlace();
  private readonly cel = paintableCel();
  private readonly layer = paintableLayer();
  private readonly base = cloneImage(this.cel.image);
  private covered: { points: Point[]; words: number[] } = { points: [], words: [] };

  /** Paints `fixed` for good, and `provisional` until the next call, with the brush's size, symmetry and dither. */
  plot(fixed: readonly Point[], provisional: readonly Point[], color: string): void {
    const { image, x, y } = this.cel;
    const words = wordsOf(image);
    const area = ui.selection ?? wholeCanvas();
    const spread = (points: readonly Point[]): Point[] =>
      applySymmetry(thicken(points, ui.size).map(wrapped), ui.symmetry)
        .map(wrapped)
        .filter((point) => isSelected(area, point) && isDithered(point, ui.coverage));
    const ink = inkOf(color, this.layer);
    const indexOf = (point: Point): number => (point[1] - y) * image.width + point[0] - x;
    const draw = (points: Point[]): void => {
      drawPoints(
        image,
        points.map((point): Point => [point[0] - x, point[1] - y]),
        ink,
      );
      touchPoints(points);
    };
    for (const [i, point] of this.covered.points.entries()) words[indexOf(point)] = this.covered.words[i];
    touchPoints(this.covered.points);
    draw(spread(fixed));
    const points = spread(provisional);
    this.covered = { points, words: points.map((point) => words[indexOf(point)]) };
    draw(points);
  }

  /** An area as it was before this edit. */
  original(area: Area): Bitmap {
    return crop(this.base, { ...area, x: area.x - this.cel.x, y: area.y - this.cel.y });
  }

  /** Replaces what is selected with what `change` makes of its rectangle as it was before this edit. */
  rework(area: Selection, change: (image: Bitmap) => unknown): void {
    const { width, mask } = area;
    const part = this.original(area);
    change(part);
    conform(part, this.layer);
    if (mask) copyWhere(part, this.original(area), (x, y) => mask[y * width + x] === 0);
    blit(this.cel.image, part, [area.x - this.cel.x, area.y - this.cel.y]);
    touchArea(area);
  }

  /** The document without this edit, which goes on. */
  without(): PixelDocument {
    const { layers } = this.document;
    const restore = (cel?: Cel): Cel | undefined =>
      cel?.image === this.cel.image ? { ...cel, image: this.base } : cel;
    return { ...this.document, layers: withCels(layers, (cels) => cels.map(restore)) };
  }

  keep(): void {
    const patch = patchBetween(this.base, this.cel.image);
    forgetFrames((frame) => frame !== ui.frame && this.layer.cels[frame]?.image === this.cel.image);
    if (patch.places.length > 0) record({ parts: { document: this.document }, patch, place: this.place });
    else work.document = this.document;
  }

  drop(): void {
    this.cel.image.data.set(this.base.data);
    work.document = this.document;
    changeCounts.paint++;
    touchAll();
  }
}

/** The edit under way, and the pixels that float until it is settled. */
export const open: { edit?: Edit; floating?: Floating } = {};

export const isEditing = (): boolean => open.edit !== undefined;

/** Whether the cel holds half a stroke or a preview. A floating selection or a curve is as good as kept. */
const isProvisional = (): boolean => isEditing() && !open.floating && ui.handles.length === 0;

export const isStroking = (): boolean => isProvisional() && ui.shade === undefined;

/** The work as it should be saved. */
export const keptWork = (): Work =>
  open.edit && isProvisional() ? { ...work, document: open.edit.without() } : work;

/** Ends the edit under way. By default it is kept, unless it is only autoshade's preview. */
export function settle(keep: boolean = ui.shade === undefined): void {
  const { edit } = open;
  if (!edit) return;
  open.edit = open.floating = undefined;
  if (keep) edit.keep();
  else edit.drop();
  update({ handles: [], shade: undefined });
}

export function beginEdit(): Edit {
  settle();
  ui.playing = false;
  open.edit = new Edit();
  return open.edit;
}
