// Lifted or pasted pixels, which can be moved, flipped, scaled and turned until the edit is settled.
import {
  type Area,
  type Bitmap,
  createImage,
  fillRect,
  flipImage,
  isSelected,
  type Point,
  resizeImage,
  rotateImage,
  type Selection,
} from '@tickwork/sprite-gen';
import { composite } from '@tickwork/sprite-gen/files';
import { changeCounts, wordsOf } from '../work/history.ts';
import { ui, update } from '../work/studio.ts';
import { around, onCanvas, wholeCanvas } from './area.ts';
import { beginEdit, open, settle } from './edit.ts';
import { copyWhere, onlySelected } from './stencil.ts';
import { checkSide } from './structure.ts';

export interface Floating {
  /** Every change starts from these, so that turning twice blurs no more than turning once. */
  source: Bitmap;
  /** Opaque where `source` is selected. */
  silhouette: Bitmap;
  /** The source is scaled to this, and then turned. */
  size: Point;
  degrees: number;
  /** The result, and which of it is selected. */
  image: Bitmap;
  mask?: Uint8Array;
  middle: Point;
  /** Where the pixels were lifted from. */
  readonly hole?: Selection;
  /** Where the cel has them now. */
  shownAt?: Area;
}

/** Makes an image float in the open edit. */
export function float(image: Bitmap, hole?: Selection): Floating {
  const { width, height } = image;
  const filled = createImage(width, height, 'black');
  open.floating = {
    source: image,
    silhouette: hole ? onlySelected(filled, hole) : filled,
    size: [width, height],
    degrees: 0,
    image,
    mask: hole?.mask,
    middle: [(hole?.x ?? 0) + width / 2, (hole?.y ?? 0) + height / 2],
    hole,
    shownAt: hole,
  };
  return open.floating;
}

/** What floats. If nothing does, it lifts the selection, or the whole layer. */
export function lift(): Floating {
  const hole = ui.selection ?? wholeCanvas();
  return open.floating ?? float(onlySelected(beginEdit().original(hole), hole), hole);
}

function clearHole(part: Bitmap, hole: Selection): void {
  if (hole.mask) copyWhere(part, createImage(part.width, part.height), (x, y) => isSelected(hole, [x, y]));
  else fillRect(part, hole, 'transparent');
}

function show(floating: Floating): void {
  const { image, mask, middle, hole, shownAt } = floating;
  const { width, height } = image;
  const x = Math.floor(middle[0] - width / 2);
  const y = Math.floor(middle[1] - height / 2);
  const selection = { x, y, width, height, ...(mask && { mask }) };
  const changed = onCanvas(around(selection, shownAt));
  if (changed) {
    open.edit?.rework(changed, (part) => {
      if (hole) clearHole(part, { ...hole, x: hole.x - changed.x, y: hole.y - changed.y });
      composite(part, image, [x - changed.x, y - changed.y]);
    });
  }
  floating.shownAt = selection;
  changeCounts.paint++;
  update({ selection });
}

/** Shows the floating pixels with their corner here. */
export function floatTo(x: number, y: number): void {
  const floating = lift();
  floating.middle = [x + floating.image.width / 2, y + floating.image.height / 2];
  show(floating);
}

/** Scales or turns the floating pixels about their middle. */
export function reshape(change: Partial<Pick<Floating, 'size' | 'degrees'>>): void {
  if (change.size) checkSide(...change.size);
  const floating = Object.assign(lift(), change);
  const apply = (image: Bitmap): Bitmap =>
    rotateImage(resizeImage(image, ...floating.size), floating.degrees);
  floating.image = apply(floating.source);
  const pixels = wordsOf(floating.image);
  const inside = wordsOf(apply(floating.silhouette));
  const mask = new Uint8Array(pixels.length).map((_, i) => Number(inside[i] !== 0 || pixels[i] >>> 24 !== 0));
  floating.mask = mask.includes(0) ? mask : undefined;
  show(floating);
}

/** Makes an exact change to the source. Without a selection, it is made to the layer at once. */
function changeSource(
  change: (image: Bitmap) => Bitmap,
  follow: (floating: Floating) => Partial<Floating>,
): void {
  const { selection } = ui;
  const floating = lift();
  floating.source = change(floating.source);
  floating.silhouette = change(floating.silhouette);
  reshape(follow(floating));
  if (selection) return;
  settle();
  update({ selection: undefined });
}

export const flip = (way: 'horizontal' | 'vertical'): void =>
  changeSource(
    (image) => flipImage(image, way),
    ({ degrees }) => ({ degrees: 0 - degrees }),
  );

/** Turns by a right angle, clockwise (1) or back (−1). */
export const turn = (way: number): void =>
  changeSource(
    (image) => rotateImage(image, 90 * way),
    ({ size }) => ({ size: [size[1], size[0]] }),
  );
