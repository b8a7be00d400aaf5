import type REGL from 'regl';
// @ts-expect-error This build, which leaves out the run-time checks and half the size, has no types of its own.
import minifiedRegl from 'regl/dist/regl.min.js';
import { CRISP, type Page, UV_RANGE } from '../atlas/atlas.ts';
import type { Frame } from '../frame.ts';

const VERTEX_SHADER = `precision highp float;
attribute vec2 position, uv;
attribute vec4 color;
uniform vec2 canvas, page;
varying vec3 texel;
varying vec4 tint;
void main() {
  float crisp = step(${CRISP}., uv.x);
  texel = vec3(vec2(uv.x - crisp * ${CRISP}., uv.y) * page / ${UV_RANGE}., crisp);
  tint = vec4(color.bgr, 1. - color.a);
  gl_Position = vec4((position / canvas * 2. - 1.) * vec2(1., -1.), 0., 1.);
}`;

// Pages are filtered linearly, for text and discs. Pixel art samples the very middle of a texel instead.
const FRAGMENT_SHADER = `precision highp float;
uniform sampler2D atlas;
uniform vec2 texelSize;
varying vec3 texel;
varying vec4 tint;
void main() {
  gl_FragColor = texture2D(atlas, mix(texel.xy, floor(texel.xy) + .5, texel.z) * texelSize) * tint;
}`;

export interface Backend {
  draw(frame: Frame): void;
  destroy(): void;
}

/** Indexed quads: instancing is many times slower where WebGL runs in software. */
function writeIndices(indices: Int32Array, quads: number, order?: Int32Array): Uint32Array {
  for (let i = 0; i < quads; i++) {
    const first = (order ? order[i] : i) * 4;
    indices[6 * i] = first;
    indices[6 * i + 1] = first + 1;
    indices[6 * i + 2] = first + 2;
    indices[6 * i + 3] = first;
    indices[6 * i + 4] = first + 2;
    indices[6 * i + 5] = first + 3;
  }
  return new Uint32Array(indices.buffer, 0, quads * 6);
}

/** The only code that knows regl. It lasts until the context is lost. */
export function createBackend(gl: WebGLRenderingContext): Backend {
  const regl = (minifiedRegl as typeof REGL)({ gl, extensions: ['OES_element_index_uint'] });
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  const elements = regl.elements({ type: 'uint32', data: [0, 0, 0] });
  const textures = new Map<Page, REGL.Texture2D>();
  let indices = new Int32Array(0);
  /** How many quads the index buffer lists in their own order. */
  let unsorted = 0;

  const prop = (name: string): never => regl.prop<Record<string, unknown>, string>(name) as never;
  const drawBatch = regl({
    vert: VERTEX_SHADER,
    frag: FRAGMENT_SHADER,
    attributes: {
      position: { buffer, stride: 16, offset: 0, size: 2, type: 'float' },
      uv: { buffer, stride: 16, offset: 8, size: 2, type: 'uint16' },
      color: { buffer, stride: 16, offset: 12, size: 4, type: 'uint8', normalized: true },
    },
    uniforms: {
      canvas: prop('canvas'),
      page: prop('page'),
      texelSize: prop('texelSize'),
      atlas: prop('atlas'),
    },
    elements,
    offset: prop('offset'),
    count: prop('count'),
    depth: { enable: false },
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
  });

  function updatePages({ pages, uploads }: Frame): void {
    for (const [page, texture] of textures) {
      if (pages.includes(page)) continue;
      texture.destroy();
      textures.delete(page);
    }
    for (const { page: index, x, y, width, height, data } of uploads) {
      const page = pages[index];
      if (Math.max(page.width, page.height) > regl.limits.maxTextureSize) {
        throw new Error(
          `An image is ${page.width}×${page.height}; this device's limit is ${regl.limits.maxTextureSize}.`,
        );
      }
      const texture =
        textures.get(page) ??
        regl.texture({ width: page.width, height: page.height, min: 'linear', mag: 'linear' });
      textures.set(page, texture);
      texture.subimage({ width, height, data, premultiplyAlpha: true }, x, y);
    }
  }

  return {
    draw(frame) {
      const { background, quads, order, pages } = frame;
      regl.poll();
      updatePages(frame);
      const [red, green, blue] = [16, 8, 0].map((shift) => ((background >> shift) & 255) / 255);
      regl.clear({ color: [red, green, blue, 1] });
      if (quads * 6 > indices.length) {
        const capacity = Math.ceil(quads * 1.5);
        indices = new Int32Array(capacity * 6);
        elements({ usage: 'stream', type: 'uint32', data: writeIndices(indices, capacity) });
        buffer({ usage: 'stream', type: 'float', length: capacity * 64 });
        unsorted = capacity;
      }
      if (quads > 0) buffer.subdata(frame.vertices);
      // Sorting moves indices, which is several times cheaper than moving vertices.
      if (order || quads > unsorted) {
        elements.subdata(writeIndices(indices, quads, order));
        unsorted = order ? 0 : quads;
      }
      for (const { page, start, count } of frame.batches) {
        const { width, height } = pages[page];
        drawBatch({
          canvas: [frame.width, frame.height],
          page: [width, height],
          texelSize: [1 / width, 1 / height],
          atlas: textures.get(pages[page]),
          offset: start * 6,
          count: count * 6,
        });
      }
    },
    destroy: () => regl.destroy(),
  };
}
