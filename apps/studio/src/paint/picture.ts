import { type Area, type Bitmap, blit, type Point } from '@tickwork/sprite-gen';
import { type PixelDocument, renderFrame } from '@tickwork/sprite-gen/files';
import { ui, work } from '../work/studio.ts';
import { around, onCanvas } from './area.ts';

/** A stroke composites and uploads only the squares of this side that it touches. */
const TILE = 32;

let shown: { document: PixelDocument; frames: Map<number, Bitmap> } | undefined;
const stale = new Set<number>();
let staleArea: Area | undefined;
let staleFrame = 0;

/** A frame's visible layers as one image. */
export function pictureOf(frame: number): Bitmap {
  const { document } = work;
  if (shown?.document !== document || shown.frames.size * document.width * document.height > 64e6)
    shown = { document, frames: new Map() };
  if (!shown.frames.has(frame)) shown.frames.set(frame, renderFrame(document, frame));
  return shown.frames.get(frame) as Bitmap;
}

export function touchPoints(points: readonly Point[]): void {
  staleFrame = ui.frame;
  for (const [x, y] of points) stale.add(Math.floor(y / TILE) * 4096 + Math.floor(x / TILE));
}

export function touchArea(area: Area): void {
  staleFrame = ui.frame;
  staleArea = around(area, staleArea);
}

export function touchAll(): void {
  shown = staleArea = undefined;
  stale.clear();
}

/** For frames that share an edited cel. */
export function forgetFrames(isStale: (frame: number) => boolean): void {
  for (const frame of shown?.frames.keys() ?? []) if (isStale(frame)) shown?.frames.delete(frame);
}

/** Brings the current frame's picture up to date, and returns the areas that changed. */
export function repaint(): Area[] {
  // A key may have changed the frame since the last dab.
  if ((stale.size > 0 || staleArea) && staleFrame !== ui.frame) touchAll();
  const picture = pictureOf(ui.frame);
  const tiles = [...stale].map((tile) => ({
    x: (tile % 4096) * TILE,
    y: Math.floor(tile / 4096) * TILE,
    width: TILE,
    height: TILE,
  }));
  const areas = [...tiles, staleArea].flatMap((area) => (area && onCanvas(area)) ?? []);
  stale.clear();
  staleArea = undefined;
  for (const area of areas) blit(picture, renderFrame(work.document, ui.frame, area), [area.x, area.y]);
  return areas;
}
