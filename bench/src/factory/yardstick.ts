import { time } from '../timing.ts';

const FLOATS_PER_CORNER = 5;

/** Times the least that any renderer does for these many quads: a plain loop that places their corners in a buffer. */
export function cornerWriter(quads: number): () => number {
  const rects = Float64Array.from({ length: quads * 4 }, (_, i) => i % 300);
  const corners = new Float32Array(quads * 4 * FLOATS_PER_CORNER);
  let shift = 0;
  function write(): void {
    shift++;
    for (let quad = 0, at = 0; quad < quads; quad++) {
      for (let corner = 0; corner < 4; corner++) {
        const right = corner & 1;
        const bottom = corner >> 1;
        corners[at++] = (rects[quad * 4] + right * rects[quad * 4 + 2]) * 4 + shift;
        corners[at++] = (rects[quad * 4 + 1] + bottom * rects[quad * 4 + 3]) * 4 + shift;
        corners[at++] = right;
        corners[at++] = bottom;
        corners[at++] = 1;
      }
    }
  }
  return () => time(write);
}
