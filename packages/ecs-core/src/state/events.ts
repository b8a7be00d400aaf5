/** A kind of event, whose instances carry a `Value`. */
export interface EventType<Value = void> {
  /** The name that snapshots and replays know it by. */
  readonly eventName: string;
  /** Carries the type; absent at run time. */
  readonly value?: Value;
}

/** Defines a kind of event. Its values are plain data. */
export function event<Value = void>(name: string): EventType<Value> {
  return { eventName: name };
}

/** Events that one system emitted in one tick. `system` is empty for those from outside, ahead of the tick. @hidden */
export interface EventRun {
  tick: number;
  system: string;
  values: unknown[];
}

const NONE: readonly never[] = Object.freeze([]);

/** Keeps the events of this tick and the last. Readers need no cursor: their place in the schedule is one. */
export class EventLog {
  byName = new Map<string, EventRun[]>();

  emit(name: string, value: unknown, tick: number, system: string): void {
    const runs = this.byName.get(name) ?? [];
    const last = runs.at(-1);
    if (last?.tick === tick && last.system === system) last.values.push(value);
    else this.byName.set(name, [...runs, { tick, system, values: [value] }]);
  }

  /** Everything emitted since the turn of `reader` in the last tick; without a reader, the whole log. */
  read(name: string, tick: number, reader: string, turns: ReadonlyMap<string, number>): readonly unknown[] {
    const runs = this.byName.get(name);
    if (!runs) return NONE;
    const turn = turns.get(reader);
    return runs.flatMap((run) => {
      if (turn === undefined) return run.values;
      const emittedEarlierInSchedule = (turns.get(run.system) ?? -1) < turn;
      return emittedEarlierInSchedule === (run.tick === tick) ? run.values : [];
    });
  }

  dropBefore(tick: number): void {
    for (const [name, runs] of this.byName) {
      while (runs.length > 0 && runs[0].tick < tick) runs.shift();
      if (runs.length === 0) this.byName.delete(name);
    }
  }
}
