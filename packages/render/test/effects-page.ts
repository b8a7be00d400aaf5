import { draw as drawPlain } from './page.ts';

export * from '@tickwork/ecs-core';
export * from '../src/effects/index.ts';
export * from './page.ts';

/** Draws with the camera where the world and a view of 200×150 coincide. */
export const draw = (paint = () => {}, camera = {}) => drawPlain(paint, { x: 100, y: 75, ...camera });

/** An image from rows of letters: r, g, b, w and k are solid colours, and any other is clear. */
export function art(...rows) {
  const colors = { r: [255, 0, 0, 255], g: [0, 255, 0, 255], b: [0, 0, 255, 255], w: [255, 255, 255, 255] };
  const pixels = [...rows.join('')].flatMap(
    (letter) => colors[letter] ?? [0, 0, 0, letter === 'k' ? 255 : 0],
  );
  return { width: rows[0].length, height: rows.length, data: Uint8Array.from(pixels) };
}

/** The letter of a colour whose channels are each nearly off or nearly full, or else "?". */
export function letter(color) {
  if (color.some((channel) => channel > 8 && channel < 247)) return '?';
  return 'kbgcrmyw'[(color[0] >> 7) * 4 + (color[1] >> 7) * 2 + (color[2] >> 7)];
}

/** Draws, and reads the middle of each square of a grid as rows of letters. */
export function letters(paint, [left, top, columns, rows], size = 10, camera = {}) {
  const { at } = draw(paint, camera);
  const read = (column, row) => letter(at(left + (column + 0.5) * size, top + (row + 0.5) * size));
  const row = (_, y) => Array.from({ length: columns }, (_, x) => read(x, y)).join('');
  return Array.from({ length: rows }, row).join(' ');
}

/** Draws, and reads these points. */
export function probe(paint, points, camera = {}) {
  const { at } = draw(paint, camera);
  return points.map(([x, y]) => at(Math.floor(x), Math.floor(y)));
}

export function messageOf(work) {
  try {
    work();
  } catch (error) {
    return error.message;
  }
  return 'no error';
}

/** The textures that exist, in every context of the page. */
export const textures = new Set();
const { createTexture, deleteTexture } = WebGLRenderingContext.prototype;
WebGLRenderingContext.prototype.createTexture = function () {
  const texture = createTexture.call(this);
  textures.add(texture);
  return texture;
};
WebGLRenderingContext.prototype.deleteTexture = function (texture) {
  textures.delete(texture);
  deleteTexture.call(this, texture);
};
