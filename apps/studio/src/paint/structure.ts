// Edits to the whole document, and to its size.
import type { Point } from '@tickwork/sprite-gen';
import { type PixelDocument, resizeCanvas, resizeDocument } from '@tickwork/sprite-gen/files';
import { replace } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { settle } from './edit.ts';
import { isBackground } from './ink.ts';
import { paintableLayer, withSiblings } from './layers.ts';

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

/** Slides the current cel, and those linked to it. What leaves the canvas is kept. */
export function shiftCel([dx, dy]: Point, gesture?: unknown): void {
  settle();
  const layer = paintableLayer();
  const cel = layer.cels[ui.frame];
  if (!cel || (dx === 0 && dy === 0)) return;
  if (isBackground(layer)) throw new Error("The background can't be moved. Untick Background first.");
  const cels = layer.cels.map((it) => (it?.image === cel.image ? { ...it, x: it.x + dx, y: it.y + dy } : it));
  changeDocument(
    ({ layers }) => ({ layers: withSiblings(layers, layer, (list, i) => list.with(i, { ...layer, cels })) }),
    gesture,
  );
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

/** Stretches every layer and frame. */
export function scaleSprite(width: number, height: number): void {
  checkSide(width, height);
  changeDocument((old) => resizeDocument(old, width, height));
  centreSymmetry();
  update({ selection: undefined });
}
