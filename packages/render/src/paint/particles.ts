import type { RgbaImage } from '@tickwork/ecs-core';
import { vertexColor } from '../color/color.ts';
import type { ParticlesNode } from '../nodes/node.ts';
import type { Placement } from '../nodes/placement.ts';
import { QUAD_WORDS, SCREEN } from '../queue/queue.ts';
import { Painter } from './painter.ts';

let square: RgbaImage | undefined;

function paintParticles(this: Painter, node: ParticlesNode, at: Placement): void {
  square ??= { width: 4, height: 4, data: new Uint8ClampedArray(64).fill(255) };
  const { page, uvs } = this.images.find(node.image ?? square).region(0);
  const { queue } = this;
  const { data, count, gravity } = node;
  const { a, b, c, d, e, f, scale } = at;
  const colors = Int32Array.from(node.colors, (color) => vertexColor(color, at.opacity, at.additive));
  const halves = Float32Array.from(node.sizes, (size) => (size * scale) / 2);
  const stages = colors.length - 0.001;
  const lag = node.moving ? 1 - this.alpha : 0;
  queue.reserve(count);
  const { floats, words } = queue;
  const [left, top, right, bottom] = queue.clip;
  const uv0 = uvs[0];
  const uv1 = uvs[1];
  const uv2 = uvs[2];
  const uv3 = uvs[3];
  let word = queue.count * QUAD_WORDS;
  for (let i = 0; i < count * 6; i += 6) {
    const age = Math.max(data[i + 4] - lag, 0);
    const stage = ((age / data[i + 5]) * stages) | 0;
    const u = data[i] + data[i + 2] * age;
    const v = data[i + 1] + (data[i + 3] + gravity * age * 0.5) * age;
    const x = a * u + c * v + e;
    const y = b * u + d * v + f;
    const half = halves[stage];
    if (!(x + half > left && x - half < right && y + half > top && y - half < bottom)) continue;
    floats[word] = floats[word + 12] = x - half;
    floats[word + 1] = floats[word + 5] = y - half;
    floats[word + 4] = floats[word + 8] = x + half;
    floats[word + 9] = floats[word + 13] = y + half;
    words[word + 2] = uv0;
    words[word + 6] = uv1;
    words[word + 10] = uv2;
    words[word + 14] = uv3;
    words[word + 3] = words[word + 7] = words[word + 11] = words[word + 15] = colors[stage];
    word += QUAD_WORDS;
  }
  const end = word / QUAD_WORDS;
  queue.depths.fill(at.z, queue.count, end);
  queue.states.fill(at.screen ? page | SCREEN : page, queue.count, end);
  queue.count = end;
}

type Look = Omit<ParticlesNode, 'kind' | 'data' | 'count' | 'moving'>;

function withPainter(): (look: Look) => ParticlesNode {
  Painter.prototype.particles = paintParticles;
  return (look) => ({ kind: 'particles', data: new Float32Array(0), count: 0, moving: true, ...look });
}

/** Makes an empty pool of particles. A build that doesn't use it leaves out the code that paints them. */
export const particlesNode = /* @__PURE__ */ withPainter();
