import type { Bitmap, TextureOptions, TextureRequest } from '@tickwork/sprite-gen';
import { createLayer } from '@tickwork/sprite-gen/files';
import { listeners, ui, update, work } from '../work/studio.ts';
import { isEditing } from './edit.ts';
import { selectedPixels } from './selection.ts';
import { addLayer } from './structure.ts';
import type { TextureNews } from './texture-worker.ts';

const MAX_SAMPLE_SIDE = 64;
const MAX_TEXTURE_SIDE = 256;

let synthesis: { worker: Worker; frame: number; image?: Bitmap } | undefined;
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
  const { image } = synthesis;
  const frame = Math.min(synthesis.frame, work.document.frames.length - 1);
  cancelTexture();
  const cels = work.document.frames.map((_, i) => (i === frame ? { x: 0, y: 0, image } : undefined));
  addLayer(createLayer('Texture', cels));
  update({ selection: undefined });
}

function fail(message: string): void {
  cancelTexture();
  update({ message });
}

/** Grows the selection into a new layer, in a worker. */
export function startTexture(options: Pick<TextureOptions, 'patternSize' | 'symmetry' | 'tiling'>): void {
  if (!ui.selection) throw new Error('Select a small sample first, with the select tool (M).');
  const sample = selectedPixels();
  if (Math.max(sample.width, sample.height) > MAX_SAMPLE_SIDE)
    throw new Error(`A sample can be up to ${MAX_SAMPLE_SIDE} pixels a side. Select a smaller one.`);
  cancelTexture();
  const worker = new Worker(new URL('./texture-worker.ts', import.meta.url), { type: 'module' });
  synthesis = { worker, frame: ui.frame };
  worker.onerror = () => fail("The texture's worker can't be loaded. Reload the page and try again.");
  worker.onmessage = ({ data: news }: MessageEvent<TextureNews>) => {
    if (synthesis?.worker !== worker) return;
    if (news.kind === 'failed') return fail(news.reason);
    if (news.kind === 'done') synthesis.image = news.image;
    update({ textureProgress: news.kind === 'done' ? 1 : news.share });
  };
  worker.postMessage({
    ...options,
    sample,
    width: Math.min(work.document.width, MAX_TEXTURE_SIDE),
    height: Math.min(work.document.height, MAX_TEXTURE_SIDE),
    sampleTiles: true,
    seed: texturesStarted++,
  } satisfies TextureRequest);
  listeners.add(deliver);
  update({ textureProgress: 0 });
}
