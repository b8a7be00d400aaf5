export { develop } from '../src/dev/index.ts';
export * from '../src/index.ts';
export * from './bundles-game.ts';

/** The WebGL textures that exist, and a weak reference to each image that has been decoded. */
export const textures = new Set();
export const images = [];

const gl = WebGLRenderingContext.prototype;
const { createTexture, deleteTexture } = gl;
gl.createTexture = function () {
  const texture = createTexture.call(this);
  textures.add(texture);
  return texture;
};
gl.deleteTexture = function (texture) {
  textures.delete(texture);
  deleteTexture.call(this, texture);
};

const { getImageData } = CanvasRenderingContext2D.prototype;
CanvasRenderingContext2D.prototype.getImageData = function (...area) {
  const image = getImageData.apply(this, area);
  images.push(new WeakRef(image));
  return image;
};
