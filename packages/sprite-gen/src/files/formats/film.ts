import type { RgbaImage } from '@tickwork/ecs-core';
import { checkSize, cloneImage, createImage } from '../../image/image.ts';
import { composite } from '../document/composite.ts';
import { createDocument, createLayer, type PixelDocument } from '../document/document.ts';

const MAX_BYTES = 2 ** 29;
const MAX_FRAMES = 65_535;
/** Browsers play a frame that is shorter than this for the usual time. */
const SHORTEST_MS = 11;
const USUAL_MS = 100;

/** A frame as GIF and WebP store it: a patch on what the frames before it have left. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly durationMs: number;
  /** Whether what is under it shows through. */
  readonly blends: boolean;
  /** What becomes of its area before the next frame. */
  readonly afterwards: 'keep' | 'clear' | 'restore';
  decode(): RgbaImage;
}

function clear({ data, width, height }: RgbaImage, area: Patch): void {
  const right = Math.min(area.x + area.width, width);
  for (let row = area.y; row < Math.min(area.y + area.height, height); row++)
    data.fill(0, (row * width + area.x) * 4, (row * width + right) * 4);
}

/** Plays patches into whole frames. None is decoded until all are known to be within the limits. */
export function documentFromPatches(width: number, height: number, patches: readonly Patch[]): PixelDocument {
  const document = createDocument(width, height);
  for (const patch of patches) checkSize(patch.width, patch.height);
  const pixels = patches.reduce((sum, it) => sum + Math.max(it.width * it.height, width * height), 0);
  if (pixels * 4 > MAX_BYTES || patches.length > MAX_FRAMES) {
    throw new Error(
      `${patches.length} frames of ${width}×${height} are too many. The limits are 512 MB of pixels and ${MAX_FRAMES} frames.`,
    );
  }
  let canvas = createImage(width, height);
  const cels = patches.map((patch) => {
    const image = cloneImage(canvas);
    if (!patch.blends) clear(image, patch);
    composite(image, patch.decode(), [patch.x, patch.y]);
    if (patch.afterwards !== 'restore') canvas = cloneImage(image);
    if (patch.afterwards === 'clear') clear(canvas, patch);
    return { x: 0, y: 0, image };
  });
  return {
    ...document,
    frames: patches.map(({ durationMs }) => ({
      durationMs: durationMs < SHORTEST_MS ? USUAL_MS : durationMs,
    })),
    layers: [createLayer('Layer 1', cels)],
  };
}
