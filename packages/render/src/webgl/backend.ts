import type REGL from 'regl';
import type { Page } from '../atlas/atlas.ts';
import { effectSupport } from '../effect-support.ts';
import type { Frame } from '../frame.ts';
import type { Batch } from '../queue/batches.ts';
import type { PassRunner } from './effects/pass-runner.ts';
import { minifiedRegl } from './regl.ts';
import { quadShaders } from './shaders.ts';

export interface Backend {
  draw(frame: Frame): void;
  destroy(): void;
}

interface BatchProps {
  readonly frame: Frame;
  readonly batch: Batch;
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
  const regl = (minifiedRegl as typeof REGL)({
    gl,
    optionalExtensions: ['OES_element_index_uint', 'OES_texture_float'],
  });
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  const elements = regl.elements({ type: 'uint32', data: [0, 0, 0] });
  const textures = new Map<Page, REGL.Texture2D>();
  let indices = new Int32Array(0);
  /** How many quads the index buffer lists in their own order. */
  let unsorted = 0;
  /** The order that it holds otherwise. */
  let sorted: Int32Array | undefined;

  const commands: REGL.DrawCommand[] = [];
  const attributes = {
    position: { buffer, stride: 16, offset: 0, size: 2, type: 'float' },
    uv: { buffer, stride: 16, offset: 8, size: 2, type: 'uint16' },
    color: { buffer, stride: 16, offset: 12, size: 4, type: 'uint8', normalized: true },
  } as const;
  let passes: PassRunner | undefined;

  function createCommand(units: number): REGL.DrawCommand {
    const uniforms: Record<string, (context: unknown, props: BatchProps) => unknown> = {
      canvas: (_, { frame }) => [frame.width, frame.height],
    };
    for (let slot = 0; slot < units; slot++) {
      const pageOf = ({ frame, batch }: BatchProps): Page => frame.pages[batch.pages[slot] ?? batch.page];
      uniforms[`page${slot}`] = (_, props) => textures.get(pageOf(props));
      uniforms[`sizes[${slot}]`] = (_, props) => [pageOf(props).width, pageOf(props).height];
    }
    return regl({
      ...quadShaders(units),
      attributes,
      uniforms,
      elements,
      offset: (_, { batch }: BatchProps) => batch.start * 6,
      count: (_, { batch }: BatchProps) => batch.count * 6,
      blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
    });
  }

  function updatePages({ pages, uploads }: Frame): void {
    for (const [page, texture] of textures) {
      if (pages.includes(page)) continue;
      texture.destroy();
      textures.delete(page);
    }
    for (const { page: index, x, y, width, height, data, canvas } of uploads) {
      const page = pages[index];
      const texture =
        textures.get(page) ??
        regl.texture({ width: page.width, height: page.height, min: 'linear', mag: 'linear' });
      textures.set(page, texture);
      texture.subimage({ width, height, data: canvas ?? data, premultiplyAlpha: true }, x, y);
    }
  }

  return {
    draw(frame) {
      const { background, quads, order } = frame;
      regl.poll();
      updatePages(frame);
      const [red, green, blue] = [16, 8, 0].map((shift) => ((background >> shift) & 255) / 255);
      if (!frame.effects) regl.clear({ color: [red, green, blue, 1] });
      if (quads * 6 > indices.length) {
        const capacity = Math.ceil(quads * 1.5);
        indices = new Int32Array(capacity * 6);
        elements({ usage: 'stream', type: 'uint32', data: writeIndices(indices, capacity) });
        buffer({ usage: 'stream', type: 'float', length: capacity * 64 });
        unsorted = capacity;
        sorted = undefined;
      }
      if (quads > 0) buffer.subdata(frame.vertices);
      // Sorting moves indices, which is several times cheaper than moving vertices.
      if (order ? order !== sorted : quads > unsorted) {
        elements.subdata(writeIndices(indices, quads, order));
        unsorted = order ? 0 : quads;
        sorted = order;
      }
      if (frame.effects && effectSupport.PassRunner)
        passes ??= new effectSupport.PassRunner({ gl, regl, textures, attributes, elements });
      passes?.draw(frame);
      for (const batch of frame.effects ? [] : frame.batches) {
        const units = 2 ** Math.ceil(Math.log2(batch.pages.length));
        commands[units] ??= createCommand(units);
        commands[units]({ frame, batch });
      }
    },
    destroy: () => regl.destroy(),
  };
}
