import { createWorld } from '@tickwork/ecs-core';
import { Camera, createGfx, createRenderer, View } from '../src/index.ts';

export * from '../src/index.ts';

export let renderer;
export let world;

export function start(view = {}, options = {}) {
  renderer?.dispose();
  renderer = createRenderer(document.body, options);
  newWorld(view);
}

export function newWorld(view) {
  world = createWorld();
  Object.assign(world.resource(View), view);
}

/** An image from rows of `[r, g, b, a]`. */
export const image = (...rows) => ({
  width: rows[0].length,
  height: rows.length,
  data: Uint8Array.from(rows.flat(2)),
});

/** Draws, and returns the canvas's pixels with a way to read one. */
export function draw(paint, camera = {}) {
  const gfx = createGfx();
  paint(gfx);
  world.setResource(Camera, { ...Camera.initial(), ...camera });
  renderer.render(world, gfx);
  const { width, height } = renderer.canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(renderer.canvas, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  const colors = () =>
    [...new Set(new Uint32Array(data.buffer))].map((word) => [
      word & 255,
      (word >> 8) & 255,
      (word >> 16) & 255,
    ]);
  return { data, width, height, at, colors };
}

/** The bounds of all that isn't black, and its total brightness in whole white pixels. */
export function ink({ data, width }) {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0, amount: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    const value = Math.max(data[i * 4], data[i * 4 + 1], data[i * 4 + 2]);
    if (value === 0) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    Object.assign(box, {
      left: Math.min(box.left, x),
      top: Math.min(box.top, y),
      right: Math.max(box.right, x + 1),
      bottom: y + 1,
      amount: box.amount + value / 255,
    });
  }
  return box;
}

export async function fontLoaded() {
  while (ink(draw((gfx) => gfx.text('a', [0, 0], { screen: true }))).amount === 0)
    await new Promise((resolve) => setTimeout(resolve, 20));
}
