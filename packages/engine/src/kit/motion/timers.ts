import {
  component,
  type Entity,
  type EventType,
  obj,
  type Plugin,
  str,
  system,
  u32,
  type World,
  without,
} from '@tickwork/ecs-core';
import { requirePlugin } from '../require-plugin.ts';
import { Paused } from '../scenes.ts';

const Timer = /* @__PURE__ */ component('Timer', {
  ticksLeft: u32,
  periodTicks: u32,
  event: str,
  value: /* @__PURE__ */ obj<unknown>(),
});

const TIMERS = { system: 'timers', plugin: 'timers()' };

/** Despawns its entity after so many ticks. */
export const Lifetime = /* @__PURE__ */ component(
  'Lifetime',
  {
    /** How many it has left. */
    ticks: u32,
  },
  TIMERS,
);

/** An event's value, which may be left out if the event carries none. */
type Payload<Value> = undefined extends Value ? [NoInfer<Value>?] : [NoInfer<Value>];

function start(world: World, ticks: number, repeats: boolean, event: string, value: unknown): Entity {
  requirePlugin(world, TIMERS);
  if (typeof event !== 'string')
    throw new Error('A timer takes an event from event(), since a callback could not be kept in a snapshot.');
  if (!(ticks >= 0)) throw new Error(`A timer needs 0 ticks or more, not ${ticks}.`);
  if (ticks >= 2 ** 32) throw new Error(`A timer can't count as far as ${ticks} ticks.`);
  const ticksLeft = Math.max(ticks, 1);
  return world.spawn(Timer({ ticksLeft, periodTicks: repeats ? ticksLeft : 0, event, value }));
}

/** Emits an event once, after so many ticks. Despawn the timer that it returns to cancel. */
export function after<Value>(
  world: World,
  ticks: number,
  event: EventType<Value>,
  ...[value]: Payload<Value>
): Entity {
  return start(world, ticks, false, event.eventName, value);
}

/** Emits an event again and again. Despawn the timer that it returns to stop. */
export function every<Value>(
  world: World,
  ticks: number,
  event: EventType<Value>,
  ...[value]: Payload<Value>
): Entity {
  return start(world, ticks, true, event.eventName, value);
}

function countDown(world: World): void {
  const timer = world.store(Timer);
  for (const entity of world.query(Timer, without(Paused))) {
    if (--timer.ticksLeft[entity] > 0) continue;
    world.emit<unknown>({ eventName: timer.event[entity] }, timer.value[entity]);
    timer.ticksLeft[entity] = timer.periodTicks[entity];
    if (timer.periodTicks[entity] === 0) world.despawn(entity);
  }
  const { ticks } = world.store(Lifetime);
  for (const entity of world.query(Lifetime, without(Paused)))
    if (ticks[entity]-- <= 1) world.despawn(entity);
}

/** Runs `after`, `every` and `Lifetime`. */
export const timers = (): Plugin => ({
  name: 'timers',
  systems: [system('timers', countDown, { stage: 'preUpdate' })],
});
