import type { Placement } from '../../nodes/placement.ts';
import { type Bounds, QUAD_WORDS, type Queue } from '../../queue/queue.ts';

export function overlap(a: Bounds, b: Bounds | undefined): Bounds {
  if (!b) return a;
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

export const isEmpty = (bounds: Bounds): boolean => !(bounds[2] > bounds[0] && bounds[3] > bounds[1]);

export function wholePixels([left, top, right, bottom]: Bounds, margin = 0): Bounds {
  return [
    Math.floor(left - margin),
    Math.floor(top - margin),
    Math.ceil(right + margin),
    Math.ceil(bottom + margin),
  ];
}

/** Of the quads from `start` on, in pixels or in the coordinates that `into` leads to. */
export function boundsOfQuads({ floats, count }: Queue, start: number, into?: Placement): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (let word = start * QUAD_WORDS; word < count * QUAD_WORDS; word += 4) {
    const x = into ? into.x(floats[word], floats[word + 1]) : floats[word];
    const y = into ? into.y(floats[word], floats[word + 1]) : floats[word + 1];
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (x > bounds[2]) bounds[2] = x;
    if (y > bounds[3]) bounds[3] = y;
  }
  return bounds;
}

/** Whether the parts leave nothing of the whole uncovered. */
export function covers(parts: readonly Bounds[], whole: Bounds): boolean {
  if (isEmpty(whole)) return true;
  if (parts.length === 0) return false;
  const [first, ...rest] = parts;
  const part = overlap(first, whole);
  if (isEmpty(part)) return covers(rest, whole);
  const around: Bounds[] = [
    [whole[0], whole[1], whole[2], part[1]],
    [whole[0], part[3], whole[2], whole[3]],
    [whole[0], part[1], part[0], part[3]],
    [part[2], part[1], whole[2], part[3]],
  ];
  return around.every((left) => covers(rest, left));
}
