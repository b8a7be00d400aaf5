import { unknownName } from '../text/unknown-name.ts';
import { STAGES, type System } from './system.ts';

function stageIndex({ stage = 'update' }: System): number {
  if (!STAGES.includes(stage)) throw new Error(unknownName('stage', stage, STAGES));
  return STAGES.indexOf(stage);
}

/** For each system, those that must run before it. */
function prerequisites(systems: readonly System[]): Map<System, System[]> {
  const byName = new Map<string, System>();
  for (const system of systems) {
    if (byName.has(system.name)) throw new Error(`Two systems are named "${system.name}". Rename one.`);
    byName.set(system.name, system);
  }
  const find = (others: readonly (System | string)[] = []): System[] =>
    others.flatMap((other) => {
      if (typeof other !== 'string') return byName.get(other.name) ?? [];
      const found = byName.get(other);
      if (!found) throw new Error(unknownName('system', other, byName.keys()));
      return found;
    });
  const earlier = new Map(systems.map((system) => [system, find(system.after)]));
  for (const system of systems) for (const later of find(system.before)) earlier.get(later)?.push(system);
  return earlier;
}

/** Sorts by stage, then by `before` and `after`, and otherwise keeps the given order. */
export function orderSystems(systems: readonly System[]): System[] {
  const earlier = prerequisites(systems);
  const ordered = new Set<System>();
  const place = (system: System, path: System[]): void => {
    if (ordered.has(system)) return;
    if (path.includes(system)) {
      const cycle = [...path.slice(path.indexOf(system)), system].map(({ name }) => name).reverse();
      throw new Error(`Systems are ordered in a cycle: ${cycle.join(' → ')}. Remove a "before" or "after".`);
    }
    for (const other of earlier.get(system) ?? []) {
      if (stageIndex(other) > stageIndex(system)) {
        throw new Error(`System "${other.name}" can't run before "${system.name}": it is in a later stage.`);
      }
      place(other, [...path, system]);
    }
    ordered.add(system);
  };
  const stages = new Map(systems.map((system) => [system, stageIndex(system)]));
  for (let stage = 0; stage < STAGES.length; stage++) {
    for (const system of systems) if (stages.get(system) === stage) place(system, []);
  }
  return [...ordered];
}
