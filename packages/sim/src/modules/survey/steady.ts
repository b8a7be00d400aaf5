import type { Entity } from '@tickwork/ecs-core';
import { contentsOf } from '../../actions/edits.ts';
import type { Items } from '../../catalogue/catalogue.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { stockChest } from '../../structures/chest.ts';
import { allowOneMore } from '../../structures/ends.ts';
import { moduleState } from '../../structures/module.ts';
import type { Sim } from '../../tick/sim.ts';
import { addCounts, leastMultiple, MINUTE, total } from '../plan.ts';
import { recipeIn, type Trial, type Work } from '../trial.ts';
import { Samples } from './samples.ts';

const HOUR = 60 * MINUTE;
/** A flow that never repeats exactly is averaged for at least this long, until two means agree this well. */
const AVERAGING_TICKS = 16 * MINUTE;
const AGREEMENT = 0.002;
/** A chest whose count changes by no more than this, in a flow that doesn't repeat, only wavers. */
const WAVERING = 4;

/** What a trial's ports pass in a minute once it is steady. */
export interface Flow {
  readonly given: readonly number[];
  readonly taken: readonly number[];
  /** Whether its whole state repeats, so that the rates are exact. */
  readonly exact: boolean;
  /** For each port, Sources first, how many items it passed, and by which tick, with the time that was skipped. */
  readonly totals: readonly number[];
  readonly lastTicks: readonly number[];
  /** The item that was still piling up when time ran out, if one was. */
  readonly piling?: string;
  /** Whether chests were still filling or emptying then, so that the rates may yet change by much. */
  readonly drifts: boolean;
}

/** Sources that give one item in every so many samples. */
export interface Trickle {
  readonly sources: readonly number[];
  readonly everySamples: number;
}

/** The ticks between samples: a multiple of every belt's beat, so that each finds the belts in the same phase. */
export function sampleTicks({ beats }: Rules): number {
  const common = beats.reduce((multiple, ticks) => Math.min(leastMultiple(multiple, ticks), HOUR), 1);
  return common > 4096 ? 384 : common * Math.ceil(384 / common);
}

function longestWait(sim: Sim, entity: Entity): number {
  const { kind, ticks, speedPercent } = sim.typeOf(entity);
  if (kind === 'module')
    return Math.max(0, ...moduleState(sim, entity).definition.outputs.map(({ delayTicks }) => delayTicks));
  const recipe = recipeIn(sim, entity);
  return recipe ? (recipe.ticks * 100) / speedPercent : ticks;
}

/** Lets chests go on filling or emptying as they just did, until shortly before the first of them is full or runs out. Returns how many times over. */
function skipAhead(sim: Sim, chests: readonly Entity[], changes: readonly Items[]): number {
  let times = Infinity;
  for (const [i, chest] of chests.entries()) {
    const contents = contentsOf(sim, chest);
    const growth = total(Object.values(changes[i]));
    const room = sim.typeOf(chest).capacity - total(Object.values(contents));
    if (growth > 0) times = Math.min(times, room / growth);
    for (const [item, change] of Object.entries(changes[i]))
      if (change < 0) times = Math.min(times, (contents[item] ?? 0) / -change);
  }
  const skipped = Math.max(0, Math.floor(times) - 1);
  for (const [i, chest] of chests.entries()) {
    for (const [item, change] of Object.entries(changes[i]).sort((a, b) => a[1] - b[1]))
      stockChest(sim, chest, item, change * skipped);
  }
  return skipped;
}

/** Runs a trial until its flow is steady. */
class Settling {
  private readonly trial: Trial;
  private readonly trickle: Trickle | undefined;
  private readonly intervalTicks: number;
  private readonly lastTicks: number[];
  private samples: Samples;
  private skippedTicks = 0;
  private readonly skippedItems: number[];

  constructor(trial: Trial, trickle: Trickle | undefined) {
    this.trial = trial;
    this.trickle = trickle;
    this.intervalTicks = sampleTicks(trial.sim.rules);
    this.lastTicks = [...trial.sources, ...trial.sinks].map(() => 0);
    this.skippedItems = [...this.lastTicks];
    this.samples = new Samples(trial, this.intervalTicks);
  }

  *settle(leastTicks: number, mostTicks: number): Work<Flow> {
    const { sim, entities } = this.trial;
    let earlier: number[] | undefined;
    let wanted = 32 * (this.trickle?.everySamples ?? 1);
    for (;;) {
      yield* this.sample(wanted - this.samples.length);
      const { samples } = this;
      const wait = entities.reduce((most, entity) => Math.max(most, longestWait(sim, entity)), 0);
      const averagingTicks = Math.max(AVERAGING_TICKS, 16 * Math.min(wait, HOUR));
      const period = samples.period();
      const rates = period ? samples.exactRates(period) : samples.meanRates();
      const rising = samples.lastRise > samples.length / 2;
      const averaged = samples.length * this.intervalTicks >= averagingTicks && this.agree(rates, earlier);
      const steady = sim.state.ticks >= leastTicks && (period > 0 || (averaged && !rising));
      const drifting = steady ? yield* this.driftOfChests(period) : undefined;
      if ((steady && !drifting) || sim.state.ticks >= Math.max(mostTicks, 2 * averagingTicks)) {
        const { length } = this.trial.sources;
        const stillRising = samples.lastRise > samples.length * 0.9;
        return {
          given: rates.slice(0, length),
          taken: rates.slice(length),
          exact: period > 0,
          totals: this.trial.passed().map((count, port) => count + this.skippedItems[port]),
          lastTicks: this.lastTicks,
          drifts: drifting !== undefined,
          piling: drifting ?? (stillRising ? sim.rules.items[samples.risingItem] : undefined),
        };
      }
      earlier = rates;
      wanted = Math.ceil(wanted * 1.5);
      if (!drifting) continue;
      this.samples = new Samples(this.trial, this.intervalTicks);
      earlier = undefined;
      wanted = 32 * (this.trickle?.everySamples ?? 1);
    }
  }

  private agree(rates: readonly number[], earlier: readonly number[] | undefined): boolean {
    const oneItem = MINUTE / (this.samples.length * this.intervalTicks);
    return (
      earlier !== undefined &&
      rates.every((rate, port) => Math.abs(rate - earlier[port]) <= Math.max(oneItem, AGREEMENT * rate))
    );
  }

  private *sample(count: number): Work<void> {
    const { trial, trickle, samples, intervalTicks } = this;
    const { sim } = trial;
    for (let i = 0; i < count; i++) {
      const phase = (sim.state.ticks / intervalTicks) % (trickle?.everySamples ?? 1);
      for (const source of trickle && phase === 0 ? trickle.sources : [])
        allowOneMore(sim, trial.sources[source]);
      yield* trial.run(intervalTicks);
      const before = samples.counts.at(-1);
      samples.take(phase);
      for (const [port, passed] of samples.counts[samples.length - 1].entries())
        if (passed > (before?.[port] ?? 0)) this.lastTicks[port] = sim.state.ticks + this.skippedTicks;
    }
  }

  /** With all else steady, finds an item that chests gain or lose, and saves the hours that this might go on for. */
  private *driftOfChests(period: number): Work<string | undefined> {
    const { sim, entities } = this.trial;
    const chests = entities.filter((entity) => sim.typeOf(entity).kind === 'chest');
    if (chests.length === 0) return undefined;
    const before = chests.map((chest) => contentsOf(sim, chest));
    const passedBefore = this.trial.passed();
    const samples = period || this.samples.length >> 1;
    yield* this.sample(samples);
    const changes = chests.map((chest, i) => {
      const change = contentsOf(sim, chest);
      addCounts(change, before[i], -1);
      const drifts = Object.entries(change).filter(([, count]) => Math.abs(count) > (period ? 0 : WAVERING));
      return Object.fromEntries(drifts);
    });
    const [item] = changes.flatMap((change) => Object.keys(change));
    const times = item ? skipAhead(sim, chests, changes) : 0;
    this.skippedTicks += times * samples * this.intervalTicks;
    for (const [port, count] of this.trial.passed().entries())
      this.skippedItems[port] += times * (count - passedBefore[port]);
    return item;
  }
}

/** The flow with all ports free, which must be right for ever. A game's own structure may count towards a late stop. */
export function freeFlow(trial: Trial): Work<Flow> {
  const hasCustom = trial.entities.some((entity) => trial.sim.typeOf(entity).kind === 'custom');
  return new Settling(trial, undefined).settle(hasCustom ? HOUR : 0, 4 * HOUR);
}

/** The flow with all ports free, of a blueprint that is known to last. Over 200 parts, it gets less than two hours. */
export const openedFlow = (trial: Trial): Work<Flow> =>
  new Settling(trial, undefined).settle(0, 2 * HOUR * Math.min(1, 200 / trial.entities.length));

/** The flow with some ports shut, or short of supply. */
export const hinderedFlow = (trial: Trial, trickle?: Trickle): Work<Flow> =>
  new Settling(trial, trickle).settle(0, HOUR / 2);
