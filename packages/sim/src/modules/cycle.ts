import type { Rules } from '../catalogue/rules.ts';
import type { ModuleDefinition } from './definition.ts';
import { MINUTE, portsOfNeed, type Route, type Section, total, type Yield } from './plan.ts';

// A plan as the tick reads it: in ticks, and out of the definition's frozen arrays, which are slow to read.
// All that changes is in a placed module's `work`, a list of numbers. Each `at` below is a place in that list.

/** An input is fed until it holds more than this, and an output stops its routes when it holds this many. */
export const PORT_STOCK = 16;
/** A route that is behind its part of a backed-up output may go this far beyond that, and one ahead stops as much sooner. */
export const LEEWAY = 6;
/** A need draws on its inputs until it has enough for this many batches. */
export const HELD_BATCHES = 3;

/** At a route's `at`: how far it is behind its rivals; when its step is done, or was; whether one is under way; how many are done. */
export const CREDIT = 0;
export const DUE = 1;
export const BUSY = 2;
export const DONE = 3;
/** At a need's `at`: the items that it has drawn. */
export const HELD = 0;
/** At a tap's `at`: how far it is behind its share, and its precedence; and up to which tick it has had its steady rate. */
export const SHARE_CREDIT = 0;
export const PRECEDENCE_CREDIT = 1;
export const TURN = 2;

export interface CycleNeed {
  readonly at: number;
  readonly route: CycleRoute;
  readonly ports: number[];
  readonly item: number;
  readonly count: number;
  readonly kept: boolean;
}

export interface CycleRoute {
  readonly at: number;
  readonly needs: CycleNeed[];
  readonly yields: (Yield & { readonly item: number })[];
  /** A batch with one product comes out an item at a time, in this many steps. The first uses up its needs. */
  readonly steps: number;
  /** For a step. `steadyTicks` is 0 for a route that only stands in for others. */
  readonly steadyTicks: number;
  readonly peakTicks: number;
  readonly firstTicks: number;
  readonly lifetime: number;
  readonly precedence: number;
  /** The routes that yield to its output, itself included, if there are others. */
  readonly rivals: CycleRoute[];
  /** It can start while each of these bottlenecks is booked no more than `slackTicks` ahead. */
  readonly bookings: { readonly at: number; readonly ticks: number; readonly slackTicks: number }[];
}

/** What passes only so many items. */
export interface Throat {
  /** Holds the tick up to which it is booked. It can give while that is no more than `slackTicks` ahead. */
  readonly at: number;
  readonly itemTicks: number;
  readonly slackTicks: number;
}

export interface CycleIntake extends Throat {
  readonly port: number;
}

export interface CycleTap {
  readonly at: number;
  readonly intake: CycleIntake;
  /** Its own, if it is narrower than its intake. */
  readonly throat: Throat | undefined;
  readonly need: CycleNeed;
  /** For an item, or 0 for a tap that only stands in for others. */
  readonly steadyTicks: number;
  /** Its share, and its precedence. */
  readonly weights: number[];
}

export interface CycleSection {
  /** Holds the tick on which it is next looked at, or 0 while it waits for its ports. */
  readonly at: number;
  readonly routes: CycleRoute[];
  readonly taps: CycleTap[];
  /** Its route, if that is the only one and has no choices. It then works straight from its inputs. */
  readonly only: CycleRoute | undefined;
}

interface CyclePort {
  readonly item: number;
  section: CycleSection | undefined;
  /** For an input: the stock beyond which more can't matter to its section, and the stock up to which it is fed. */
  enough: number;
  room: number;
}

const ticksFor = (perMinute: number): number => perMinute && MINUTE / perMinute;

export class Cycle {
  readonly definition: ModuleDefinition;
  readonly inputs: CyclePort[];
  readonly outputs: CyclePort[];
  readonly sections: CycleSection[];
  readonly routes: CycleRoute[];
  /** The length of `work`. */
  size = 0;
  /** By input: an item that is only kept serves all the routes that need it. */
  private readonly keptAt = new Map<number, number>();

  constructor(definition: ModuleDefinition, rules: Rules) {
    const port = ({ item }: { item: string }): CyclePort => ({
      item: rules.itemIds.get(item) as number,
      section: undefined,
      enough: 0,
      room: 0,
    });
    this.definition = definition;
    this.inputs = definition.inputs.map(port);
    this.outputs = definition.outputs.map(port);
    this.sections = definition.plan.sections.map((section) => this.section(section));
    this.routes = this.sections.flatMap(({ routes }) => routes);
  }

  private reserve(count: number): number {
    this.size += count;
    return this.size - count;
  }

  private route({ needs, yields, steady, peak, precedence, lifetime = Infinity }: Route): CycleRoute {
    const delays = yields.map(({ port }) => this.definition.outputs[port].delayTicks);
    const steps = yields.length === 1 ? yields[0].count : 1;
    const route: CycleRoute = {
      at: this.reserve(4),
      needs: [],
      yields: yields.map(({ port, count }) => ({ port, count, item: this.outputs[port].item })),
      steps,
      steadyTicks: ticksFor(steady * steps),
      peakTicks: ticksFor(peak * steps),
      firstTicks: Math.max(0, ...delays),
      lifetime: lifetime * steps,
      precedence,
      rivals: [],
      bookings: [],
    };
    for (const need of needs) {
      const ports = portsOfNeed(need);
      const { count, kept = false } = need;
      const at = (kept ? this.keptAt.get(ports[0]) : undefined) ?? this.reserve(1);
      if (kept) this.keptAt.set(ports[0], at);
      route.needs.push({ at, route, ports, item: this.inputs[ports[0]].item, count, kept });
    }
    return route;
  }

  /** `count` is how many items pass it for one batch of each route. */
  private throat(peak: number, count: number): Throat {
    return {
      at: this.reserve(1),
      itemTicks: ticksFor(peak),
      slackTicks: HELD_BATCHES * count * ticksFor(peak),
    };
  }

  private taps({ routes: planned, intakes }: Section, routes: readonly CycleRoute[]): CycleTap[] {
    const all = planned.flatMap(({ needs }, i) =>
      needs.flatMap(({ taps }, j) => taps.map((tap) => ({ ...tap, need: routes[i].needs[j] }))),
    );
    return intakes.flatMap(({ port, peak }) => {
      const own = all.filter((tap) => tap.port === port);
      const intake = { ...this.throat(peak, total(own.map(({ need }) => need.count))), port };
      return own.map(({ need, steady, share, precedence, peak: most }) => ({
        at: this.reserve(3),
        intake,
        throat: most ? this.throat(most, need.count) : undefined,
        need,
        steadyTicks: ticksFor(steady),
        weights: [share, precedence],
      }));
    });
  }

  private share({ bottlenecks }: Section, routes: readonly CycleRoute[]): void {
    for (const route of routes) {
      const rivals = routes.filter(
        ({ yields }) => yields.length === 1 && yields[0].port === route.yields[0]?.port,
      );
      if (rivals.length > 1 && rivals.includes(route)) route.rivals.push(...rivals);
    }
    for (const { peak, loads } of bottlenecks) {
      const at = this.reserve(1);
      const slackTicks = total(loads.map(({ load }) => load)) * ticksFor(peak);
      const steady = loads.map(({ route }) => routes[route]).filter(({ steadyTicks }) => steadyTicks > 0);
      for (const { route, load } of loads) {
        const { bookings, steps, steadyTicks, rivals } = routes[route];
        // Without slack, a stand-in gets only what the steady routes to its output leave.
        const waits = steadyTicks === 0 && steady.length > 0 && steady.every((user) => rivals.includes(user));
        bookings.push({ at, ticks: (load * ticksFor(peak)) / steps, slackTicks: waits ? 0 : slackTicks });
      }
    }
  }

  private section(planned: Section): CycleSection {
    const at = this.reserve(1);
    const routes = planned.routes.map((route) => this.route(route));
    const needs = routes.flatMap((route) => route.needs);
    const ports = needs.flatMap((need) => need.ports);
    const hasChoice = ports.length > needs.length || ports.length > new Set(ports).size;
    const only = routes.length === 1 && routes[0].steadyTicks > 0 && !hasChoice ? routes[0] : undefined;
    if (!only) this.share(planned, routes);
    const section = { at, routes, taps: only ? [] : this.taps(planned, routes), only };
    for (const need of needs) {
      const enough = only ? need.count : 1;
      const room = Math.max(PORT_STOCK + 1, only ? 2 * enough : 0);
      for (const port of need.ports) Object.assign(this.inputs[port], { section, enough, room });
    }
    for (const { port } of routes.flatMap(({ yields }) => yields)) this.outputs[port].section = section;
    return section;
  }
}

/** Returns a way to find a definition's cycle. Neighbouring modules are mostly alike, so the last is kept at hand. */
export function cycleFinder(rules: Rules): (definition: ModuleDefinition) => Cycle {
  const known = new WeakMap<ModuleDefinition, Cycle>();
  let last: Cycle | undefined;
  return (definition) => {
    if (last?.definition === definition) return last;
    last = known.get(definition);
    if (!last) {
      last = new Cycle(definition, rules);
      known.set(definition, last);
    }
    return last;
  };
}
