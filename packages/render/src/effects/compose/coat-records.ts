import type { Entity } from '@tickwork/ecs-core';
import type { Painter } from '../../paint/painter.ts';
import { QUAD_WORDS } from '../../queue/queue.ts';
import { HAS_RECORD, HAS_SHORT_RECORD } from '../passes.ts';
import type { ValueColumns } from './entity-materials.ts';
import type { Coat, Look } from './look.ts';
import type { QuadLooks } from './quad-looks.ts';
import { pieceOf, QUAD_TEXELS, writeQuadRecord } from './quad-record.ts';
import { type Records, writeColor } from './records.ts';

/** The vertices of this many quads stay in the processor's cache. */
const LONGEST_RUN = 512;
/** Takes what is read only for the sake of reading it, so that the reads aren't dropped. */
const sink = /* @__PURE__ */ new Int32Array(1);

/**
 * Where the quads from `start` in `recorded` stop having one look. It reads each quad on the way, since a short loop
 * waits for many cache misses at a time, and those that follow for few.
 */
function endOfRun(
  recorded: Int32Array,
  start: number,
  end: number,
  ids: Int32Array,
  words: Int32Array,
): number {
  const id = ids[recorded[start]];
  let read = words[0];
  let i = start;
  for (; i < end && ids[recorded[i]] === id; i += 2) read ^= words[recorded[i] * QUAD_WORDS];
  sink[0] = read;
  return i;
}

/** Writes the values of one entity. */
function writeRow(floats: Float32Array, at: number, { numbers, colors }: ValueColumns, entity: Entity): void {
  for (let i = 0; i < numbers.length; i++) floats[at + numbers[i].offset] = numbers[i].column[entity];
  for (let i = 0; i < colors.length; i++) writeColor(floats, at + colors[i].offset, colors[i].column[entity]);
}

/** Writes the values of the entities in `recorded` from `start` to `end`: the first's at `place`, and each next `stride` on. */
function writeColumns(
  floats: Float32Array,
  place: number,
  stride: number,
  { numbers, colors }: ValueColumns,
  recorded: Int32Array,
  start: number,
  end: number,
): void {
  for (const { column, offset } of numbers) {
    for (let i = start, at = place * 4 + offset; i < end; i += 2, at += stride * 4)
      floats[at] = column[recorded[i + 1]];
  }
  for (const { column, offset } of colors) {
    for (let i = start, at = place * 4 + offset; i < end; i += 2, at += stride * 4)
      writeColor(floats, at, column[recorded[i + 1]]);
  }
}

/** For a quad of one colour that is only recoloured: that colour, its stack and the place of its values. */
function writeShortRecord(
  floats: Float32Array,
  place: number,
  words: Int32Array,
  word: number,
  stack: number,
  values: number,
): void {
  const at = place << 2;
  writeColor(floats, at, words[word | 3]);
  floats[at | 2] = stack;
  floats[at | 3] = values;
  // Unrolled, as every flashing sprite comes here.
  words[word | 2] |= HAS_SHORT_RECORD;
  words[word | 6] |= HAS_SHORT_RECORD;
  words[word | 10] |= HAS_SHORT_RECORD;
  words[word | 14] |= HAS_SHORT_RECORD;
  words[word | 3] = words[word | 7] = words[word | 11] = words[word | 15] = place;
}

/** Writes a record for each quad that has materials or shows a cell, and has the quad point at it. */
export class CoatRecords {
  /** By quad: the pages that its materials' parameters name, if any. */
  readonly pagesOf = new Map<number, readonly number[]>();
  private readonly pagesFound: number[] = [];
  private readonly painter: Painter;
  private readonly records: Records;

  constructor(painter: Painter, records: Records) {
    this.painter = painter;
    this.records = records;
  }

  write({ recorded, recordedEnd, ids, list }: QuadLooks): void {
    const { words } = this.painter.queue;
    if (this.pagesOf.size > 0) this.pagesOf.clear();
    for (let start = 0, end = 0; start < recordedEnd; start = end) {
      const id = ids[recorded[start]];
      end = endOfRun(recorded, start, Math.min(start + LONGEST_RUN * 2, recordedEnd), ids, words);
      const { coat, shared } = list[id];
      const columns = shared?.materials.columns;
      if (columns && coat && !coat.needsBox && !shared.outer.coat)
        this.writeRecolored(coat, columns, recorded, start, end);
      else for (let i = start; i < end; i += 2) this.writeAny(list[id], recorded, i);
    }
  }

  /** Sprite entities that are only recoloured, as by a flash, need nothing but their columns. */
  private writeRecolored(
    coat: Coat,
    columns: ValueColumns,
    recorded: Int32Array,
    start: number,
    end: number,
  ): void {
    const stride = 1 + columns.texels;
    const first = this.records.take(((end - start) >> 1) * stride);
    const { floats } = this.records;
    const { words } = this.painter.queue;
    const { id } = coat.stack;
    writeColumns(floats, first + 1, stride, columns, recorded, start, end);
    for (let i = start, place = first; i < end; i += 2, place += stride)
      writeShortRecord(floats, place, words, recorded[i] * QUAD_WORDS, id, place + 1);
  }

  private writeAny(look: Look, recorded: Int32Array, i: number): void {
    const quad = recorded[i];
    const { painter, records } = this;
    const { words } = painter.queue;
    const { coat } = look;
    if (coat) this.writeValues(coat, look, recorded[i + 1]);
    if (coat?.pages) this.pagesOf.set(quad, coat.pages);
    const word = quad * QUAD_WORDS;
    const color = words[word + 3];
    const even = color === words[word + 7] && color === words[word + 11] && color === words[word + 15];
    if (even && coat && !coat.needsBox && !look.cell) {
      const place = records.take(1);
      writeShortRecord(records.floats, place, words, word, coat.stack.id, coat.record);
      return;
    }
    const split = painter.atlas.pieces.length > 0 && coat?.needsBox && !look.box;
    const piece = split ? pieceOf(painter.queue, quad, painter.atlas) : undefined;
    if (piece) records.warn("is drawn in pieces. A material on it can't read from one piece in another");
    const place = records.take(QUAD_TEXELS);
    writeQuadRecord(records.floats, place * 4, painter, quad, look, piece);
    words[word + 2] = words[word + 6] = words[word + 10] = words[word + 14] = HAS_RECORD | place;
  }

  /** The values of a stack's materials lie one after the other. In a shared look, they are those of `source`. */
  private writeValues(coat: Coat, { shared }: Look, source: Entity): void {
    shared?.materials.refill(coat, shared.outer, source);
    if (coat.record >= 0) return;
    const { records, pagesFound } = this;
    const { shaders } = coat.stack;
    let texels = 0;
    for (let i = 0; i < shaders.length; i++) texels += shaders[i].texels;
    let place = records.take(texels);
    coat.record = place;
    const columns = shared?.materials.columns;
    if (columns) writeRow(records.floats, place * 4, columns, source);
    const written = columns ? shared.materials.tables.length : 0;
    for (let each: Coat | undefined = coat, i = 0; each; each = each.outer, i++) {
      if (i >= written) records.writeValues(place, shaders[i], each.values, pagesFound);
      place += shaders[i].texels;
    }
    if (pagesFound.length > 0) coat.pages = pagesFound.splice(0);
  }
}
