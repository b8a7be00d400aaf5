import type { Rules } from '../catalogue/rules.ts';
import type { ModuleDefinition, ModuleOutput, ModulePort } from './definition.ts';

// A module repeats its measured run. Within a cycle, each input is used evenly from the first tick, and each
// output is made evenly from its delay to the last tick.

/** A port, with the id of its item. */
interface Flow {
  readonly item: number;
  readonly count: number;
  readonly delayTicks: number;
  readonly burst: number;
}

/** One tick of a cycle, and the way to the next on which something happens. */
interface Step {
  step: number;
  readonly used: number[];
  readonly made: number[];
  next: number;
  waitTicks: number;
}

/** A definition's timing, copied out of its frozen arrays, which are several times slower to read. */
export class Cycle {
  readonly definition: ModuleDefinition;
  readonly inputs: Flow[];
  readonly outputs: Flow[];
  readonly ticks: number;
  private readonly current: Step;

  constructor(definition: ModuleDefinition, rules: Rules) {
    const flow = ({ item, count, delayTicks = 0, burst = 0 }: ModulePort & Partial<ModuleOutput>): Flow => ({
      item: rules.itemIds.get(item) as number,
      count,
      delayTicks,
      burst,
    });
    this.definition = definition;
    this.inputs = definition.inputs.map(flow);
    this.outputs = definition.outputs.map(flow);
    this.ticks = definition.durationTicks;
    const zeros = (flows: Flow[]): number[] => flows.map(() => 0);
    this.current = { step: -1, used: zeros(this.inputs), made: zeros(this.outputs), next: 0, waitTicks: 0 };
  }

  /** What each input gives up and each output gains on a step. It holds until the next call. */
  at(step: number): Step {
    const { current } = this;
    if (current.step === step) return current;
    const { used, made } = current;
    for (let i = 0; i < used.length; i++) used[i] = this.usedBy(i, step) - this.usedBy(i, step - 1);
    for (let i = 0; i < made.length; i++) made[i] = this.madeBy(i, step) - this.madeBy(i, step - 1);
    const from = step === this.ticks ? 0 : step;
    current.step = step;
    current.next = this.after(from);
    current.waitTicks = current.next - from;
    return current;
  }

  /** The first step after `step` on which an item is used or made. The last step of a cycle always is one. */
  after(step: number): number {
    const { inputs, outputs, ticks } = this;
    let next = ticks;
    for (let i = 0; i < inputs.length; i++) {
      const { count } = inputs[i];
      if (count > 0) next = Math.min(next, Math.floor((this.usedBy(i, step) * ticks) / count) + 1);
    }
    for (let i = 0; i < outputs.length; i++) {
      const { count, delayTicks, burst } = outputs[i];
      const wanted = this.madeBy(i, step) + 1;
      next = Math.min(next, delayTicks + Math.ceil((wanted * (ticks - delayTicks)) / (count - burst)));
    }
    return next;
  }

  private usedBy(port: number, step: number): number {
    return Math.ceil((this.inputs[port].count * step) / this.ticks);
  }

  private madeBy(port: number, step: number): number {
    const { count, delayTicks, burst } = this.outputs[port];
    if (step === this.ticks) return count;
    return step <= delayTicks
      ? 0
      : Math.floor(((count - burst) * (step - delayTicks)) / (this.ticks - delayTicks));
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
