import { type Bitmap, synthesizeTexture, type TextureRequest } from '@tickwork/sprite-gen';

/** What the worker tells the page. */
export type TextureNews =
  { kind: 'progress'; share: number } | { kind: 'done'; image: Bitmap } | { kind: 'failed'; reason: string };

const tell = (news: TextureNews): void => postMessage(news);

addEventListener('message', ({ data: { sample, ...options } }: MessageEvent<TextureRequest>) => {
  let told = 0;
  const onProgress = (share: number): void => {
    if (share < told + 0.02) return;
    told = share;
    tell({ kind: 'progress', share });
  };
  try {
    tell({ kind: 'done', image: synthesizeTexture(sample, options, onProgress) });
  } catch (error) {
    tell({ kind: 'failed', reason: (error as Error).message });
  }
});
