import type { Placement } from '../../actions/placement.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { failure, type ModuleError } from '../errors.ts';
import { MINUTE, type Route, type Section, total } from '../plan.ts';
import { type Changes, kindNamed, Trial, type Work } from '../trial.ts';
import { type Bill, type Tracing, trace } from './bills.ts';
import { drainOn } from './drain.ts';
import { innerFault, jamBefore, pileOf } from './faults.ts';
import { drainRateFor, MOST_TURNS, openSinks, openSources, singleWays, trickleFor } from './hindrances.ts';
import { type Allowance, innerPartCount, OpenedTrial } from './opening.ts';
import { measuredSection, tracedSection } from './routes.ts';
import { type Flow, freeFlow, hinderedFlow, openedFlow, sampleTicks, type Trickle } from './steady.ts';

/** What was found out about parts that are joined to each other. Ports count its `sources` and its `sinks`. */
export interface Findings {
  readonly section: Section;
  readonly sources: readonly { readonly part: Placement; readonly perMinute: number }[];
  /** A Sink that took nothing in any trial has no item. */
  readonly sinks: readonly {
    readonly part: Placement;
    readonly item: string;
    readonly perMinute: number;
    readonly delayTicks: number;
  }[];
  readonly fault: ModuleError | undefined;
}

/** Enough to set a loop of recipes going, which may then do without its Source. */
const PRIMING_ITEMS = 16;

/** What stands in place of the ports that aren't open. A shut Source stays, as it shapes its belt. */
const shutting = (
  ports: readonly Placement[],
  open: readonly number[],
): [Placement, Placement | undefined][] =>
  ports
    .filter((_, port) => !open.includes(port))
    .map((part) => [part, part.item ? { ...part, item: undefined } : undefined]);

class SectionSurvey {
  private readonly rules: Rules;
  /** Without the limits of their Sources, which `limits` holds. */
  private readonly parts: readonly Placement[];
  private readonly limits: readonly number[];
  private readonly sources: readonly Placement[];
  private readonly sinks: readonly Placement[];
  /** For each Sink, its item, and the soonest that it came. */
  private readonly items: number[];
  private readonly delays: number[];
  private readonly free: Trial;
  private readonly tracing: Tracing;

  constructor(rules: Rules, parts: readonly Placement[]) {
    const isSource = (part: Placement): boolean => kindNamed(rules, part) === 'source';
    this.rules = rules;
    this.parts = parts.map((part) => (part.limit ? { ...part, limit: undefined } : part));
    this.limits = parts.filter(isSource).map(({ limit = Infinity }) => limit);
    this.sources = this.parts.filter(isSource);
    this.sinks = this.parts.filter((part) => kindNamed(rules, part) === 'sink');
    this.items = this.sinks.map(() => 0);
    this.delays = this.sinks.map(() => Infinity);
    this.free = new Trial(rules, this.parts);
    this.tracing = trace(this.free);
  }

  *survey(allowance: Allowance): Work<Findings> {
    const { free, tracing, sources, sinks } = this;
    const steady = yield* freeFlow(free);
    this.learnFrom(free);
    const blocked: Flow[] = [];
    for (const open of openSinks(tracing.bills, sinks.length))
      blocked.push(...(yield* this.tryWith(sinks, open)));
    // A Sink that only caught the first few items is an overflow, if it takes over when the others are blocked.
    const stopped = [...sinks.keys()].filter(
      (port) => free.firstTicks[port] > 0 && [steady, ...blocked].every(({ taken }) => taken[port] === 0),
    );
    if (total(steady.taken) === 0 && stopped.length === 0)
      stopped.push(...[...sinks.keys()].filter((port) => free.firstTicks[port] > 0));
    const fault = this.faultOf(steady, stopped);
    const flow =
      stopped.length > 0
        ? this.beforeStopping(steady)
        : fault
          ? steady
          : yield* this.ofInnerParts(steady, allowance);
    const section = tracing.bills
      ? yield* this.traced([flow, ...blocked])
      : yield* this.measured([flow, ...blocked]);
    const routes = fault ? section.routes.map((route) => this.mortal(route, flow, stopped)) : section.routes;
    return {
      section: { ...section, routes },
      sources: sources.map((part, port) => ({ part, perMinute: flow.given[port] })),
      sinks: sinks.map((part, port) => ({
        part,
        item: this.rules.items[this.items[port]],
        perMinute: flow.taken[port],
        delayTicks: this.delays[port],
      })),
      fault,
    };
  }

  private learnFrom(trial: Trial): void {
    for (const [port, item] of trial.itemsTaken().entries()) {
      this.items[port] ||= item;
      this.delays[port] = Math.min(this.delays[port], trial.firstTicks[port] || Infinity);
    }
  }

  /**
   * The free flow with nested modules run as their parts. A module bears an uneven supply that would jam those or
   * mix their items up, so then the flow stands as it is.
   */
  private *ofInnerParts(flow: Flow, allowance: Allowance): Work<Flow> {
    const count = innerPartCount(this.free.sim, this.parts, allowance.parts);
    if (count === 0 || count > allowance.parts) return flow;
    allowance.parts -= count;
    const trial = new OpenedTrial(this.rules, this.parts);
    const opened = yield* openedFlow(trial);
    const hasStopped = (rate: number, port: number): boolean =>
      rate === 0 && flow.taken[port] > 0 && trial.firstTicks[port] > 0;
    // Otherwise a Sink that has stopped only caught the first few items.
    const backsUp = opened.given.some((rate, port) => rate < 0.99 * flow.given[port]);
    const jams = backsUp && (total(opened.taken) === 0 || opened.taken.some(hasStopped));
    const differs = opened.taken.some((rate, port) => Math.abs(rate - flow.taken[port]) > 0.01 * rate);
    const isUnsettled = opened.drifts || (opened.piling && !differs);
    if (jams || isUnsettled || trial.hasStrays || this.hasStrays(trial)) return flow;
    this.learnFrom(trial);
    return opened;
  }

  private hasStrays(trial: Trial): boolean {
    const isStray = (item: number, port: number): boolean =>
      item !== 0 && this.items[port] !== 0 && item !== this.items[port];
    return trial.itemsTaken().some(isStray) || trial.mixedSink() !== undefined;
  }

  /** The flow with some ports changed. There is none if a Sink then takes a wrong item, as an output never does. */
  private *tryChanged(changes: Changes, trickle?: Trickle): Work<Flow[]> {
    const trial = new Trial(this.rules, this.parts, changes);
    const flow = yield* hinderedFlow(trial, trickle);
    if (this.hasStrays(trial)) return [];
    this.learnFrom(trial);
    return [flow];
  }

  /** The flow with only some of the Sources, or of the Sinks, open. */
  private tryWith(ports: readonly Placement[], open: readonly number[]): Work<Flow[]> {
    return this.tryChanged(new Map(shutting(ports, open)));
  }

  /** Where Sinks were tried several at a time, the others may have left nothing for one that an item can reach. */
  private presumeItems(bills: readonly Bill[]): void {
    const slowest = Math.max(0, ...this.delays.filter(Number.isFinite));
    for (const port of this.sinks.keys()) {
      const items = new Set(
        bills.filter(({ yields }) => yields[0]?.port === port).map(({ item = 0 }) => item),
      );
      if (this.items[port] || items.size !== 1) continue;
      [this.items[port]] = items;
      this.delays[port] = slowest;
    }
  }

  private *traced(flows: Flow[]): Work<Section> {
    const { sources, sinks, rules, items } = this;
    const { bills = [], capacities } = this.tracing;
    for (const open of openSources(bills, sources.length))
      flows.push(...(yield* this.tryWith(sources, open)));
    const ways = singleWays(bills, sinks.length);
    for (const way of ways ?? [])
      flows.push(
        ...(yield* this.tryChanged(
          new Map([...shutting(sources, way.sources), ...shutting(sinks, way.sinks)]),
        )),
      );
    const hasEachTap = ways !== undefined;
    if (sinks.length > MOST_TURNS) this.presumeItems(bills);
    const fitting = (): Bill[] =>
      bills.filter(({ item, yields }) => yields.every(({ port }) => items[port] === item));
    const section = tracedSection(fitting(), capacities, { flows, hasEachTap });
    const trickle = trickleFor(section, sampleTicks(rules));
    const [short] = trickle ? yield* this.tryChanged(new Map(), trickle) : [];
    const rate = drainRateFor(section, sampleTicks(rules));
    const drain = (sink: Placement, port: number): [Placement, Placement | undefined] => [
      sink,
      rate && items[port] ? drainOn(rules, sink, rules.items[items[port]], rate) : undefined,
    ];
    const [backedUp] = rate ? yield* this.tryChanged(new Map(sinks.map(drain))) : [];
    return short || backedUp
      ? tracedSection(fitting(), capacities, { flows, hasEachTap, short, backedUp })
      : section;
  }

  private *measured(flows: Flow[]): Work<Section> {
    const { sources } = this;
    const primers: number[] = [];
    for (const open of openSources(undefined, sources.length)) {
      const shut = [...sources.keys()].filter((port) => !open.includes(port));
      for (const flow of yield* this.tryWith(sources, open)) {
        flows.push(flow);
        if (shut.length === 1 && total(flow.taken) === 0) primers.push(...shut);
      }
    }
    for (const port of primers)
      flows.push(
        ...(yield* this.tryChanged(new Map([[sources[port], { ...sources[port], limit: PRIMING_ITEMS }]]))),
      );
    const items = this.items.map((item) => this.rules.items[item]);
    return measuredSection(flows, primers, items);
  }

  private faultOf({ given, totals, piling }: Flow, stopped: readonly number[]): ModuleError | undefined {
    const { free, limits } = this;
    const dry = limits.findIndex(
      (limit, port) => limit < Infinity && (given[port] > 0 || totals[port] > limit),
    );
    if (dry >= 0) {
      const message = `This Source runs dry after ${limits[dry]} ${this.sources[dry].item}. Take away its limit.`;
      return failure('runs_dry', message, this.sources[dry]);
    }
    const fault = innerFault(free) ?? free.mixedSink();
    if (fault) return fault;
    if (stopped.length > 0) return jamBefore(free, this.tracing, free.sinks[stopped[0]]);
    return piling ? pileOf(free, piling) : undefined;
  }

  /** A flow in which the ports that have stopped pass what they did on average until then. */
  private beforeStopping(flow: Flow): Flow {
    const averages = flow.totals.map((count, port) => count && (count * MINUTE) / flow.lastTicks[port]);
    return {
      ...flow,
      exact: false,
      given: flow.given.map((rate, port) => rate || averages[port]),
      taken: flow.taken.map((rate, port) => rate || averages[flow.given.length + port]),
    };
  }

  /** A route that ends where its parts jam or run dry. */
  private mortal(route: Route, { given, lastTicks }: Flow, stopped: readonly number[]): Route {
    const minutes = [
      ...route.needs.map(
        ({ taps }) =>
          total(taps.map(({ port }) => this.limits[port])) / total(taps.map(({ port }) => given[port])),
      ),
      ...route.yields
        .filter(({ port }) => stopped.includes(port))
        .map(({ port }) => lastTicks[given.length + port] / MINUTE),
    ];
    const least = Math.min(...minutes);
    return least < Infinity ? { ...route, lifetime: Math.floor(least * route.steady + 1e-6) } : route;
  }
}

/** Tries joined parts with their ports free, blocked, starved and short, and makes a section of what they did. */
export const surveySection = (
  rules: Rules,
  parts: readonly Placement[],
  allowance: Allowance,
): Work<Findings> => new SectionSurvey(rules, parts).survey(allowance);
