import { frontCell, HEAD, MASK, SHORT_RING, TAPPED_SLOTS } from '../belts/line-record.ts';
import {
  CHOOSY,
  ENDLESS,
  FROM,
  FROM_LINE,
  IS_ARM,
  MOVER,
  TO,
  TO_HOLE,
  TO_LINE,
  TRAITS,
} from '../movers/mover-record.ts';
import type { IntList } from './lists.ts';
import { GIVERS, NODE, OWNED, TAKERS } from './nodes.ts';
import type { Sim } from './sim.ts';

// A large factory spends most of its time waiting for memory, one record after another. A short loop that only reads,
// and has no branch to guess, waits for many at once. So each phase works in batches, and first reads what a batch
// needs, one level of offsets at a time.

export const BATCH = 64;

/** So many movers, with their lines and machines, fill a core's own cache of 2 MB. */
const FEW_MOVERS = 16_000;

/** Whether a batch begins at this index of a list, and is worth reading first. */
export const beginsBatch = (sim: Sim, index: number): boolean =>
  (index & (BATCH - 1)) === 0 && sim.movers.used > FEW_MOVERS * MOVER;

/** What was read is kept, or the compiler would drop the reading. */
const kept = /* @__PURE__ */ new Int32Array(1);
/** The offsets that a batch leads to. */
const nodesAt = /* @__PURE__ */ new Int32Array(2 * BATCH);
const moversAt = /* @__PURE__ */ new Int32Array(2 * BATCH);
const cellsAt = /* @__PURE__ */ new Int32Array(2 * BATCH);
const tapped = /* @__PURE__ */ new Int32Array(BATCH);
const ending = /* @__PURE__ */ new Int32Array(BATCH);

function read(array: Int32Array, offsets: Int32Array, start: number, end: number): void {
  let bits = 0;
  let i = start;
  for (; i + 3 < end; i += 4)
    bits |= array[offsets[i]] | array[offsets[i + 1]] | array[offsets[i + 2]] | array[offsets[i + 3]];
  for (; i < end; i++) bits |= array[offsets[i]];
  kept[0] = bits;
}

/** Reads lines, and of the long ones the cells at the back, at the front, or both. */
function readLines(
  pool: Int32Array,
  lines: Int32Array,
  start: number,
  end: number,
  back: boolean,
  front: boolean,
): void {
  let bits = 0;
  for (let i = start; i < end; i++) bits |= pool[lines[i]] | pool[lines[i] | SHORT_RING];
  kept[0] = bits;
  let count = 0;
  for (let i = start; i < end; i++) {
    const line = lines[i];
    if (pool[line + MASK] < TAPPED_SLOTS) continue;
    if (back) cellsAt[count++] = pool[line + HEAD] >> 1;
    if (front) cellsAt[count++] = frontCell(pool, line) >> 1;
  }
  read(pool, cellsAt, 0, count);
}

/** The movers, what they give to, and what the outlets among them take from. */
export function prefetchGivers(sim: Sim, { values, length }: IntList, start: number): void {
  const { records } = sim.movers;
  const end = Math.min(length, start + BATCH);
  read(records, values, start, end);
  let nodes = 0;
  let taps = 0;
  let ends = 0;
  for (let i = start; i < end; i++) {
    const mover = values[i];
    const toLine = records[mover + TO_LINE];
    const traits = records[mover + TRAITS];
    if (toLine !== 0) tapped[taps++] = toLine;
    else if ((traits & TO_HOLE) === 0) nodesAt[nodes++] = records[mover + TO] * NODE;
    if (traits & (IS_ARM | ENDLESS)) continue;
    const fromLine = records[mover + FROM_LINE];
    if (fromLine !== 0) ending[ends++] = fromLine;
    else nodesAt[nodes++] = records[mover + FROM] * NODE;
  }
  read(sim.nodes, nodesAt, 0, nodes);
  readLines(sim.lines.pool, tapped, 0, taps, true, false);
  readLines(sim.lines.pool, ending, 0, ends, false, true);
}

/** The arms, what they take from, and what stands ahead if that must be asked. */
export function prefetchTakers(sim: Sim, { values, length }: IntList, start: number): void {
  const { records } = sim.movers;
  const end = Math.min(length, start + BATCH);
  read(records, values, start, end);
  let nodes = 0;
  let taps = 0;
  for (let i = start; i < end; i++) {
    const arm = values[i];
    const fromLine = records[arm + FROM_LINE];
    if (fromLine !== 0) tapped[taps++] = fromLine;
    else nodesAt[nodes++] = records[arm + FROM] * NODE;
    if (records[arm + TRAITS] & CHOOSY) nodesAt[nodes++] = records[arm + TO] * NODE;
  }
  read(sim.nodes, nodesAt, 0, nodes);
  readLines(sim.lines.pool, tapped, 0, taps, true, false);
}

/** The machines, and the first movers that they may wake. */
export function prefetchMachines(sim: Sim, { values, length }: IntList, start: number): void {
  const { nodes } = sim;
  const count = Math.min(BATCH, length - start);
  for (let i = 0; i < count; i++) nodesAt[i] = values[start + i] * NODE;
  read(nodes, nodesAt, 0, count);
  for (let i = 0; i < count; i++) {
    moversAt[2 * i] = nodes[nodesAt[i] + TAKERS];
    moversAt[2 * i + 1] = nodes[nodesAt[i] + GIVERS];
  }
  read(sim.movers.records, moversAt, 0, 2 * count);
}

/** Structures, and the first movers that they own. */
export function prefetchStructures({ nodes, movers: { records } }: Sim, entities: Int32Array): void {
  let bits = 0;
  for (let i = 0; i < entities.length; i++) bits |= nodes[entities[i] * NODE];
  for (let i = 0; i < entities.length; i++) bits |= records[nodes[entities[i] * NODE + OWNED]];
  kept[0] = bits;
}

/** The lines, with their cells at the front, and those at the back too if they are to step. */
export function prefetchLines(sim: Sim, { values, length }: IntList, start: number, stepping: boolean): void {
  readLines(sim.lines.pool, values, start, Math.min(length, start + BATCH), stepping, true);
}
