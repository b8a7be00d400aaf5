import type { World } from '@tickwork/engine';
import { factoryOf, type Items, type ModuleDefinition, type Placement } from '@tickwork/sim';
import { technologies } from '../data/research.ts';
import { CLEAN_ROOM, structures, title } from '../data/structures.ts';
import { Draft, Progress } from './state.ts';

export function addItems(total: Items, items: Items, factor = 1): Items {
  for (const item in items) total[item] = (total[item] ?? 0) + items[item] * factor;
  return total;
}

const moduleCosts = new WeakMap<ModuleDefinition, Items>();

/** A Module costs half of what its parts do, rounded up. */
export function costOf(placements: readonly Placement[]): Items {
  const total: Items = {};
  for (const { type, module } of placements) {
    if (module && !moduleCosts.has(module)) {
      const halves = Object.entries(costOf(module.structures)).map(([item, count]) => [
        item,
        Math.ceil(count / 2),
      ]);
      moduleCosts.set(module, Object.fromEntries(halves));
    }
    addItems(total, (module ? moduleCosts.get(module) : structures[type]?.cost) ?? {});
  }
  return total;
}

export const isFree = (world: World): boolean =>
  world.resource(Progress).sandbox || world.resource(Draft).open;

/** The technology that a structure or recipe still waits for, if any. */
export function lockOf(world: World, name: string): string | undefined {
  const { sandbox, researched } = world.resource(Progress);
  if (sandbox) return undefined;
  return Object.keys(technologies).find(
    (id) => technologies[id].unlocks.includes(name) && !researched.includes(id),
  );
}

/** Why the rules of the game forbid a structure, wherever it stands. */
export function prohibition(
  world: World,
  { type, recipe, module }: Placement,
  inModule: boolean,
  seen = new Set<string>(),
): string | undefined {
  const { sandbox } = world.resource(Progress);
  const only = structures[type]?.only;
  if (type === 'hub') return 'There is only one Hub.';
  const lock = lockOf(world, type) ?? (recipe && lockOf(world, recipe));
  if (lock) return `Research ${title(lock).toLowerCase()} first.`;
  if (inModule && only === 'planet') return `A ${type} works only on the planet.`;
  if (!inModule && !sandbox && only === 'blueprint') return `A ${title(type)} works only in a blueprint.`;
  if (!inModule && !sandbox && recipe && CLEAN_ROOM.includes(recipe))
    return `A ${recipe} can be made only inside a Module.`;
  if (!module || seen.has(module.id)) return undefined;
  seen.add(module.id);
  return module.structures.map((part) => prohibition(world, part, true, seen)).find(Boolean);
}

/** Science that labs have studied and research hasn't used. */
export function scienceOf(world: World): Items {
  const statistics = factoryOf(world).statistics();
  const studied = Object.fromEntries(
    ['red_science', 'green_science', 'blue_science'].map((item) => [item, statistics[item].studied]),
  );
  return addItems(studied, world.resource(Progress).spent, -1);
}

export function researchStatus(world: World, id: string): 'done' | 'locked' | 'short' | 'ready' {
  const { researched, sandbox } = world.resource(Progress);
  const { needs, cost } = technologies[id];
  if (sandbox || researched.includes(id)) return 'done';
  if (!needs.every((need) => researched.includes(need))) return 'locked';
  const science = scienceOf(world);
  return Object.keys(cost).every((item) => science[item] >= cost[item]) ? 'ready' : 'short';
}
