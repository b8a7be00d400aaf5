// What a benchmark's page offers to `contest`, beside a `setUp` of its own.
import { HEIGHT, type Stage, WIDTH } from './stage.ts';

let stage: Stage;
const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
const context = (): WebGLRenderingContext =>
  (stage.canvas.getContext('webgl2') ?? stage.canvas.getContext('webgl')) as WebGLRenderingContext;

export async function show(next: Stage | Promise<Stage>): Promise<void> {
  stage = await next;
}

/** Rasterising in software is most of a frame, so the code is warmed up by frames whose draw calls are dropped. */
export async function showWarm(create: () => Stage | Promise<Stage>, frames: number): Promise<void> {
  let drawing = false;
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    const { drawArrays, drawElements } = prototype;
    prototype.drawElements = function (mode, count, type, offset) {
      if (drawing) drawElements.call(this, mode, count, type, offset);
    };
    prototype.drawArrays = function (mode, first, count) {
      if (drawing) drawArrays.call(this, mode, first, count);
    };
  }
  await show(create());
  for (let i = 0; i < frames; i++) {
    // Waiting for the display each time would take longer than the work.
    if (i % 10 === 0) await new Promise(requestAnimationFrame);
    drawNow();
  }
  drawing = true;
}

export async function frame(): Promise<{ main: number; whole: number }> {
  await new Promise(requestAnimationFrame);
  return drawNow();
}

/** Milliseconds until the main thread is free, and until a pixel can be read back. */
function drawNow(): { main: number; whole: number } {
  const gl = context();
  const start = performance.now();
  stage.frame();
  const main = performance.now() - start;
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return { main, whole: performance.now() - start };
}

/** Draws another frame, and returns every 29th byte of it. */
export function sample(): number[] {
  const gl = context();
  stage.frame();
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return [...pixels.filter((_, i) => i % 29 === 0 && i % 4 !== 3)];
}

export const drawCalls = (): number | undefined => stage.drawCalls?.();
