import type { Entity } from '@tickwork/engine';
import type { Mirror, Running, Simulated } from '../simulation.ts';

const SPAN = 2 ** 24;

/** Two entities as one number, the lower first. */
export const pairOf = (a: Entity, b: Entity): number => Math.min(a, b) * SPAN + Math.max(a, b);
export const firstOf = (pair: number): Entity => Math.floor(pair / SPAN);
export const secondOf = (pair: number): Entity => pair % SPAN;

/** Notes that two colliders have come near each other, or parted. The lower entity's is kept first. */
export function noteNearness(
  { owners, near, unsettled }: Simulated,
  one: number,
  other: number,
  isNear: boolean,
): void {
  const a = owners.get(one);
  const b = owners.get(other);
  if (a === undefined || b === undefined) return;
  const pair = pairOf(a, b);
  const first = a < b ? one : other;
  const second = a < b ? other : one;
  const colliders = near.get(pair) ?? [];
  const index = colliders.findIndex(
    (handle, i) => i % 2 === 0 && handle === first && colliders[i + 1] === second,
  );
  if (isNear && index < 0) colliders.push(first, second);
  else if (!isNear && index >= 0) colliders.splice(index, 2);
  if (colliders.length > 0) near.set(pair, colliders);
  else near.delete(pair);
  unsettled.add(pair);
}

/** Call it before a body's colliders are removed. */
export function forgetColliders(simulation: Running, { colliders }: Mirror): void {
  const { narrowPhase } = simulation.space;
  for (const handle of colliders) {
    const part = (other: number): void => noteNearness(simulation, handle, other, false);
    narrowPhase.contact_pairs_with(handle, part);
    narrowPhase.intersection_pairs_with(handle, part);
    simulation.owners.delete(handle);
    simulation.ledges.delete(handle);
  }
}
