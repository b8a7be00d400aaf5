import type { World } from '@tickwork/engine';
import { factoryOf, type ModuleDefinition } from '@tickwork/sim';
import { commit } from '../building.ts';
import { hold, ORIGIN } from '../hand.ts';
import { Progress, Tools, tell } from '../state.ts';
import { isVersionOf, knownModules } from './census.ts';
import { lineageOf, moduleName, relate } from './names.ts';

export const MAX_NAME_LENGTH = 40;

export const listedModule = (world: World, id: string): ModuleDefinition | undefined =>
  factoryOf(world).modules.find((module) => module.id === id);

/** A name that none of these Modules has: the one that is wanted, or else that with a number. */
export function freeName(world: World, wanted: string, others = knownModules(world)): string {
  const taken = new Set(others.map((module) => moduleName(world, module)));
  const name = wanted.trim().slice(0, MAX_NAME_LENGTH);
  if (name && !taken.has(name)) return name;
  const stem = name.replace(/ \d+$/, '') || 'Module';
  let number = name ? 2 : factoryOf(world).modules.length + 1;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function holdModule(world: World, id: string): void {
  const module = listedModule(world, id);
  if (module) hold(world, [{ type: 'module', ...ORIGIN, module }]);
  world.resource(Tools).dialog = undefined;
}

/** Names a Module of the library, and all its copies. */
export function renameModule(world: World, id: string, wanted: string): void {
  const module = listedModule(world, id);
  if (!module || !wanted.trim()) return;
  const known = knownModules(world);
  const versions = known.filter((it) => isVersionOf(world, it, module));
  const others = known.filter((it) => !versions.includes(it));
  const name = freeName(world, wanted, others);
  relate(world, versions, module);
  world.resource(Progress).moduleNames[lineageOf(world, module)] = name;
  world.resource(Tools).changes++;
}

export function forgetModule(world: World, id: string): void {
  const module = listedModule(world, id);
  if (!module) return;
  commit(world, { removed: [], added: [], library: { removed: [module], added: [] } });
  tell(
    world,
    `${moduleName(world, module)} has left the library. Its copies go on working, and Undo brings it back.`,
  );
}
