import type { World } from '@tickwork/engine';
import type { ModuleDefinition } from '@tickwork/sim';
import { Progress } from '../state.ts';

/** What the player calls a Module. A definition never changes, so a new name is kept beside it. */
export function moduleName(world: World, { id, name }: ModuleDefinition): string {
  const { moduleNames } = world.resource(Progress);
  return Object.hasOwn(moduleNames, id) ? moduleNames[id] : name;
}
