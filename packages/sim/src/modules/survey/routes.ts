import {
  addCounts,
  type Bottleneck,
  type Intake,
  portsOfNeed,
  type Route,
  type Section,
  type Tap,
  total,
} from '../plan.ts';
import type { Bill } from './bills.ts';
import { type Fit, fitBills } from './fit.ts';
import type { Flow } from './steady.ts';

/** How far the whole numbers of a measured bill may be from a flow that doesn't repeat exactly. */
const TOLERANCE = 0.002;

type Rates = Pick<Flow, 'given' | 'taken'>;

/** The most that each column reached. One that never rose gets the least of the others, since it might yet. */
function peaksOf(rows: readonly (readonly number[])[]): number[] {
  const peaks = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column])));
  const least = peaks.reduce((lowest, peak) => (peak > 0 && (peak < lowest || !lowest) ? peak : lowest), 0);
  return peaks.map((peak) => peak || least);
}

const rounded = (weight: number): number => Math.round(weight * 1000) / 1000;

function intakesOf(routes: readonly Route[], flows: readonly Rates[]): Intake[] {
  const used = new Set(routes.flatMap(({ needs }) => needs.flatMap(portsOfNeed)));
  return peaksOf(flows.map(({ given }) => given))
    .map((peak, port) => ({ port, peak: peak || 1 }))
    .filter(({ port }) => used.has(port));
}

/** Routes share their machines, their output, and the belts that carry their product. */
function bottlenecksOf(
  bills: readonly Bill[],
  fits: readonly (readonly number[])[],
  peaks: readonly number[],
  capacities: Readonly<Record<string, number>>,
): Bottleneck[] {
  const users = new Map<string, { route: number; load: number }[]>();
  for (const [route, { item, yields, crafts }] of bills.entries()) {
    const loads = { ...crafts };
    for (const { port, count } of yields)
      addCounts(loads, { [`output ${port}`]: count, [`item ${item}`]: count });
    for (const [name, load] of Object.entries(loads))
      users.set(name, [...(users.get(name) ?? []), { route, load }]);
  }
  return [...users].flatMap(([name, loads]) => {
    const usedAt = (rates: readonly number[]): number =>
      total(loads.map(({ route, load }) => rates[route] * load));
    const peak = Math.min(Math.max(...fits.map(usedAt)) || Infinity, capacities[name] ?? Infinity);
    return peak < usedAt(peaks) * 0.999 ? [{ peak, loads }] : [];
  });
}

/** The flows of a section. The first of `flows` had all ports free. */
export interface Evidence {
  readonly flows: readonly Rates[];
  /** Whether each input that stands in for others has had each of its routes to itself in one of them. */
  readonly hasEachTap: boolean;
  /** With the inputs that routes compete for short of supply. */
  readonly short?: Rates;
  /** With the outputs slow. */
  readonly backedUp?: Rates;
}

/** Gives traced bills their rates. */
export function tracedSection(
  bills: readonly Bill[],
  capacities: Readonly<Record<string, number>>,
  { flows, hasEachTap, short = flows[0], backedUp = flows[0] }: Evidence,
): Section {
  const all = [...new Set([...flows, short, backedUp])];
  const fits = all.map((flow) => fitBills(bills, flow, capacities));
  const rates = fits.map((each) => each.rates);
  const peaks = peaksOf(rates);
  if (!peaks[0]) return { routes: [], intakes: [], bottlenecks: [], capacities };
  const whenBackedUp = fits[all.indexOf(backedUp)];
  const routes = bills.map(({ needs, yields, crafts }, i): Route => {
    const tapped = needs.map(({ ports, count }, j) => {
      const taps = ports.map((port, k) => {
        const drawn = ({ rates, shares }: Fit): number => rates[i] * count * shares[i][j][k];
        // A tap that only stands in for others shows its share in the trials that hold them up.
        const partIn = (flow: number): number => drawn(fits[flow]) / (all[flow].given[port] || 1);
        const peak = Number(Math.max(...fits.map(drawn)).toPrecision(12));
        const allowed = Math.min(peaks[i] * count, Math.max(...all.map(({ given }) => given[port])));
        const isNarrow = hasEachTap && ports.length > 1 && peak > 0 && peak < 0.99 * allowed;
        return {
          port,
          ...(isNarrow && { peak }),
          steady: Number(drawn(fits[0]).toPrecision(12)),
          share: rounded(
            drawn(fits[0]) > 0 ? partIn(all.indexOf(short)) : Math.max(...all.map((_, flow) => partIn(flow))),
          ),
          precedence: rounded(whenBackedUp.shares[i][j][k]),
        };
      });
      return { taps, count };
    });
    const parts = yields.map(
      ({ port, count }) => (whenBackedUp.rates[i] * count) / (backedUp.taken[port] || 1),
    );
    return {
      needs: tapped,
      yields,
      crafts,
      steady: rates[0][i],
      peak: peaks[i],
      precedence: rounded(total(parts)),
    };
  });
  return {
    routes,
    intakes: intakesOf(routes, all),
    bottlenecks: bottlenecksOf(bills, rates, peaks, capacities),
    capacities,
  };
}

/** The batches a minute at which all of a flow's rates are the least whole numbers. */
function batchRate({ given, taken, exact }: Flow): number {
  const rates = [...given, ...taken].filter((rate) => rate > 0);
  const least = Math.min(...rates);
  for (let count = 1; ; count++) {
    const tolerance = exact && count < 1000 ? 1e-9 : TOLERANCE;
    const counts = rates.map((rate) => (rate / least) * count);
    if (counts.every((each) => Math.abs(each - Math.round(each)) <= tolerance * each)) return least / count;
  }
}

/**
 * Where recipes don't tell the bills, each flow becomes one route, and the routes take turns. `primers` are the
 * Sources without which nothing came out, and `items` name what the Sinks take.
 */
export function measuredSection(
  flows: readonly Flow[],
  primers: readonly number[],
  items: readonly string[],
): Section {
  const routes = new Map<string, Route>();
  for (const [i, flow] of flows.entries()) {
    if (total(flow.given) + total(flow.taken) === 0) continue;
    const peak = batchRate(flow);
    const counted = (rates: readonly number[]): { port: number; count: number }[] =>
      rates.map((rate, port) => ({ port, count: Math.round(rate / peak) })).filter(({ count }) => count > 0);
    const share = Number(i === 0);
    const tapOn = (port: number, count: number): Tap[] => [
      { port, steady: share * peak * count, share, precedence: 1 },
    ];
    const needs = [
      ...counted(flow.given).map(({ port, count }) => ({ taps: tapOn(port, count), count })),
      ...primers
        .filter((port) => flow.given[port] === 0)
        .map((port) => ({ taps: tapOn(port, 0), count: 1, kept: true as const })),
    ];
    const yields = counted(flow.taken);
    const crafts: Record<string, number> = {};
    for (const { port, count } of yields) addCounts(crafts, { [items[port]]: count });
    const key = JSON.stringify([counted(flow.given), yields]);
    if (!routes.has(key))
      routes.set(key, { needs, yields, crafts, steady: share * peak, peak, precedence: share });
  }
  const list = [...routes.values()];
  const loads = list.map(({ peak }, route) => ({ route, load: 1 / peak }));
  const capacities: Record<string, number> = {};
  for (const { crafts, peak } of list) addCounts(capacities, crafts, peak);
  return {
    routes: list,
    intakes: intakesOf(list, flows),
    bottlenecks: list.length > 1 ? [{ peak: 1, loads }] : [],
    capacities,
  };
}
