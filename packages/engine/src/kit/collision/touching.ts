import { type Entity, resource, type World } from '@tickwork/ecs-core';
import { Paused } from '../scenes.ts';
import { CollisionEnter, CollisionExit, CollisionStay } from './events.ts';

/** A pair is kept as one number, `a * SPAN + b` with the lower entity first. */
export const SPAN = 2 ** 24;

export const pairKey = (a: Entity, b: Entity): number => Math.min(a, b) * SPAN + Math.max(a, b);

/** The pairs that touch, in ascending order. */
const Contacts = /* @__PURE__ */ resource('Contacts', () => ({ pairs: new Float64Array(0) }));

/** Emits the events of the pairs that touch now, which may come in any order and more than once. */
export function report(world: World, found: readonly number[]): void {
  const contacts = world.resource(Contacts);
  const old = contacts.pairs;
  const sorted = new Float64Array(found).sort();
  const pairs = new Float64Array(sorted.length + old.length);
  let count = 0;
  for (let i = 0, j = 0; i < sorted.length || j < old.length; ) {
    const now = i < sorted.length ? sorted[i] : Infinity;
    const before = j < old.length ? old[j] : Infinity;
    const key = Math.min(now, before);
    const a = Math.floor(key / SPAN);
    const b = key - a * SPAN;
    while (i < sorted.length && sorted[i] === key) i++;
    if (before === key) j++;
    const waits = now !== key && (world.has(a, Paused) || world.has(b, Paused));
    if (now === key || waits) pairs[count++] = key;
    if (!waits)
      world.emit(now !== key ? CollisionExit : before === key ? CollisionStay : CollisionEnter, [a, b]);
  }
  contacts.pairs = pairs.slice(0, count);
}
