import { ANY_PAGE } from '../../atlas/atlas.ts';
import { type Queue, SCREEN } from '../../queue/queue.ts';
import { type EffectBatch, FIRST_TARGET, type MaterialStack, PAGES_IN_A_BATCH } from '../passes.ts';
import { overlap } from './bounds.ts';
import { type DrawState, type Look, NO_MATERIALS } from './look.ts';
import type { QuadLooks } from './quad-looks.ts';

/**
 * Up to this many changes of material get a draw call each, with a shader that holds nothing else. Past it, one shader
 * holds them all: that costs more in each pixel where WebGL runs in software, but nothing for a change.
 */
const FEW_CHANGES = 24;

const stackOf = ({ coat, cell }: Look): MaterialStack | undefined => coat?.stack ?? (cell && NO_MATERIALS);

function sameState(a: DrawState, b: DrawState): boolean {
  return a === b || (a.blend === b.blend && a.mask === b.mask && a.clip === b.clip);
}

function changesOften({ ids, list }: QuadLooks, order: Int32Array, start: number, end: number): boolean {
  let changes = 0;
  let stack: MaterialStack | undefined;
  for (let i = start, last = -1; i < end && changes <= FEW_CHANGES; i++) {
    const id = ids[order[i]];
    if (id === last) continue;
    last = id;
    if (stackOf(list[id]) !== stack) changes++;
    stack = stackOf(list[id]);
  }
  return changes > FEW_CHANGES;
}

function open({ blend, clip, mask }: DrawState, page: number, start: number): EffectBatch {
  const within = mask ? overlap(mask.bounds, clip) : clip;
  return { page, pages: [], start, count: 0, materials: [], blend, clip: within, mask: mask?.id };
}

function hasRoom({ pages }: EffectBatch, page: number, more: readonly number[] | undefined): boolean {
  if (!more) return pages.length < PAGES_IN_A_BATCH || pages.includes(page);
  return new Set([...pages, page, ...more]).size <= PAGES_IN_A_BATCH;
}

/** Cuts a stretch of `order` into draw calls. */
export function effectBatches(
  { states }: Queue,
  looks: QuadLooks,
  order: Int32Array,
  start: number,
  end: number,
): EffectBatch[] {
  const { ids, list } = looks;
  const mixed = changesOften(looks, order, start, end);
  const batches: EffectBatch[] = [];
  let batch: EffectBatch | undefined;
  let state: DrawState | undefined;
  let lastId = -1;
  let lastState = -1;
  for (let i = start; i < end; i++) {
    const quad = order[i];
    if (ids[quad] === lastId && states[quad] === lastState) continue;
    lastId = ids[quad];
    lastState = states[quad];
    const look = list[lastId];
    const stack = stackOf(look);
    const own = lastState & ~SCREEN;
    const page = look.cell ? FIRST_TARGET + look.cell.surface.id : own === ANY_PAGE ? 0 : own;
    const more = look.coat?.pages;
    const joins =
      batch &&
      sameState(look.state, state as DrawState) &&
      (mixed || batch.materials[0] === stack) &&
      hasRoom(batch, page, more);
    if (!batch || !joins) {
      if (batch) batch.count = i - batch.start;
      state = look.state;
      batch = open(state, page, i);
      batches.push(batch);
      if (!hasRoom(batch, page, more))
        throw new Error(`The materials on one sprite can read up to ${PAGES_IN_A_BATCH - 1} large images.`);
    }
    if (stack && !batch.materials.includes(stack)) batch.materials.push(stack);
    if (!batch.pages.includes(page)) batch.pages.push(page);
    if (more) for (const each of more) if (!batch.pages.includes(each)) batch.pages.push(each);
  }
  if (batch) batch.count = end - batch.start;
  return batches;
}
