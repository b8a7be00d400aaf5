import { createWorld, type Entity } from '@tickwork/ecs-core';
import { build } from '../actions/edits.ts';
import type { Placement } from '../actions/placement.ts';
import type { KindName, RecipeRule, Rules } from '../catalogue/rules.ts';
import { resetState } from '../structures/components.ts';
import { itemOf, otherItemIn, passedBy } from '../structures/ends.ts';
import { recipeOf } from '../structures/machines.ts';
import { stepsDone } from '../structures/module.ts';
import { Sim } from '../tick/sim.ts';
import { failure, type ModuleError } from './errors.ts';

/** Long work, which yields how many steps it has just taken. A step is a tick of a hundred structures. */
export type Work<Result> = Generator<number, Result>;

export type Changes = ReadonlyMap<Placement, Placement | undefined>;

/** The most steps between two yields. */
const STRIDE = 400;

export const kindNamed = ({ catalogue }: Rules, { type }: Placement): KindName =>
  catalogue.structures[type].kind;

/** The recipe of a furnace or an assembler, if the structure is one and has one. */
export function recipeIn(sim: Sim, entity: Entity): RecipeRule | undefined {
  const { kind } = sim.typeOf(entity);
  return kind === 'furnace' || kind === 'assembler' ? sim.rules.recipes[recipeOf(sim, entity)] : undefined;
}

export function emptySim(rules: Rules): Sim {
  const world = createWorld();
  resetState(world, rules);
  return new Sim(world, rules, { count: 0 });
}

/** Checked parts, built in a world of their own. */
export class Trial {
  readonly sim: Sim;
  /** In the order of the parts. A Sink that was left out is 0 in `sinks`. */
  readonly entities: Entity[] = [];
  readonly sources: Entity[] = [];
  readonly sinks: Entity[] = [];
  /** For each Sink, the tick on which its first item came, or 0. */
  readonly firstTicks: number[] = [];
  private waiting: number[] = [];

  /** `changed` holds what stands in place of some of the parts, if anything does. */
  constructor(rules: Rules, parts: readonly Placement[], changed: Changes = new Map()) {
    this.sim = emptySim(rules);
    this.add(parts, changed);
  }

  *run(ticks: number): Work<void> {
    const stepsPerTick = Math.ceil(this.entities.length / 100);
    for (let left = ticks; left > 0; ) {
      const stride = Math.min(left, Math.ceil(STRIDE / stepsPerTick));
      this.advance(stride);
      left -= stride;
      yield stride * stepsPerTick;
    }
  }

  /** How many items each Source has given, and then how many each Sink, or the module in its place, has taken. */
  passed(): number[] {
    const { sim } = this;
    const taken = (entity: Entity): number =>
      this.isSink(entity) ? passedBy(sim, entity) : entity && stepsDone(sim, entity, () => 1);
    return [...this.sources.map((entity) => passedBy(sim, entity)), ...this.sinks.map(taken)];
  }

  /** The first item that each Sink took, or 0. */
  itemsTaken(): number[] {
    return this.sinks.map((entity) => (this.isSink(entity) ? itemOf(this.sim, entity) : 0));
  }

  /** The error for the first Sink that has taken two kinds of item, if there is one. */
  mixedSink(): ModuleError | undefined {
    const { sim } = this;
    const sink = this.sinks.find((entity) => this.isSink(entity) && otherItemIn(sim, entity));
    if (!sink) return undefined;
    const names = `${sim.rules.items[itemOf(sim, sink)]} and ${sim.rules.items[otherItemIn(sim, sink)]}`;
    return failure('mixed_sink', `This Sink took both ${names}.`, sim.footprint(sink));
  }

  protected add(parts: readonly Placement[], changed: Changes): void {
    this.sim.world.reserve(parts.length);
    for (const part of parts) {
      const kind = kindNamed(this.sim.rules, part);
      const built = changed.has(part) ? changed.get(part) : part;
      const entity = built ? this.build(built) : 0;
      if (kind === 'source') this.sources.push(entity);
      if (kind !== 'sink') continue;
      if (this.isSink(entity)) this.waiting.push(this.sinks.length);
      this.sinks.push(entity);
      this.firstTicks.push(0);
    }
  }

  protected build(part: Placement): Entity {
    const entity = build(this.sim, part);
    this.entities.push(entity);
    return entity;
  }

  private isSink(entity: Entity): boolean {
    return this.sim.typeOf(entity).kind === 'sink';
  }

  private advance(ticks: number): void {
    const { sim, sinks, firstTicks } = this;
    const hasTaken = (i: number): boolean => passedBy(sim, sinks[i]) > 0;
    let left = ticks;
    for (; left > 0 && this.waiting.length > 0; left--) {
      sim.advance(1);
      if (!this.waiting.some(hasTaken)) continue;
      for (const i of this.waiting.filter(hasTaken)) firstTicks[i] = sim.state.ticks;
      this.waiting = this.waiting.filter((i) => !hasTaken(i));
    }
    sim.advance(left);
  }
}

/** Does work all at once. */
export function finished<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
