import type { Frames } from '../atlas/images.ts';
import { cosine, sine } from '../math/angles.ts';
import type { ParticlesNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import type { Queue } from '../queue/queue.ts';

const NONE = [0, 0];
const place = /* @__PURE__ */ new Placement();

/** A share from 0 to 1 that a particle keeps all its life, made from its start so that nothing need be stored. */
function luck(bits: Int32Array, first: number, salt: number): number {
  let mixed = salt;
  for (let i = first; i < first + 6; i++) {
    if (i !== first + 4) mixed = Math.imul(mixed ^ bits[i], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return (mixed >>> 0) / 2 ** 32;
}

/** Paints particles that turn, or show several frames. `colors` run from birth to death. */
export function paintTurning(
  queue: Queue,
  node: ParticlesNode,
  at: Placement,
  image: Frames,
  colors: Int32Array,
  lag: number,
): void {
  const {
    data,
    count,
    gravity,
    sizes,
    shifts,
    rotation = NONE,
    spin = NONE,
    facesMotion,
    frames,
    ticksPerFrame,
  } = node;
  const bits = new Int32Array(data.buffer, data.byteOffset, data.length);
  place.copy(at);
  for (let particle = 0; particle < count; particle++) {
    const i = particle * 6;
    const age = Math.max(data[i + 4] - lag, 0);
    const share = Math.min(age / data[i + 5], 0.99999) || 0;
    const stage = (share * colors.length) | 0;
    const x = data[i] + data[i + 2] * age + (shifts ? shifts[particle * 2] : 0);
    const y =
      data[i + 1] + (data[i + 3] + (gravity / 2) * age) * age + (shifts ? shifts[particle * 2 + 1] : 0);
    let angle = rotation[0] + (rotation[1] - rotation[0]) * luck(bits, i, 1);
    angle += (spin[0] + (spin[1] - spin[0]) * luck(bits, i, 2)) * age;
    if (facesMotion) angle += (Math.atan2(data[i + 3] + gravity * age, data[i + 2]) * 180) / Math.PI;
    const step = ticksPerFrame ? age / ticksPerFrame : share * (frames?.length ?? 0);
    const region = image.region(frames ? frames[Math.floor(step) % frames.length] : Math.floor(step));
    const cos = cosine(angle);
    const sin = sine(angle);
    place.set(at.a, at.b, at.c, at.d, at.e, at.f).prepend(cos, sin, -sin, cos, x, y);
    const half = sizes[stage] / 2;
    const halfHeight = (half * region.height) / region.width;
    queue.rect(place, -half, -halfHeight, half, halfHeight, region, colors[stage]);
  }
}
