import type { Entity } from '@tickwork/ecs-core';
import { NEXT_IN, NEXT_OUT } from '../../structures/fields.ts';
import { modulePhases } from '../../structures/module.ts';
import { SHORTS } from '../../tick/nodes.ts';
import { MINUTE } from '../plan.ts';
import type { Trial } from '../trial.ts';

/** A state has come round again once it has been seen this often. */
const REPEATS = 3;

/** Samples of a trial, taken at even intervals. Ports are numbered with the Sources first. */
export class Samples {
  /** The last sample at which more of some item was under way than ever before, and that item. */
  lastRise = 0;
  risingItem = 0;
  /** For each sample, how many items each port had passed. */
  readonly counts: number[][] = [];
  /** For each sample, a hash of all that the parts hold and do. Chests are left out, since they may drift. */
  private readonly states: number[] = [];
  private readonly highest: Float64Array;
  private readonly watched: Entity[];
  private readonly trial: Trial;
  private readonly intervalTicks: number;

  constructor(trial: Trial, intervalTicks: number) {
    const { sim, entities } = trial;
    this.trial = trial;
    this.intervalTicks = intervalTicks;
    this.highest = new Float64Array(sim.rules.items.length);
    this.watched = entities.filter((entity) => sim.typeOf(entity).kind !== 'chest');
  }

  get length(): number {
    return this.states.length;
  }

  /** `phase` stands for whatever else decides what happens next. */
  take(phase: number): void {
    const { sim } = this.trial;
    const stock = new Float64Array(this.highest.length);
    let state = phase;
    const mix = (value: number): void => {
      state = Math.imul(state ^ value, 0x9e3779b1);
      state ^= state >>> 15;
    };
    const tally = (item: number, count: number): void => {
      mix(item + (count << 13));
      if (item) stock[item] += count;
    };
    for (const entity of this.watched) {
      const kind = sim.kindOf(entity);
      const name = sim.typeOf(entity).kind;
      kind.contents(sim, entity, tally);
      if (name === 'module') modulePhases(sim, entity, mix);
      else if (name === 'splitter' || name === 'merger')
        mix(sim.shorts[entity * SHORTS + NEXT_IN] * 2 + sim.shorts[entity * SHORTS + NEXT_OUT]);
      else mix(1 + Math.round(kind.progress(sim, entity, sim.state.ticks) * 2 ** 30));
    }
    const counts = this.trial.passed();
    const before = this.counts.at(-1) ?? counts;
    for (const [port, count] of counts.entries()) mix(count - before[port]);
    this.counts.push(counts);
    this.states.push(state);
    for (let item = 1; item < stock.length; item++) {
      if (stock[item] <= this.highest[item]) continue;
      this.highest[item] = stock[item];
      this.lastRise = this.length;
      this.risingItem = item;
    }
  }

  /** After how many samples the later half repeats itself, or 0 if it doesn't. */
  period(): number {
    const states = this.states.slice(this.length >> 1);
    // For each prefix, the length of its longest proper prefix that is also its suffix.
    const borders = new Int32Array(states.length);
    for (let i = 1; i < states.length; i++) {
      let border = borders[i - 1];
      while (border > 0 && states[i] !== states[border]) border = borders[border - 1];
      borders[i] = states[i] === states[border] ? border + 1 : 0;
    }
    const period = states.length - borders[states.length - 1];
    return period * REPEATS <= states.length ? period : 0;
  }

  /** Each port's items a minute in the last period. */
  exactRates(period: number): number[] {
    const before = this.counts[this.length - 1 - period];
    const ticks = period * this.intervalTicks;
    return this.counts[this.length - 1].map((count, port) => ((count - before[port]) * MINUTE) / ticks);
  }

  /** Each port's items a minute in the later half, as the mean over many windows, which evens out bursts. */
  meanRates(): number[] {
    const window = this.length >> 2;
    return this.counts[0].map((_, port) => {
      let sum = 0;
      for (let i = this.length - window; i < this.length; i++)
        sum += this.counts[i][port] - this.counts[i - window][port];
      return (sum * MINUTE) / (window * window * this.intervalTicks);
    });
  }
}
