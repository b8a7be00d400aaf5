import { type Snapshot, snapshot, type World } from '@tickwork/ecs-core';
import { addedFields, firstDifference, hashKnownParts } from '@tickwork/ecs-core/inspect';
import { withState } from '../game/launch.ts';
import { EDITION, partsAfter } from './editions.ts';
import type { Hashes, Recording } from './recording.ts';

/** What the engine that made a recording knew of. */
export type Known = Pick<Recording, 'edition' | 'addedFields'>;

export const knownTo = (...worlds: World[]): Known => ({
  edition: EDITION,
  addedFields: [...new Set(worlds.flatMap(addedFields))],
});

/** Half of each hash is plenty to notice a difference, and halves the file. */
export function hashesOf(world: World, known?: Known): Hashes {
  const counts = (field: string): boolean => known?.addedFields.includes(field) ?? true;
  const { ticks: _, ...parts } = hashKnownParts(withState(world), counts);
  for (const name in parts) parts[name] = parts[name].slice(8);
  return parts;
}

export function differingParts(expected: Hashes, actual: Hashes, edition = EDITION): string[] {
  const unknown = partsAfter(edition).filter((name) => !(name in expected));
  return Object.keys({ ...expected, ...actual }).filter(
    (name) => expected[name] !== actual[name] && !unknown.includes(name),
  );
}

export const stateOf = (world: World): Snapshot => snapshot(withState(world));

/** Such as `in component Drop: Drop.x of entity 3 is 1 in the first run and 2 in the second`. */
export function describeDifference(
  parts: readonly string[],
  first: Snapshot,
  second: Snapshot,
  names?: readonly [string, string],
): string {
  const field = firstDifference(first, second, parts, names);
  return `in ${parts.join(', ')}${field ? `: ${field}` : ''}`;
}
