import { type Queue, SCREEN } from '../../queue/queue.ts';
import { DepthSorter } from '../../queue/sort.ts';
import { grown } from './number-lists.ts';
import type { QuadLooks } from './quad-looks.ts';
import type { Surface } from './surface.ts';

/** Puts a frame's quads in order: by surface, and within each from back to front. Those that aren't drawn come last. */
export class Arrangement {
  /** Undefined if the queue has them in that order already. */
  order: Int32Array | undefined;
  /** Where each surface's quads start in `order`. */
  starts: number[] = [];
  private readonly sorter = new DepthSorter();
  private spare = new Int32Array(0);

  arrange(queue: Queue, looks: QuadLooks, surfaces: readonly Surface[]): void {
    const [canvas] = surfaces;
    const allOnCanvas =
      !looks.dropsAny && !canvas.covered && looks.list.every(({ surface }) => surface === canvas);
    this.order = this.sorter.sort(queue);
    if (allOnCanvas) this.starts = [0, ...surfaces.map(() => queue.count)];
    else this.groupBySurface(queue, looks, surfaces);
  }

  /** The first place from `start` whose quad passes a test that all later ones pass too. */
  firstWhere(start: number, end: number, passes: (quad: number) => boolean): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (passes(this.order ? this.order[middle] : middle)) end = middle;
      else start = middle + 1;
    }
    return start;
  }

  private groupBySurface(
    { count, states }: Queue,
    { ids, list }: QuadLooks,
    surfaces: readonly Surface[],
  ): void {
    this.spare = grown(this.spare, count);
    this.starts = new Array(surfaces.length + 2).fill(0);
    const { order, starts, spare } = this;
    const dropped = surfaces.length;
    const groupOf = (quad: number): number => {
      if (ids[quad] < 0) return dropped;
      const { id, covered, secondary } = list[ids[quad]].surface;
      // Screen space is drawn once, over every camera's picture.
      return (states[quad] & SCREEN ? secondary : covered) ? dropped : id;
    };
    for (let quad = 0; quad < count; quad++) starts[groupOf(quad) + 1]++;
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const next = starts.slice();
    for (let i = 0; i < count; i++) {
      const quad = order ? order[i] : i;
      spare[next[groupOf(quad)]++] = quad;
    }
    this.order = spare.subarray(0, count);
  }
}
