import { TICKS_PER_SECOND } from '../catalogue/catalogue.ts';

// What a placed module runs by. It is plain data, and is saved with its definition. Rates are for a minute.

export const MINUTE = 60 * TICKS_PER_SECOND;

/** What one input gives to one need. */
export interface Tap {
  readonly port: number;
  /** Items with all ports free. */
  readonly steady: number;
  /** The most that can pass this way, if that is less than both the input and the route allow. */
  readonly peak?: number;
  /** Its weight against the input's other taps while that is short. With 0, it gets what they leave. */
  readonly share: number;
  /** Its weight against the need's other taps while the outputs are backed up. */
  readonly precedence: number;
}

/** One line of a bill: so many items for each batch, from any of its taps. */
export interface Need {
  readonly taps: readonly Tap[];
  readonly count: number;
  /** The items must be there, but are not used up: they go round a loop of recipes. */
  readonly kept?: true;
}

export interface Yield {
  readonly port: number;
  readonly count: number;
}

/** One way through a module, worked in whole batches. A route that yields nothing ends in a Hole or a lab. */
export interface Route {
  readonly needs: readonly Need[];
  readonly yields: readonly Yield[];
  /** How many items of each kind are made or mined on the way. */
  readonly crafts: Readonly<Record<string, number>>;
  /** Batches with all ports free. A route with none runs only while another is held up. */
  readonly steady: number;
  /** Batches when it has the parts to itself. */
  readonly peak: number;
  /** Its part of what its output passes while that is backed up, from 0 to 1. */
  readonly precedence: number;
  /** The batches after which it stops for good, in a definition that has a fault. */
  readonly lifetime?: number;
}

/** The most that an input gives. */
export interface Intake {
  readonly port: number;
  readonly peak: number;
}

/** Something that several routes use, such as a kind of machine, with how much a batch of each takes of it. */
export interface Bottleneck {
  readonly peak: number;
  readonly loads: readonly { readonly route: number; readonly load: number }[];
}

/** Parts that are joined to each other, and to no others. */
export interface Section {
  readonly routes: readonly Route[];
  readonly intakes: readonly Intake[];
  readonly bottlenecks: readonly Bottleneck[];
  /** The most of each of the routes' `crafts` that all its machines could make. */
  readonly capacities: Readonly<Record<string, number>>;
}

export interface Plan {
  /** A hash of the types, the recipes and the edition of the survey that it was made with. */
  readonly basis: string;
  readonly sections: readonly Section[];
}

export const portsOfNeed = ({ taps }: Need): number[] => taps.map(({ port }) => port);

/** A section whose ports have other numbers, which the lists give for each present one. */
export function withPortsRenumbered(
  section: Section,
  inputs: readonly number[],
  outputs: readonly number[],
): Section {
  return {
    ...section,
    routes: section.routes.map((route) => ({
      ...route,
      needs: route.needs.map((need) => ({
        ...need,
        taps: need.taps.map((tap) => ({ ...tap, port: inputs[tap.port] })),
      })),
      yields: route.yields.map(({ port, count }) => ({ port: outputs[port], count })),
    })),
    intakes: section.intakes.map((intake) => ({ ...intake, port: inputs[intake.port] })),
  };
}

export function addCounts(
  sum: Record<string, number>,
  counts: Readonly<Record<string, number>>,
  times = 1,
): void {
  for (const name in counts) sum[name] = (sum[name] ?? 0) + counts[name] * times;
}

export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

export const leastMultiple = (a: number, b: number): number => (a / greatestDivisor(a, b)) * b;
