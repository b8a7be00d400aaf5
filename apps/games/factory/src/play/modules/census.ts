// Which Modules there are, and where.
import { derived, type World } from '@tickwork/engine';
import { factoryOf, foldModule, type ModuleDefinition, type Placement } from '@tickwork/sim';
import { catalogue } from '../../data/structures.ts';
import { Draft, Tools } from '../state.ts';
import { lineageOf } from './names.ts';

export type Copy = Placement & { readonly module: ModuleDefinition };

export const copiesIn = (parts: readonly Placement[]): Copy[] =>
  parts.filter((part): part is Copy => part.module !== undefined);

const Placed = derived((): { basis?: readonly unknown[]; copies: Copy[] } => ({ copies: [] }));

/** The Modules that stand on the planet. */
export function placedCopies(world: World): readonly Copy[] {
  const factory = factoryOf(world);
  const { undo } = world.resource(Tools).history.planet;
  const basis = [factory.count, undo, undo.at(-1)];
  const placed = world.derived(Placed);
  if (!placed.basis?.every((it, i) => it === basis[i])) {
    const copies = copiesIn(factory.structuresIn().map((entity) => factory.placement(entity)));
    Object.assign(placed, { basis, copies });
  }
  return placed.copies;
}

/** Every Module of the library, the planet and the blueprints, and all that is nested in them: the inner ones first. */
export function knownModules(world: World): ModuleDefinition[] {
  const known = new Map<string, ModuleDefinition>();
  const visit = ({ module }: { readonly module?: ModuleDefinition }): void => {
    if (!module || known.has(module.id)) return;
    module.structures.forEach(visit);
    known.set(module.id, module);
  };
  const { blueprint, opened } = world.resource(Draft);
  for (const module of factoryOf(world).modules) visit({ module });
  const drawn = [blueprint, ...opened.map(({ beneath }) => beneath.blueprint)];
  for (const parts of [placedCopies(world), ...drawn]) parts.forEach(visit);
  return [...known.values()];
}

const designs = new WeakMap<ModuleDefinition, string>();

/** What a Module and its folded twin have in common. */
function designOf(module: ModuleDefinition): string {
  const design = designs.get(module) ?? foldModule(module, catalogue).id;
  designs.set(module, design);
  return design;
}

/** Whether one Module is another, folded or not, before or after an update. */
export const isVersionOf = (world: World, module: ModuleDefinition, of: ModuleDefinition): boolean =>
  lineageOf(world, module) === lineageOf(world, of) ||
  (module.name === of.name && designOf(module) === designOf(of));

/** The version of a Module that the library has, or else the Module itself. */
export function latestOf(world: World, module: ModuleDefinition): ModuleDefinition {
  const { modules } = factoryOf(world);
  const listed = modules.find(({ id }) => id === module.id);
  return listed ?? modules.find((it) => isVersionOf(world, module, it)) ?? module;
}

/** How many copies of a Module stand on the planet, and how many other Modules of the library hold it. */
export function usesOf(world: World, module: ModuleDefinition): { placed: number; holders: number } {
  const verdicts = new Map<string, boolean>();
  const isCopy = (copy: Copy): boolean => {
    const verdict = verdicts.get(copy.module.id) ?? isVersionOf(world, copy.module, module);
    verdicts.set(copy.module.id, verdict);
    return verdict;
  };
  return {
    placed: placedCopies(world).filter(isCopy).length,
    holders: factoryOf(world).modules.filter(({ structures }) => copiesIn(structures).some(isCopy)).length,
  };
}
