import { addCounts, total } from '../plan.ts';
import type { Bill } from './bills.ts';
import type { Flow } from './steady.ts';

const ROUNDS = 1000;
const CLOSE_ENOUGH = 1e-13;

/** For each bill, its batches a minute, and for each of its needs, the part that each Source supplies. */
export interface Fit {
  readonly rates: readonly number[];
  readonly shares: readonly (readonly (readonly number[])[])[];
}

/**
 * How much of each traced bill explains a flow. The outputs come out exactly. The bills of an output,
 * and the Sources of a need, are scaled in rounds towards the inputs that are not yet explained.
 */
export function fitBills(
  bills: readonly Bill[],
  { given, taken }: Pick<Flow, 'given' | 'taken'>,
  capacities: Readonly<Record<string, number>>,
): Fit {
  const supplyOf = (ports: readonly number[]): number => total(ports.map((port) => given[port]));
  const rates = bills.map(({ needs }) => Number(needs.every(({ ports }) => supplyOf(ports) > 0)));
  const shares = bills.map(({ needs }) =>
    needs.map(({ ports }) => {
      const supply = supplyOf(ports) || 1;
      return ports.map((port) => given[port] / supply);
    }),
  );

  function matchOutputs(): void {
    const crafted: Record<string, number> = {};
    for (const [i, { crafts }] of bills.entries()) addCounts(crafted, crafts, rates[i]);
    const made = taken.map(() => 0);
    for (const [i, { crafts, yields }] of bills.entries()) {
      rates[i] /= Math.max(1, ...Object.keys(crafts).map((name) => crafted[name] / capacities[name]));
      for (const { port, count } of yields) made[port] += rates[i] * count;
    }
    for (const [i, { yields }] of bills.entries())
      for (const { port } of yields) rates[i] &&= (rates[i] / made[port]) * taken[port];
  }

  function approachInputs(): void {
    const used = given.map(() => 0);
    for (const [i, { needs }] of bills.entries()) {
      for (const [j, { ports, count }] of needs.entries())
        for (const [k, port] of ports.entries()) used[port] += rates[i] * count * shares[i][j][k];
    }
    for (const [i, { needs }] of bills.entries()) {
      if (rates[i] === 0 || needs.length === 0) continue;
      let scale = 0;
      for (const [j, { ports }] of needs.entries()) {
        const scaled = shares[i][j].map((share, k) =>
          used[ports[k]] ? (share * given[ports[k]]) / used[ports[k]] : 0,
        );
        const sum = total(scaled);
        shares[i][j] = scaled.map((share) => share && share / sum);
        scale += sum / needs.length;
      }
      rates[i] *= scale;
    }
  }

  /** Returns whether the rates came to rest. */
  function refine(): boolean {
    for (let round = 0; round < ROUNDS; round++) {
      const before = [...rates];
      approachInputs();
      matchOutputs();
      const rest = CLOSE_ENOUGH * total(rates);
      if (rates.every((rate, i) => Math.abs(rate - before[i]) <= rest)) return true;
    }
    return false;
  }

  matchOutputs();
  if (!refine()) {
    // A rate that should be 0 gets there only slowly: it halves as the rounds double.
    const halfway = [...rates];
    refine();
    for (const [i, rate] of rates.entries()) if (rate < 0.6 * halfway[i]) rates[i] = 0;
    matchOutputs();
    refine();
  }
  const negligible = 1e-6 * total(rates);
  return { rates: rates.map((rate) => (rate < negligible ? 0 : Number(rate.toPrecision(12)))), shares };
}
