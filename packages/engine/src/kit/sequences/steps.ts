import type { Entity, Ref, World } from '@tickwork/ecs-core';
import { requirePoint, shown } from '@tickwork/ecs-core/text';
import { type Color, type Point, packColor, Transform } from '@tickwork/render';
import { type Context, contextOf } from '../../game/context.ts';
import { GameState } from '../../game/launch.ts';
import { lerp } from '../../math/numbers.ts';
import { FollowPath, PathEnded } from '../paths/follow-path.ts';
import { Running } from './running.ts';
import { DONE, type Step, type Steps, step, unusedSteps } from './step.ts';
import { noProgress, type Progress, Thread } from './thread.ts';

/** Code that a step runs, with the state and the context as `update` has them. */
type Hook<State, Result> = (state: State, context: Context) => Result;

function call<State, Result>(kind: string, world: World, hook: Hook<State, Result>): Result {
  if (typeof hook !== 'function')
    throw new Error(`${kind} takes a function of the state and the context, not ${shown(hook)}.`);
  return hook(world.resource(GameState) as State, world.derived(contextOf));
}

export function requireTicks(kind: string, ticks: number): void {
  if (!(typeof ticks === 'number' && ticks >= 0))
    throw new Error(`${kind} takes 0 ticks or more, not ${shown(ticks)}.`);
}

/** A step that waits for so many ticks. */
export function wait(ticks: number): Step {
  requireTicks('wait', ticks);
  return step<{ elapsed: number }>('wait', (_, memory) => {
    memory.elapsed = (memory.elapsed ?? -1) + 1;
    return memory.elapsed >= ticks ? DONE : undefined;
  });
}

/** A step that reads or changes the game, once, and gives a copy of what its function returns. */
export function act<State, Result>(action: Hook<State, Result>): Step<Result> {
  return step('act', ({ world }) => ({ result: call('act', world, action) }));
}

/** A step that waits until its function returns something truthy, and gives a copy of that. */
export function waitUntil<State, Result>(holds: Hook<State, Result>): Step<NonNullable<Result>> {
  return step('waitUntil', ({ world }) => {
    const result = call('waitUntil', world, holds);
    return result ? { result } : undefined;
  });
}

/** A step that starts a tween, a timer or another sequence, and waits until that entity is gone. */
export function perform<State>(begin: Hook<State, Entity>): Step {
  return step<{ work: Ref }>('perform', ({ world }, memory) => {
    if (memory.work === undefined) {
      const entity = call('perform', world, begin);
      if (typeof entity !== 'number')
        throw new Error(`perform's function must return an entity, not ${shown(entity)}.`);
      memory.work = world.ref(entity);
    }
    return world.deref(memory.work) ? undefined : DONE;
  });
}

/** A step that does several steps, or runs of steps, at once, and waits for them all. */
export function together(...parts: readonly Steps<unknown>[]): Step {
  for (const part of parts) unusedSteps.now?.delete(part as Step<unknown>);
  let threads: Thread[] | undefined;
  return step<{ parts: Progress[] }>('together', (scope, memory) => {
    const progress = parts.map((_, i) => memory.parts?.[i] ?? noProgress());
    memory.parts = progress;
    if (threads?.[0]?.progress !== progress[0])
      threads = parts.map((part, i) => new Thread(part, progress[i]));
    return (threads ?? []).map((thread) => thread.advance(scope)).every(Boolean) ? DONE : undefined;
  });
}

/** A point, a path, or none. */
type Route = Point | readonly Point[] | undefined;

/**
 * A step that takes an entity to a point or along a path, or along the one that a function finds. It gives whether
 * the entity arrived, which it doesn't if it is gone or held up, or if there is no path.
 */
export function walk<State>(
  walker: Entity | Ref,
  to: Route | Hook<State, Route>,
  {
    speed = 60,
  }: {
    /** Units a second. */
    readonly speed?: number;
  } = {},
): Step<boolean> {
  if (typeof walker !== 'number') throw new Error(`walk takes an entity first, not ${shown(walker)}.`);
  if (!(speed > 0)) throw new Error(`walk takes a speed above 0, not ${shown(speed)}.`);
  return step<{ walker: Ref }, boolean>('walk', ({ world }, memory) => {
    const begun = memory.walker !== undefined;
    memory.walker ??= world.alive(walker as Entity) ? world.ref(walker as Entity) : (walker as Ref);
    const entity = world.deref(memory.walker);
    if (!entity) return { result: false };
    if (begun) {
      if (world.has(entity, FollowPath)) return undefined;
      return { result: world.read(PathEnded).some((end) => end.entity === entity && end.arrived) };
    }
    const route = typeof to === 'function' ? call('walk', world, to) : to;
    if (!route) return { result: false };
    const path = (Array.isArray(route) && typeof route[0] !== 'number' ? route : [route]) as Point[];
    for (const point of path) requirePoint('walk', point);
    if (!world.has(entity, Transform)) throw new Error(`Entity ${entity} needs a Transform to walk.`);
    world.add(entity, FollowPath({ path: path.map(([x, y]) => [x, y]), speed }));
    return undefined;
  });
}

function fade(kind: string, to: number, ticks: number, color?: Color): Step {
  requireTicks(kind, ticks);
  return step<{ from: number; elapsed: number }>(kind, ({ world, entity }, memory) => {
    const { cover, coverColor } = world.store(Running);
    if (color !== undefined) coverColor[entity] = packColor(color);
    memory.from ??= to === 0 ? cover[entity] || 1 : cover[entity];
    memory.elapsed = (memory.elapsed ?? -1) + 1;
    const done = memory.elapsed >= ticks;
    cover[entity] = done ? to : lerp(memory.from, to, memory.elapsed / ticks);
    return done ? DONE : undefined;
  });
}

/** A step that fades the world out. It stays so until `fadeIn`, or the end of the sequence. */
export const fadeOut = (ticks = 30, color: Color = 'black'): Step => fade('fadeOut', 1, ticks, color);

/** A step that fades the world in: from where `fadeOut` left it, or else from black. */
export const fadeIn = (ticks = 30): Step => fade('fadeIn', 0, ticks);
