import { resumeRandom } from '@tickwork/ecs-core';
import { mix } from '../generator/dice.ts';
import { popHeap, pushHeap } from './heap.ts';
import type { Patterns } from './patterns.ts';
import type { Pins } from './pins.ts';

const MAX_WAVE_MEGABYTES = 256;
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];

/** Which patterns can still stand at each cell of the output. It is plain data. @hidden */
export interface Wave {
  readonly patterns: Patterns;
  readonly columns: number;
  readonly rows: number;
  readonly tiling: boolean;
  readonly pins?: Pins;
  /** Each cell has this many words of `bits`, with one bit for each pattern. */
  readonly words: number;
  readonly bits: Int32Array;
  readonly counts: Int32Array;
  /** How many cells have exactly one pattern left. */
  decided: number;
  /** A ring of the cells whose neighbours have yet to hear of a change. */
  readonly queue: Int32Array;
  readonly queued: Uint8Array;
  queueStart: number;
  queueLength: number;
  /** Undecided cells, as rank × cells + cell. An entry whose rank is out of date is skipped. */
  readonly heap: number[];
  readonly random: Int32Array;
  readonly salt: number;
  /** Scratch: the faces marked with the current `stamp` are those that a cell still offers. */
  readonly offered: Int32Array;
  stamp: number;
}

/** A wave in which everything is still possible. */
export function createWave(
  patterns: Patterns,
  columns: number,
  rows: number,
  tiling: boolean,
  random: Int32Array,
  pins?: Pins,
): Wave {
  const cells = columns * rows;
  const words = Math.ceil(patterns.count / 32);
  if (cells * (words + 6) * 4 > MAX_WAVE_MEGABYTES * 2 ** 20) {
    throw new Error(
      `With ${patterns.count} patterns, this size needs over ${MAX_WAVE_MEGABYTES} MB. Ask for a smaller texture, and make it tile.`,
    );
  }
  const wave: Wave = {
    patterns,
    columns,
    rows,
    tiling,
    ...(pins && { pins }),
    words,
    random,
    bits: new Int32Array(cells * words),
    counts: new Int32Array(cells),
    decided: 0,
    queue: new Int32Array(cells),
    queued: new Uint8Array(cells),
    queueStart: 0,
    queueLength: 0,
    heap: [],
    salt: resumeRandom(random).u32() | 0,
    offered: new Int32Array(patterns.faceCount),
    stamp: 0,
  };
  reopen(wave, 0, columns + rows);
  return wave;
}

/** Cells with fewer patterns left come first; chance settles ties. */
const rankOf = (wave: Wave, cell: number): number => wave.counts[cell] * 256 + (mix(cell ^ wave.salt) >>> 24);

function enqueue(wave: Wave, cell: number): void {
  if (wave.queued[cell]) return;
  wave.queued[cell] = 1;
  wave.queue[(wave.queueStart + wave.queueLength++) % wave.queue.length] = cell;
}

function setCount(wave: Wave, cell: number, count: number): void {
  wave.decided += Number(count === 1) - Number(wave.counts[cell] === 1);
  wave.counts[cell] = count;
  enqueue(wave, cell);
}

/** The cell at a column and row that may lie outside, or −1. */
function cellAt({ columns, rows, tiling }: Wave, x: number, y: number): number {
  if (x >= 0 && y >= 0 && x < columns && y < rows) return y * columns + x;
  return tiling ? (((y % rows) + rows) % rows) * columns + (((x % columns) + columns) % columns) : -1;
}

/** Makes every pattern possible again in the square of cells within `radius` of `centre`. */
export function reopen(wave: Wave, centre: number, radius: number): void {
  const { columns, rows, words, bits, patterns } = wave;
  const [reachX, reachY] = [Math.min(radius + 1, columns), Math.min(radius + 1, rows)];
  for (let dy = -reachY; dy <= reachY; dy++) {
    for (let dx = -reachX; dx <= reachX; dx++) {
      const cell = cellAt(wave, (centre % columns) + dx, Math.floor(centre / columns) + dy);
      if (cell < 0) continue;
      // The rim keeps its patterns, and tells the square about them again.
      enqueue(wave, cell);
      if (Math.abs(dx) > radius || Math.abs(dy) > radius) continue;
      const pinned = wave.pins?.[cell];
      bits.fill(pinned ? 0 : -1, cell * words, (cell + 1) * words);
      if (pinned) for (const pattern of pinned) bits[cell * words + (pattern >> 5)] |= 1 << (pattern & 31);
      else bits[(cell + 1) * words - 1] = -1 >>> (words * 32 - patterns.count);
      setCount(wave, cell, pinned?.length ?? patterns.count);
    }
  }
}

/** Tells the neighbours of the next queued cell what it still allows. Returns a cell left with nothing, or −1. */
export function propagate(wave: Wave): number {
  const { bits, words, offered, columns, counts } = wave;
  const cell = wave.queue[wave.queueStart];
  wave.queueStart = (wave.queueStart + 1) % wave.queue.length;
  wave.queueLength--;
  wave.queued[cell] = 0;
  if (counts[cell] > 1) pushHeap(wave.heap, rankOf(wave, cell) * counts.length + cell);
  for (let side = 0; side < 4; side++) {
    const other = cellAt(wave, (cell % columns) + STEP_X[side], ((cell / columns) | 0) + STEP_Y[side]);
    if (other < 0) continue;
    wave.stamp = (wave.stamp + 1) | 0;
    const { stamp } = wave;
    const own = wave.patterns.faces[side];
    const facing = wave.patterns.faces[side ^ 2];
    for (let word = 0; word < words; word++) {
      for (let left = bits[cell * words + word]; left !== 0; left &= left - 1) {
        offered[own[word * 32 + 31 - Math.clz32(left & -left)]] = stamp;
      }
    }
    let count = counts[other];
    for (let word = 0; word < words; word++) {
      for (let left = bits[other * words + word]; left !== 0; left &= left - 1) {
        if (offered[facing[word * 32 + 31 - Math.clz32(left & -left)]] === stamp) continue;
        bits[other * words + word] ^= left & -left;
        count--;
      }
    }
    if (count !== counts[other]) setCount(wave, other, count);
    if (count > 0) continue;
    enqueue(wave, cell);
    return other;
  }
  return -1;
}

/** The patterns that can still stand at a cell. */
export function patternsAt({ bits, words }: Wave, cell: number): number[] {
  const list: number[] = [];
  for (let word = 0; word < words; word++) {
    for (let left = bits[cell * words + word]; left !== 0; left &= left - 1) {
      list.push(word * 32 + 31 - Math.clz32(left & -left));
    }
  }
  return list;
}

/** Decides the cell that has the fewest patterns left, each being as likely as it is common in the sample. */
export function collapse(wave: Wave): void {
  const { counts, words, bits } = wave;
  const { weights } = wave.patterns;
  let entry: number;
  do entry = popHeap(wave.heap);
  while (Math.floor(entry / counts.length) !== rankOf(wave, entry % counts.length));
  const cell = entry % counts.length;
  const options = patternsAt(wave, cell);
  let ticket = resumeRandom(wave.random).int(
    1,
    options.reduce((sum, pattern) => sum + weights[pattern], 0),
  );
  let chosen = 0;
  for (let i = 0; ticket > 0; i++) {
    chosen = options[i];
    ticket -= weights[chosen];
  }
  bits.fill(0, cell * words, (cell + 1) * words);
  bits[cell * words + (chosen >> 5)] = 1 << (chosen & 31);
  setCount(wave, cell, 1);
}
