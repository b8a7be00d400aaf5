import { ANY_PAGE, type Page } from '../atlas/atlas.ts';
import { type Queue, SCREEN } from './queue.ts';

/** A run of quads from one atlas page: one draw call. */
export interface Batch {
  page: number;
  start: number;
  count: number;
}

export function batchesOf(
  { count, states }: Queue,
  order: Int32Array | undefined,
  pages: readonly Page[],
): Batch[] {
  if (count === 0) return [];
  if (pages.length === 1) return [{ page: 0, start: 0, count }];
  const batches: Batch[] = [];
  let batch: Batch = { page: ANY_PAGE, start: 0, count: 0 };
  const close = (): number => batches.push({ ...batch, page: batch.page === ANY_PAGE ? 0 : batch.page });
  for (let i = 0; i < count; i++) {
    const page = states[order ? order[i] : i] & ~SCREEN;
    // Shapes go with any page that has the white corner, before or after them.
    const joins =
      page === batch.page ||
      (page === ANY_PAGE ? pages[batch.page].shelves : batch.page === ANY_PAGE && pages[page].shelves);
    if (!joins && i > 0) close();
    if (!joins) batch = { page, start: i, count: 0 };
    else if (page !== ANY_PAGE) batch.page = page;
    batch.count++;
  }
  close();
  return batches;
}
