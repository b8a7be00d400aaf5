import { HEADER } from '../belts/line-record.ts';
import { FROM, FROM_LINE, TO, TO_LINE } from '../movers/mover-record.ts';
import { GIVERS, NODE, TAKERS } from './nodes.ts';
import type { Sim } from './sim.ts';

// A large factory spends most of its time waiting for memory, one record after another. A loop that only reads, and
// has no branch to guess, waits for many at once. So each phase works in batches, and first reads what a batch needs.

export const BATCH = 64;

/** What was read is kept, or the compiler would drop the reading. */
const kept = /* @__PURE__ */ new Int32Array(1);

/** A belt's own record is not needed, so for one on a line this is 0. */
const unlessOn = (line: number, entity: number): number => entity & ((line - 1) >> 31);

/** The movers, and what they give to. */
export function prefetchGivers(sim: Sim, movers: Int32Array, start: number, end: number): void {
  const { nodes } = sim;
  const { records } = sim.movers;
  const { pool } = sim.lines;
  let read = 0;
  for (let i = start; i < end; i++) {
    const line = records[movers[i] + TO_LINE];
    read |= pool[line] | nodes[unlessOn(line, records[movers[i] + TO]) * NODE];
  }
  kept[0] = read;
}

/** The arms, and what stands at both their ends. */
export function prefetchTakers(sim: Sim, arms: Int32Array, start: number, end: number): void {
  const { nodes } = sim;
  const { records } = sim.movers;
  const { pool } = sim.lines;
  let read = 0;
  for (let i = start; i < end; i++) {
    const arm = arms[i];
    const line = records[arm + FROM_LINE];
    read |= pool[line] | nodes[unlessOn(line, records[arm + FROM]) * NODE];
    read |= nodes[unlessOn(records[arm + TO_LINE], records[arm + TO]) * NODE];
  }
  kept[0] = read;
}

/** The machines, and the first movers that they may wake. */
export function prefetchMachines(sim: Sim, machines: Int32Array, start: number, end: number): void {
  const { nodes } = sim;
  const { records } = sim.movers;
  let read = 0;
  for (let i = start; i < end; i++) read |= nodes[machines[i] * NODE];
  for (let i = start; i < end; i++)
    read |= records[nodes[machines[i] * NODE + TAKERS]] | records[nodes[machines[i] * NODE + GIVERS]];
  kept[0] = read;
}

export function prefetchHeaders(sim: Sim, lines: Int32Array, start: number, end: number): void {
  const { pool } = sim.lines;
  let read = 0;
  for (let i = start; i < end; i++) read |= pool[lines[i]];
  kept[0] = read;
}

/** The lines' headers, and the start of their rings. */
export function prefetchLines(sim: Sim, lines: Int32Array, start: number, end: number): void {
  const { pool } = sim.lines;
  let read = 0;
  for (let i = start; i < end; i++) read |= pool[lines[i]] | pool[lines[i] + HEADER];
  kept[0] = read;
}
