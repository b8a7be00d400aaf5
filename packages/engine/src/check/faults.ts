import type { World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { Transform } from '@tickwork/render';
import { attempt as attemptPlay } from '../replay/play.ts';

/** What a check has found. */
export class Fault extends Error {}

/** Runs a game's code, and turns what it throws into a fault. */
export const attempt = <Result>(when: string, work: () => Result): Result => attemptPlay(when, work, Fault);

export function requireNoNaN(world: World): void {
  const entities = componentsOf(world).find(({ name }) => name === Transform.componentName)?.entities;
  if (!entities) return;
  for (const [field, column] of Object.entries(world.store(Transform))) {
    const entity = entities.find((it) => Number.isNaN(column[it]));
    if (entity === undefined) continue;
    throw new Fault(
      `At tick ${world.ticks}, a NaN reached the component Transform: Transform.${field} of entity ${entity}. Look for 0 / 0, such as a direction of length 0, or for a missing value.`,
    );
  }
}

const LATER_MS = 1_234_567_891;

/** Runs `work` as if a fortnight had passed, so that a game that reads the real time comes out differently. */
export function atAnotherTime<Result>(work: () => Result): Result {
  const [RealDate, { now }] = [Date, Date];
  const later = (): number => now() + LATER_MS;
  const uptime = performance.now.bind(performance);
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [later()], newTarget),
    get: (target, key) => (key === 'now' ? later : Reflect.get(target, key)),
  });
  const own = Object.getOwnPropertyDescriptor(performance, 'now');
  performance.now = () => uptime() + LATER_MS;
  try {
    return work();
  } finally {
    globalThis.Date = RealDate;
    if (own) Object.defineProperty(performance, 'now', own);
    else Reflect.deleteProperty(performance, 'now');
  }
}
