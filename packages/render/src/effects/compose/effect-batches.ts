import { ANY_PAGE } from '../../atlas/atlas.ts';
import { QUAD_WORDS, type Queue, SCREEN } from '../../queue/queue.ts';
import {
  type EffectBatch,
  FIRST_TARGET,
  HAS_RECORD,
  type MaterialStack,
  PAGES_IN_A_BATCH,
} from '../passes.ts';
import { overlap } from './bounds.ts';
import { type Coat, type DrawState, type Look, NO_MATERIALS, USUAL_STATE } from './look.ts';
import type { QuadLooks } from './quad-looks.ts';
import type { Records } from './records.ts';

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

/** Adds pages to a batch, and returns the place of the first. */
function admit({ pages }: EffectBatch, page: number, more: readonly number[] | undefined): number {
  const known = pages.indexOf(page);
  const place = known < 0 ? pages.push(page) - 1 : known;
  if (more) pages.push(...more.filter((each) => !pages.includes(each)));
  if (pages.length > PAGES_IN_A_BATCH)
    throw new Error(`The materials on one sprite can read up to ${PAGES_IN_A_BATCH - 1} large images.`);
  return place;
}

/** Cuts a stretch of `order` into draw calls, and writes in each quad which of its call's pages it shows, or its record. */
export function effectBatches(
  { states, words }: Queue,
  looks: QuadLooks,
  records: Records,
  order: Int32Array,
  start: number,
  end: number,
): EffectBatch[] {
  const { ids, list } = looks;
  const mixed = changesOften(looks, order, start, end);
  const batches: EffectBatch[] = [];
  let batch: EffectBatch | undefined;
  let state = USUAL_STATE;
  // What the last plain quad had, which the next usually has too, whatever lies between them in a mixed call.
  let plainId = -1;
  let plainState = -1;
  let slot = 0;
  for (let i = start; i < end; i++) {
    const quad = order[i];
    const word = quad * QUAD_WORDS + 2;
    if (ids[quad] !== plainId || states[quad] !== plainState) {
      const look = list[ids[quad]];
      const stack = stackOf(look);
      look.shared?.materials.refill(look.coat as Coat, look.shared.outer, looks.owners[quad]);
      const record = stack ? records.addQuad(quad, look) : 0;
      const own = states[quad] & ~SCREEN;
      const page = look.cell ? FIRST_TARGET + look.cell.surface.id : own === ANY_PAGE ? 0 : own;
      const more = look.coat?.pages;
      const suits = batch && sameState(look.state, state) && (mixed || batch.materials[0] === stack);
      if (!batch || !suits || !hasRoom(batch, page, more)) {
        if (batch) batch.count = i - batch.start;
        state = look.state;
        batch = open(state, page, i);
        batches.push(batch);
        plainId = -1;
      }
      const place = admit(batch, page, more);
      if (stack) {
        if (!batch.materials.includes(stack)) batch.materials.push(stack);
        words[word] = words[word + 4] = words[word + 8] = words[word + 12] = record | HAS_RECORD;
        continue;
      }
      plainId = ids[quad];
      plainState = states[quad];
      slot = place;
    }
    if (slot > 0) for (let corner = 0; corner < QUAD_WORDS; corner += 4) words[word + corner] |= slot;
  }
  if (batch) batch.count = end - batch.start;
  return batches;
}
