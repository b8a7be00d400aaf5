import { type Queue, SCREEN } from '../../queue/queue.ts';
import { DepthSorter } from '../../queue/sort.ts';
import type { QuadLooks } from './quad-looks.ts';
import type { Surface } from './surface.ts';

/** Puts a frame's quads in order: by surface, and within each from back to front. Those that aren't drawn come last. */
export class Arrangement {
  order: Int32Array = new Int32Array(0);
  /** Whether the queue has them in that order already. */
  unchanged = true;
  /** Where each surface's quads start in `order`. */
  starts = new Int32Array(0);
  private readonly sorter = new DepthSorter();
  private ascending = new Int32Array(0);
  private spare = new Int32Array(0);

  arrange(queue: Queue, looks: QuadLooks, surfaces: readonly Surface[]): void {
    const { count } = queue;
    if (this.ascending.length < count) {
      this.ascending = new Int32Array(queue.depths.length).map((_, quad) => quad);
      this.spare = new Int32Array(queue.depths.length);
    }
    const sorted = this.sorter.sort(queue);
    const [canvas] = surfaces;
    const allOnCanvas =
      !looks.dropsAny && !canvas.covered && looks.list.every(({ surface }) => surface === canvas);
    this.order = sorted ?? this.ascending.subarray(0, count);
    this.unchanged = allOnCanvas && !sorted;
    this.starts = new Int32Array(surfaces.length + 2);
    if (allOnCanvas) this.starts.fill(count, 1);
    else this.groupBySurface(queue, looks, surfaces);
  }

  /** The first place from `start` whose quad passes a test that all later ones pass too. */
  firstWhere(start: number, end: number, passes: (quad: number) => boolean): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (passes(this.order[middle])) end = middle;
      else start = middle + 1;
    }
    return start;
  }

  private groupBySurface(
    { count, states }: Queue,
    { ids, list }: QuadLooks,
    surfaces: readonly Surface[],
  ): void {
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
    for (let i = 0; i < count; i++) spare[next[groupOf(order[i])]++] = order[i];
    this.order = spare.subarray(0, count);
  }
}
