import type { Bitmap, Point, TextureOptions, TextureRequest } from '@tickwork/sprite-gen';
import { allLayers, createLayer } from '@tickwork/sprite-gen/files';
import { addLayer } from '../timeline/layer-tree.ts';
import { type Home, listeners, ui, update, work } from '../work/studio.ts';
import { isEditing } from './edit.ts';
import { conform } from './ink.ts';
import { lockedBy, withCels } from './layers.ts';
import { selectedPixels } from './selection.ts';
import { changeDocument } from './structure.ts';
import type { TextureNews } from './texture-worker.ts';

const MAX_SAMPLE_SIDE = 64;
const MAX_TEXTURE_SIDE = 256;

export type TextureSettings = Pick<TextureOptions, 'patternSize' | 'symmetry' | 'tiling'>;

/** A sample, where it lay, and the textures that it has given. */
interface Sample {
  readonly image: Bitmap;
  readonly at: Point;
  readonly frame: number;
  readonly home: Home;
  readonly results: WeakSet<object>;
}

let lastSample: Sample | undefined;
let synthesis: { worker: Worker; sample: Sample; corner: Point; image?: Bitmap } | undefined;
/** Seeds each texture, so that another try gives another result. */
let texturesStarted = 0;

export function cancelTexture(): void {
  synthesis?.worker.terminate();
  synthesis = undefined;
  listeners.delete(deliver);
  update({ textureProgress: undefined });
}

/** A finished texture waits for the edit under way, which a new layer would cut short. */
function deliver(): void {
  if (!synthesis?.image || isEditing()) return;
  const { image, sample, corner } = synthesis;
  cancelTexture();
  const cel = { x: corner[0], y: corner[1], image };
  const { layers, frames } = work.document;
  const frame = Math.min(sample.frame, frames.length - 1);
  const layer = createLayer(
    'Texture',
    frames.map((_, i) => (i === frame ? cel : undefined)),
  );
  conform(image, layer);
  const isEarlierTry = (other?: { image: object }): boolean =>
    other !== undefined && sample.results.has(other.image);
  const earlier = allLayers(layers).find(
    (it) => it.kind === 'image' && !lockedBy(it) && it.cels.some(isEarlierTry),
  );
  if (earlier) {
    changeDocument(() => ({
      layers: withCels(layers, (cels, it) =>
        cels.map((old) => (it === earlier && isEarlierTry(old) ? cel : old)),
      ),
    }));
  } else addLayer(layer);
  sample.results.add(image);
}

function fail(message: string): void {
  cancelTexture();
  update({ message });
}

/** The sample that a reroll grows. */
export const keptSample = (): Sample | undefined =>
  lastSample?.home === work.paintHome ? lastSample : undefined;

/** Grows the selection into a new layer. */
export function startTexture(settings: TextureSettings): void {
  if (!ui.selection) throw new Error('Select a small sample first, with the select tool (M).');
  const { x, y, width, height, mask } = ui.selection;
  if (mask) throw new Error('A sample is a rectangle. Select one with the select tool (M).');
  if (Math.max(width, height) > MAX_SAMPLE_SIDE)
    throw new Error(`A sample can be up to ${MAX_SAMPLE_SIDE} pixels a side. Select a smaller one.`);
  lastSample = {
    image: selectedPixels(),
    at: [x, y],
    frame: ui.frame,
    home: work.paintHome,
    results: new WeakSet(),
  };
  rerollTexture(settings);
}

/** Grows the last sample again, in a worker. The result takes the place of the last one. */
export function rerollTexture(settings: TextureSettings): void {
  const sample = keptSample();
  if (!sample) return;
  const width = Math.min(work.document.width, MAX_TEXTURE_SIDE);
  const height = Math.min(work.document.height, MAX_TEXTURE_SIDE);
  // On a canvas that is larger than a texture can be, it lies around the sample.
  const corner: Point = [
    Math.min(Math.max(sample.at[0] + ((sample.image.width - width) >> 1), 0), work.document.width - width),
    Math.min(
      Math.max(sample.at[1] + ((sample.image.height - height) >> 1), 0),
      work.document.height - height,
    ),
  ];
  cancelTexture();
  const worker = new Worker(new URL('./texture-worker.ts', import.meta.url), { type: 'module' });
  synthesis = { worker, sample, corner };
  worker.onerror = () => fail("The texture's worker can't be loaded. Reload the page and try again.");
  worker.onmessage = ({ data: news }: MessageEvent<TextureNews>) => {
    if (synthesis?.worker !== worker) return;
    if (news.kind === 'failed') return fail(news.reason);
    if (news.kind === 'done') synthesis.image = news.image;
    update({ textureProgress: news.kind === 'done' ? 1 : news.share });
  };
  worker.postMessage({
    ...settings,
    sample: sample.image,
    sampleAt: [sample.at[0] - corner[0], sample.at[1] - corner[1]],
    width,
    height,
    sampleTiles: true,
    seed: texturesStarted++,
  } satisfies TextureRequest);
  listeners.add(deliver);
  update({ textureProgress: 0 });
}
