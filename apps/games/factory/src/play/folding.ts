import type { World } from '@tickwork/engine';
import { factoryOf, foldModule, type ModuleDefinition } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { lockOf } from './economy.ts';
import { holdModule, listedModule } from './modules/listing.ts';
import { moduleName, relate } from './modules/names.ts';
import { Tools, tell } from './state.ts';

/** Once folding is researched, every new Module is folded. */
export const foldedIfResearched = (world: World, module: ModuleDefinition): ModuleDefinition =>
  lockOf(world, 'folding') ? module : foldModule(module, catalogue);

/** Folds a Module of the library, and takes it in hand. Copies that are placed stay as they are. */
export function fold(world: World, id: string): void {
  const factory = factoryOf(world);
  const before = listedModule(world, id);
  if (!before) return;
  if (lockOf(world, 'folding')) return void tell(world, 'Research folding first.');
  const module = foldModule(before, catalogue);
  factory.removeModule(id);
  factory.addModule(module);
  relate(world, [module], before);
  holdModule(world, module.id);
  world.resource(Tools).changes++;
  tell(world, `${moduleName(world, module)} now takes ${module.width}×${module.height} tiles.`);
}
