import {
  autoshade,
  type Bitmap,
  fillRect,
  type Rect,
  type ShadeStep,
  textureSteps,
} from '@tickwork/sprite-gen';
import { composite, createLayer } from '@tickwork/sprite-gen/files';
import { attempt, ui, update } from '../work/studio.ts';
import { beginEdit, open, settle, wholeCanvas } from './edit.ts';
import { addLayer } from './structure.ts';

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

function selectedPixels(): Bitmap {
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

export function previewShade(steps: ShadeStep[]): void {
  const edit = (ui.shade && open.edit) || beginEdit();
  edit.rework(ui.selection ?? wholeCanvas(), (image) => autoshade(image, steps, { hueShift: 0.5 }));
  update({ shade: steps });
}

const MAX_SAMPLE_SIDE = 64;
const MAX_TEXTURE_SIDE = 256;
const SLICE_MS = 8;
let synthesis: object | undefined;
/** Seeds each texture, so that another try gives another result. */
let texturesStarted = 0;

export function cancelTexture(): void {
  synthesis = undefined;
  update({ textureProgress: undefined });
}

/** Grows the selection into a new layer, a slice of time at once, so that the page stays alive. */
export function startTexture(options: { patternSize: number; symmetry: number; tiling: boolean }): void {
  if (!ui.selection) throw new Error('Select a small sample first, with the select tool (M).');
  const sample = selectedPixels();
  if (Math.max(sample.width, sample.height) > MAX_SAMPLE_SIDE)
    throw new Error(`A sample can be up to ${MAX_SAMPLE_SIDE} pixels a side.`);
  const [width, height] = [wholeCanvas().width, wholeCanvas().height].map((side) =>
    Math.min(side, MAX_TEXTURE_SIDE),
  );
  const state = textureSteps.start({
    sample,
    width,
    height,
    sampleTiles: true,
    seed: texturesStarted++,
    ...options,
  });
  const advance = (): void => {
    if (synthesis !== state) return;
    let done = true;
    try {
      const end = performance.now() + SLICE_MS;
      let finished = false;
      while (!finished && performance.now() < end) finished = textureSteps.advance(state, 200);
      if (finished)
        addLayer(
          createLayer(
            'Texture',
            Array.from({ length: ui.frame + 1 }, (_, i) =>
              i === ui.frame ? { x: 0, y: 0, image: textureSteps.finish(state) } : undefined,
            ),
          ),
        );
      done = finished;
    } finally {
      if (done) cancelTexture();
    }
    if (done) return;
    update({ textureProgress: textureSteps.progress(state) });
    setTimeout(() => attempt(advance));
  };
  synthesis = state;
  advance();
}
