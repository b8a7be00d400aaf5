import type { World } from '../world.ts';
import type { SavedField } from './format.ts';
import { currentHash, initialHash } from './resource-slots.ts';
import { view } from './snapshot.ts';
import { hashValue } from './value-hash.ts';

const byKey = <Value>(entries: Iterable<[string, Value]>): [string, Value][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

function isAllDefault({ kind, values, addedDefault = [] }: SavedField): boolean {
  const [usual] = addedDefault;
  const usualHash = kind === 'obj' && hashValue(usual);
  for (let i = 0; i < values.length; i++) {
    if (!Object.is(values[i], usual) && !(usualHash && hashValue(values[i]) === usualHash)) return false;
  }
  return true;
}

/** As `hashParts`, but of the fields marked with `added` it reads only those, such as `Body.drag`, that `counts`. */
export function hashKnownParts(world: World, counts: (field: string) => boolean): Record<string, string> {
  const state = view(world);
  const parts: Record<string, string> = {
    ticks: hashValue(state.ticks),
    random: hashValue(state.random),
    entities: hashValue([state.life, state.generations]),
    queries: hashValue(byKey(Object.entries(state.watches))),
  };
  for (const [name, { entities, fields }] of byKey(Object.entries(state.components))) {
    const hashed = byKey(Object.entries(fields))
      .filter(([key, field]) => !field.addedDefault || (counts(`${name}.${key}`) && !isAllDefault(field)))
      .map(([key, { kind, values }]) => [key, { kind, values }]);
    parts[`component ${name}`] = hashValue([entities, hashed]);
  }
  for (const [name, slot] of byKey(world.data.resources)) {
    const current = currentHash(slot);
    if (current !== initialHash(slot)) parts[`resource ${name}`] = current;
  }
  for (const [name, runs] of byKey(Object.entries(state.events))) parts[`event ${name}`] = hashValue(runs);
  return parts;
}

/** A hash for each part of the state, under keys such as `component Transform`, to find where worlds differ. */
export function hashParts(world: World): Record<string, string> {
  return hashKnownParts(world, () => true);
}

/** Sixteen hex digits that are equal for worlds in the same state. Reading a world never changes them. */
export function hash(world: World): string {
  return hashValue(hashParts(world));
}
