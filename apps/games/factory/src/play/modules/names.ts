// A definition never changes, so its new name, and what it is a version of, are kept beside it.
import type { World } from '@tickwork/engine';
import type { ModuleDefinition } from '@tickwork/sim';
import { Progress } from '../state.ts';

/** The id that a Module has in common with its earlier and later versions. */
export function lineageOf(world: World, { id }: ModuleDefinition): string {
  const { lineages } = world.resource(Progress);
  return Object.hasOwn(lineages, id) ? lineages[id] : id;
}

/** Notes that some Modules are versions of another. */
export function relate(world: World, versions: readonly ModuleDefinition[], to: ModuleDefinition): void {
  const lineage = lineageOf(world, to);
  for (const { id } of versions) if (id !== lineage) world.resource(Progress).lineages[id] = lineage;
}

/** What the player calls a Module. */
export function moduleName(world: World, module: ModuleDefinition): string {
  const { moduleNames } = world.resource(Progress);
  const lineage = lineageOf(world, module);
  return Object.hasOwn(moduleNames, lineage) ? moduleNames[lineage] : module.name;
}
