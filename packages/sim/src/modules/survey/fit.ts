import { addCounts, total } from '../plan.ts';
import type { Bill } from './bills.ts';
import type { Flow } from './steady.ts';

const ROUNDS = 500;
const CHECK_ROUNDS = 10;
const NEGLIGIBLE = 1e-6;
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

  const unknowns = (): number[] => [...rates.map((rate) => rate / (total(rates) || 1)), ...shares.flat(2)];

  /** Returns whether all came to rest. */
  function refine(): boolean {
    for (let round = 0; round < ROUNDS; round += CHECK_ROUNDS) {
      const before = unknowns();
      for (let i = 0; i < CHECK_ROUNDS; i++) {
        approachInputs();
        matchOutputs();
      }
      if (unknowns().every((value, i) => Math.abs(value - before[i]) <= CLOSE_ENOUGH)) return true;
    }
    return false;
  }

  matchOutputs();
  if (!refine()) {
    // What should be 0 gets there only slowly: it halves as the rounds double.
    const lists = (): number[][] => [rates, ...shares.flat()];
    const halfway = lists().map((list) => [...list]);
    refine();
    for (const [i, list] of lists().entries())
      for (const [j, value] of list.entries()) if (value < 0.6 * halfway[i][j]) list[j] = 0;
    matchOutputs();
    refine();
  }
  for (const list of shares.flat())
    for (const [j, share] of list.entries()) if (share < NEGLIGIBLE) list[j] = 0;
  const negligible = NEGLIGIBLE * total(rates);
  return { rates: rates.map((rate) => (rate < negligible ? 0 : Number(rate.toPrecision(12)))), shares };
}
