import { stampOf } from '../tick/lists.ts';
import type { Sim } from '../tick/sim.ts';
import { CAREFUL, NEXT_GIVER, TRAITS } from './mover-record.ts';

// A line has a bell for the givers at each tap, and one for its outlet. A bell is the first of those movers, negated
// if any is careful. The others needn't be woken, or even read: they are called for the tick of their next chance.

export const outletBell = ({ movers }: Sim, outlet: number): number =>
  movers.records[outlet + TRAITS] & CAREFUL ? -outlet : outlet;

export function tapBell({ movers: { records } }: Sim, first: number): number {
  for (let mover = first; mover !== 0; mover = records[mover + NEXT_GIVER])
    if (records[mover + TRAITS] & CAREFUL) return -first;
  return first;
}

/** For a tap that has room. */
export function ringTap({ movers, state }: Sim, bell: number): void {
  if (bell < 0) movers.wakeLoadedGiversFrom(-bell);
  else movers.givers.add(stampOf(state.ticks + 1), bell);
}

/** For a line that has stepped an item to its end, and has its next beat after so many ticks. */
export function ringOutlet({ movers, state }: Sim, bell: number, ticks: number): void {
  if (bell < 0) movers.wakeTakersFrom(-bell);
  else movers.givers.add(stampOf(state.ticks + ticks), bell);
}
