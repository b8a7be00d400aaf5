import type { World } from '../world.ts';
import { view } from './snapshot.ts';
import { hashValue } from './value-hash.ts';

const byKey = <Value>(record: Record<string, Value>): [string, Value][] =>
  Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

/** A hash for each part of the state, under keys such as `component Transform`, to find where worlds differ. */
export function hashParts(world: World): Record<string, string> {
  const state = view(world);
  const parts: Record<string, string> = {
    ticks: hashValue(state.ticks),
    random: hashValue(state.random),
    entities: hashValue([state.life, state.generations]),
    queries: hashValue(byKey(state.watches)),
  };
  for (const [name, { entities, fields }] of byKey(state.components)) {
    parts[`component ${name}`] = hashValue([entities, byKey(fields)]);
  }
  for (const [name, { value, initialHash }] of byKey(state.resources)) {
    const current = hashValue(value);
    if (current !== initialHash) parts[`resource ${name}`] = current;
  }
  for (const [name, runs] of byKey(state.events)) parts[`event ${name}`] = hashValue(runs);
  return parts;
}

/** Sixteen hex digits that are equal for worlds in the same state. Reading a world never changes them. */
export function hash(world: World): string {
  return hashValue(hashParts(world));
}
