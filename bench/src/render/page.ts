import { pixiEmitter, tickworkEmitter } from '../kit/particles.ts';
import { reglCallPerNode, tickworkNodes } from './mixed-nodes.ts';
import { phaserSprites, pixiParticles, pixiSprites, tickworkSprites } from './sprites.ts';
import { HEIGHT, type Stage, WIDTH } from './stage.ts';
import { tickworkTiles } from './tiles.ts';

export const stages = {
  tickworkSprites,
  pixiSprites,
  pixiParticles,
  phaserSprites,
  tickworkNodes,
  reglCallPerNode,
  tickworkTiles,
  tickworkEmitter,
  pixiEmitter,
};

let stage: Stage;
const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
const context = (): WebGLRenderingContext =>
  (stage.canvas.getContext('webgl2') ?? stage.canvas.getContext('webgl')) as WebGLRenderingContext;

export async function setUp(name: keyof typeof stages, work: never): Promise<void> {
  stage = await stages[name](work);
}

/** Milliseconds until the main thread is free, and until a pixel can be read back. */
export async function frame(): Promise<{ main: number; whole: number }> {
  await new Promise(requestAnimationFrame);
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
