import { ANY_PAGE, type Atlas } from '../../atlas/atlas.ts';
import type { Painter } from '../../paint/painter.ts';
import { QUAD_WORDS, type Queue, SCREEN } from '../../queue/queue.ts';
import { type EffectBatch, FIRST_TARGET, type MaterialStack, PAGES_IN_A_BATCH } from '../passes.ts';
import { overlap } from './bounds.ts';
import { type DrawState, type Look, NO_MATERIALS, USUAL_STATE } from './look.ts';
import type { QuadLooks } from './quad-looks.ts';

/**
 * Up to this many changes of material get a draw call each, with a shader that holds nothing else. Past it, one shader
 * holds them all: that costs more in each pixel where WebGL runs in software, but nothing for a change.
 */
const FEW_CHANGES = 24;

/** The quads from back to front, or undefined if the queue has them so. */
type Order = Int32Array | undefined;

const stackOf = ({ coat, cell }: Look): MaterialStack | undefined => coat?.stack ?? (cell && NO_MATERIALS);

function sameState(a: DrawState, b: DrawState): boolean {
  return a === b || (a.blend === b.blend && a.mask === b.mask && a.clip === b.clip);
}

function changesOften({ ids, list }: QuadLooks, order: Order, start: number, end: number): boolean {
  let changes = 0;
  let stack: MaterialStack | undefined;
  for (let i = start, last = -1; i < end && changes <= FEW_CHANGES; i++) {
    const id = ids[order ? order[i] : i];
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

/** A quad with a whole record has its page there, and no texture coordinates to hold a slot. */
function writeSlot(words: Int32Array, quad: number, slot: number): void {
  const word = quad * QUAD_WORDS;
  if (words[word | 2] < 0) return;
  words[word | 2] |= slot;
  words[word | 6] |= slot;
  words[word | 10] |= slot;
  words[word | 14] |= slot;
}

/** Cuts sorted quads into draw calls, and writes in each quad which of its call's pages it shows. */
export class Batcher {
  private batches: EffectBatch[] = [];
  private state = USUAL_STATE;
  private mixed = false;
  /** Counts the batches that were ever opened, so that the last is the open one. */
  private serial = 0;
  /** By look: the last batch that can take its quads without thought, as far as their pages are there. */
  private suited = new Float64Array(0);
  /** How many of the frame's looks the open batch isn't known to suit. */
  private unsuited = 0;
  private onePage = false;
  /** By page: one more than its place in the open batch, or 0. */
  private readonly slots = new Uint8Array(ANY_PAGE + 1);
  private slotted: readonly number[] = [];
  private readonly queue: Queue;
  private readonly atlas: Atlas;
  private readonly looks: QuadLooks;
  private readonly pagesOf: ReadonlyMap<number, readonly number[]>;

  /** `pagesOf` has the pages that a quad's materials read beside its own. */
  constructor({ queue, atlas }: Painter, looks: QuadLooks, pagesOf: ReadonlyMap<number, readonly number[]>) {
    this.queue = queue;
    this.atlas = atlas;
    this.looks = looks;
    this.pagesOf = pagesOf;
  }

  /** The draw calls for a stretch of `order`. */
  cut(order: Order, start: number, end: number): EffectBatch[] {
    const { looks } = this;
    const batches: EffectBatch[] = [];
    this.batches = batches;
    this.onePage = this.atlas.pages.length === 1;
    this.mixed = looks.recordedEnd > 0 && changesOften(looks, order, start, end);
    if (this.suited.length < looks.list.length) this.suited = new Float64Array(looks.list.length * 2);
    for (let place = start; place < end; place = this.takeSuited(order, place + 1, end))
      this.join(order ? order[place] : place, place);
    for (let i = 0; i < batches.length; i++)
      batches[i].count = (batches[i + 1]?.start ?? end) - batches[i].start;
    return batches;
  }

  /** Takes the quads whose look and page the open batch has already, and returns where it stopped. */
  private takeSuited(order: Order, start: number, end: number): number {
    const { suited, slots, serial } = this;
    if (this.unsuited === 0 && this.onePage) return end;
    const { ids } = this.looks;
    const { states, words } = this.queue;
    for (let i = start; i < end; i++) {
      const quad = order ? order[i] : i;
      const slot = slots[states[quad] & ANY_PAGE];
      if (slot === 0 || suited[ids[quad]] !== serial) return i;
      if (slot > 1) writeSlot(words, quad, slot - 1);
    }
    return end;
  }

  /** Puts a quad in the open batch or a new one. */
  private join(quad: number, place: number): void {
    const { queue, looks, slots } = this;
    const look = looks.list[looks.ids[quad]];
    const stack = stackOf(look);
    const own = queue.states[quad] & ~SCREEN;
    const page = look.cell ? FIRST_TARGET + look.cell.surface.id : own === ANY_PAGE ? 0 : own;
    const more = stack && this.pagesOf.get(quad);
    let batch = this.batches.at(-1);
    const suits = batch && sameState(look.state, this.state) && (this.mixed || batch.materials[0] === stack);
    if (!batch || !suits || !hasRoom(batch, page, more)) {
      batch = open(look.state, page, place);
      this.batches.push(batch);
      this.state = look.state;
      this.serial++;
      this.unsuited = looks.list.length;
      for (const old of this.slotted) slots[old] = 0;
      slots[ANY_PAGE] = 0;
      this.slotted = batch.pages;
    }
    if (stack && !batch.materials.includes(stack)) batch.materials.push(stack);
    const slot = admit(batch, page, more);
    writeSlot(queue.words, quad, slot);
    if (look.cell || more) return;
    slots[own] = slot + 1;
    if (this.suited[look.id] !== this.serial) this.unsuited--;
    this.suited[look.id] = this.serial;
  }
}
