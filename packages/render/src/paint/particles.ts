import type { RgbaImage } from '@tickwork/ecs-core';
import { vertexColor } from '../color/color.ts';
import type { ParticlesNode } from '../nodes/node.ts';
import type { Placement } from '../nodes/placement.ts';
import { QUAD_WORDS, type Queue, SCREEN } from '../queue/queue.ts';
import { Painter } from './painter.ts';
import { paintTurning } from './turning-particles.ts';

let square: RgbaImage | undefined;

/** A short loop that is called often is optimised sooner and better than one long one. */
const RUN = 512;

/** What all of a pool's particles are drawn with. `colors` and `halves` run from birth to death. */
interface Spray {
  readonly queue: Queue;
  readonly uvs: Int32Array;
  readonly colors: Int32Array;
  readonly halves: Float32Array;
  readonly lag: number;
}

function writeQuads(
  { queue, uvs, colors, halves, lag }: Spray,
  { data, gravity, shifts }: ParticlesNode,
  at: Placement,
  start: number,
  end: number,
): void {
  const { floats, words, clip } = queue;
  const { a, b, c, d, e, f } = at;
  const stages = colors.length - 0.001;
  const fall = gravity / 2;
  // Particles are never baked, so the clip is the canvas.
  const middleX = clip[2] / 2;
  const middleY = clip[3] / 2;
  const uv0 = uvs[0];
  const uv1 = uvs[1];
  const uv2 = uvs[2];
  const uv3 = uvs[3];
  let count = queue.count;
  for (let i = (start * 6) | 0; i < end * 6; i = (i + 6) | 0) {
    let age = data[(i + 4) | 0] - lag;
    if (age < 0) age = 0;
    const stage = ((age * stages) / data[(i + 5) | 0]) | 0;
    let u = data[i] + data[(i + 2) | 0] * age;
    let v = data[i | 1] + (data[(i + 3) | 0] + fall * age) * age;
    if (shifts !== undefined) {
      u += shifts[(i / 3) | 0];
      v += shifts[(i / 3) | 1];
    }
    const x = a * u + c * v + e;
    const y = b * u + d * v + f;
    const half = halves[stage];
    if (!(Math.abs(x - middleX) < middleX + half && Math.abs(y - middleY) < middleY + half)) continue;
    // Indexing with "|" spares the overflow check of "+".
    const word = (count++ * QUAD_WORDS) | 0;
    floats[word | 12] = floats[word] = x - half;
    floats[word | 1] = floats[word | 5] = y - half;
    floats[word | 4] = floats[word | 8] = x + half;
    floats[word | 9] = floats[word | 13] = y + half;
    words[word | 2] = uv0;
    words[word | 6] = uv1;
    words[word | 10] = uv2;
    words[word | 14] = uv3;
    words[word | 3] = words[word | 7] = words[word | 11] = words[word | 15] = colors[stage];
  }
  queue.count = count;
}

function paintParticles(this: Painter, node: ParticlesNode, at: Placement): void {
  if (this.baking) {
    this.baking.defer(node, at);
    return;
  }
  square ??= { width: 4, height: 4, data: new Uint8ClampedArray(64).fill(255) };
  const image = this.images.find(node.image ?? square);
  const { page, uvs, pieces } = image.region(0);
  const { queue } = this;
  const { count } = node;
  const { scale } = at;
  const colors = new Int32Array(node.colors.map((color) => vertexColor(color, at.opacity, at.additive)));
  const lag = node.moving ? 1 - this.alpha : 0;
  if (pieces || node.rotation || node.spin || node.facesMotion || node.frames || node.ticksPerFrame) {
    paintTurning(queue, node, at, image, colors, lag);
    return;
  }
  const halves = new Float32Array(node.sizes.map((size) => (size * scale) / 2));
  const spray = { queue, uvs, colors, halves, lag };
  const first = queue.count;
  queue.reserve(count);
  for (let start = 0; start < count; start += RUN)
    writeQuads(spray, node, at, start, Math.min(start + RUN, count));
  queue.depths.fill(at.z, first, queue.count);
  queue.states.fill(at.screen ? page | SCREEN : page, first, queue.count);
}

/** How particles look, and how they fall. */
type Look = Omit<ParticlesNode, 'kind' | 'data' | 'count' | 'moving'>;

function withPainter(): (look: Look) => ParticlesNode {
  Painter.prototype.particles = paintParticles;
  return (look) => ({ kind: 'particles', data: new Float32Array(0), count: 0, moving: true, ...look });
}

/** Makes an empty pool of particles. A build that doesn't use it leaves out the code that paints them. */
export const particlesNode = /* @__PURE__ */ withPainter();
