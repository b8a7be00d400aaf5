import { ANY_PAGE } from '../../atlas/atlas.ts';
import { QUAD_WORDS, type Queue, SCREEN } from '../../queue/queue.ts';
import {
  type EffectBatch,
  FIRST_TARGET,
  HAS_RECORD,
  HAS_SHORT_RECORD,
  type MaterialStack,
  PAGES_IN_A_BATCH,
} from '../passes.ts';
import { overlap } from './bounds.ts';
import { type DrawState, type Look, NO_MATERIALS, USUAL_STATE } from './look.ts';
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

/** The first place from `start` in `order` whose quad differs from `like`. A loop this small is optimised at once. */
function skipAlike(
  ids: Int32Array,
  states: Uint16Array,
  order: Int32Array,
  start: number,
  end: number,
  like: number,
): number {
  const id = ids[like];
  const state = states[like];
  let i = start;
  while (i < end && ids[order[i]] === id && states[order[i]] === state) i++;
  return i;
}

/** Cuts sorted quads into draw calls, and writes in each quad which of its call's pages it shows, or its record. */
class Batcher {
  readonly batches: EffectBatch[] = [];
  private state = USUAL_STATE;
  /** The last plain quad of the open batch, and its page's place there. The next plain quad is usually like it. */
  private plain = -1;
  private slot = 0;
  /** Likewise for a quad with a record. */
  private coated = -1;
  private coatedSlot = 0;
  private readonly queue: Queue;
  private readonly looks: QuadLooks;
  private readonly records: Records;
  private readonly mixed: boolean;

  constructor(queue: Queue, looks: QuadLooks, records: Records, mixed: boolean) {
    this.queue = queue;
    this.looks = looks;
    this.records = records;
    this.mixed = mixed;
  }

  /** Takes the quad at `place`, and the plain ones after it that need no thought. Returns where it stopped. */
  take(order: Int32Array, place: number, end: number): number {
    const { words, states } = this.queue;
    const { ids, list } = this.looks;
    const quad = order[place];
    const look = list[ids[quad]];
    let start = place;
    if (look.coat || look.cell) {
      this.takeCoated(quad, look, place);
      start++;
      if (this.plain < 0) return start;
    } else {
      this.slot = this.join(quad, look, place);
      this.plain = quad;
    }
    const next = skipAlike(ids, states, order, start, end, this.plain);
    for (let i = start; this.slot > 0 && i < next; i++) {
      for (let corner = 0; corner < QUAD_WORDS; corner += 4)
        words[order[i] * QUAD_WORDS + corner + 2] |= this.slot;
    }
    return next;
  }

  private takeCoated(quad: number, look: Look, place: number): void {
    const { words, states } = this.queue;
    const { ids, owners } = this.looks;
    const { coat } = look;
    const word = quad * QUAD_WORDS;
    const color = words[word + 3];
    const even = color === words[word + 7] && color === words[word + 11] && color === words[word + 15];
    const short = even && coat && !coat.needsBox && !look.cell;
    const record = short
      ? this.records.addRecolored(color, coat, look, owners[quad])
      : this.records.addQuad(quad, look, owners[quad]);
    const { coated } = this;
    if (coated < 0 || ids[coated] !== ids[quad] || states[coated] !== states[quad] || coat?.pages)
      this.coatedSlot = this.join(quad, look, place);
    this.coated = quad;
    for (let corner = word; corner < word + QUAD_WORDS; corner += 4) {
      if (short) {
        words[corner + 2] |= HAS_SHORT_RECORD | this.coatedSlot;
        words[corner + 3] = record;
      } else words[corner + 2] = HAS_RECORD | record;
    }
  }

  /** Puts a quad in the open batch or a new one, and returns its page's place there. */
  private join(quad: number, look: Look, place: number): number {
    const stack = stackOf(look);
    const own = this.queue.states[quad] & ~SCREEN;
    const page = look.cell ? FIRST_TARGET + look.cell.surface.id : own === ANY_PAGE ? 0 : own;
    const more = look.coat?.pages;
    let batch = this.batches.at(-1);
    const suits = batch && sameState(look.state, this.state) && (this.mixed || batch.materials[0] === stack);
    if (!batch || !suits || !hasRoom(batch, page, more)) {
      batch = open(look.state, page, place);
      this.batches.push(batch);
      this.state = look.state;
      this.plain = -1;
      this.coated = -1;
    }
    if (stack && !batch.materials.includes(stack)) batch.materials.push(stack);
    return admit(batch, page, more);
  }
}

/** The draw calls for a stretch of `order`. */
export function effectBatches(
  queue: Queue,
  looks: QuadLooks,
  records: Records,
  order: Int32Array,
  start: number,
  end: number,
): EffectBatch[] {
  const batcher = new Batcher(queue, looks, records, changesOften(looks, order, start, end));
  for (let place = start; place < end; ) place = batcher.take(order, place, end);
  const { batches } = batcher;
  for (const [i, batch] of batches.entries()) batch.count = (batches[i + 1]?.start ?? end) - batch.start;
  return batches;
}
