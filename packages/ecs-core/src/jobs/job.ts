import { type Component, component } from '../components/component.ts';
import { type Field, f32, obj, str, u32 } from '../components/fields.ts';
import type { Entity } from '../entities/entity-table.ts';
import { type Plugin, system } from '../schedule/system.ts';
import { type EventType, event } from '../state/events.ts';
import type { World } from '../world.ts';

/** Where a job stands. */
export type JobStatus = 'running' | 'done' | 'failed' | 'cancelled';

/** A resumable algorithm. Its `State` is plain data, so that a snapshot can be taken halfway. */
export interface JobSteps<Input, State, Result> {
  /** The budget of a job that doesn't give its own. */
  readonly stepsPerTick: number;
  /** Makes the state that the work begins with. */
  start(input: Input): State;
  /** Does at most `steps` steps, and returns true once nothing is left to do. */
  advance(state: State, steps: number): boolean;
  /** From 0 to 1. */
  progress(state: State): number;
  /** Makes the result, once nothing is left to do. */
  finish(state: State): Result;
}

/** @hidden */
type Optional<Value> = Field<Value | undefined, (Value | undefined)[]>;

/** @hidden */
type JobSchema<Input, Result> = {
  /** What the job is to work on. */
  input: Optional<Input>;
  /** Its budget; by default, that of its kind. */
  stepsPerTick: Field<number, Uint32Array>;
  /** `running`, the default, until it is done, fails or is cancelled. */
  status: Field<JobStatus, JobStatus[]>;
  /** From 0, the default, to 1. */
  progress: Field<number, Float32Array>;
  /** The algorithm's own, while it runs. */
  state: Optional<unknown>;
  /** What it made, once it is done. */
  result: Optional<Result>;
  /** Why a job failed. */
  error: Field<string, string[]>;
};

/** A kind of job, and the component that makes an entity one: `world.spawn(Parse({ input }))`. */
export interface Job<Input, Result> extends Component<JobSchema<Input, Result>> {
  /** Advances these jobs, in the `preUpdate` stage. */
  readonly plugin: Plugin;
  /** Carries each entity whose job is done or has failed. */
  readonly Ended: EventType<Entity>;
  /** Does the whole job at once, without a world. */
  run(input: Input): Result;
  /** Stops a running job and frees its state. Despawning its entity does too. */
  cancel(world: World, entity: Entity): void;
}

/** The largest budget that V8 keeps as a small integer. */
const UNLIMITED = 2 ** 30 - 1;

/** Defines a kind of long work, which advances by a budget of steps in each tick. */
export function job<Input, State, Result>(
  name: string,
  steps: JobSteps<Input, State, Result>,
): Job<Input, Result> {
  const schema: JobSchema<Input, Result> = {
    input: obj<Input>(),
    stepsPerTick: u32(steps.stepsPerTick),
    status: str('running') as Field<JobStatus, JobStatus[]>,
    progress: f32,
    state: obj<unknown>(),
    result: obj<Result>(),
    error: str,
  };
  const Work = component(name, schema, { system: name, plugin: `${name}.plugin` });
  const Ended = event<Entity>(`${name}.Ended`);

  const advance = system(
    name,
    (world) => {
      const jobs = world.store(Work);
      for (const entity of world.query(Work)) {
        if (jobs.status[entity] !== 'running') continue;
        try {
          jobs.state[entity] ??= steps.start(jobs.input[entity] as Input);
          const state = jobs.state[entity] as State;
          if (!steps.advance(state, Math.min(jobs.stepsPerTick[entity], UNLIMITED))) {
            jobs.progress[entity] = steps.progress(state);
            continue;
          }
          jobs.result[entity] = steps.finish(state);
          jobs.status[entity] = 'done';
          jobs.progress[entity] = 1;
        } catch (error) {
          jobs.status[entity] = 'failed';
          jobs.error[entity] = error instanceof Error ? error.message : String(error);
        }
        jobs.state[entity] = undefined;
        world.emit(Ended, entity);
      }
    },
    { stage: 'preUpdate' },
  );

  return Object.assign(Work, {
    Ended,
    plugin: { name: `${name} jobs`, components: [Work], systems: [advance] },
    run(input: Input): Result {
      const state = steps.start(input);
      while (!steps.advance(state, UNLIMITED));
      return steps.finish(state);
    },
    cancel(world: World, entity: Entity): void {
      if (world.get(entity, Work).status !== 'running') return;
      world.set(entity, Work, { status: 'cancelled', state: undefined });
    },
  });
}
