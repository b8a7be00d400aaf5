import type { World } from '@tickwork/engine';
import { factoryOf, footprintOf, type Items, type ModuleDefinition, type Placement } from '@tickwork/sim';
import { technologies } from '../data/research.ts';
import { CLEAN_ROOM, catalogue, structures, title } from '../data/structures.ts';
import { groundAt, isOre } from '../planet/terrain.ts';
import { Draft, type Edit, Progress } from './state.ts';

export function addItems(total: Items, items: Items, factor = 1): Items {
  for (const item in items) total[item] = (total[item] ?? 0) + items[item] * factor;
  return total;
}

/** Makes a way to price structures, from a rule for Modules that is applied once to each. */
function pricing(priceOf: (module: ModuleDefinition) => Items): (placements: readonly Placement[]) => Items {
  const known = new WeakMap<ModuleDefinition, Items>();
  return (placements) => {
    const total: Items = {};
    for (const { type, module } of placements) {
      if (module && !known.has(module)) known.set(module, priceOf(module));
      addItems(total, (module ? known.get(module) : structures[type]?.cost) ?? {});
    }
    return total;
  };
}

const halved = (items: Items): Items =>
  Object.fromEntries(Object.entries(items).map(([item, count]) => [item, Math.ceil(count / 2)]));

/** A Module costs half of what its own structures do, rounded up, and the whole price of the Modules in it. */
export const costOf: (placements: readonly Placement[]) => Items = pricing(({ structures: parts }) =>
  addItems(halved(costOf(parts.filter((part) => !part.module))), costOf(parts.filter((part) => part.module))),
);

/** What was paid in a save of version 1, where each level of nesting halved the price again. */
const firstCostOf: typeof costOf = pricing(({ structures: parts }) => halved(firstCostOf(parts)));

/** The Modules that an edit takes away, and that refund only what they cost in a save of version 1. */
function bargainsIn(world: World, { removed, added }: Edit): Placement[] {
  const left = { ...world.resource(Progress).bargains };
  const kept: Record<string, number> = {};
  for (const { module } of added) if (module) addItems(kept, { [module.id]: 1 });
  return removed.filter(({ module }) => module && !(kept[module.id]-- > 0) && left[module.id]-- > 0);
}

/** What an edit takes from the stock. What it gives back is negative. */
export function netCost(world: World, edit: Edit): Items {
  const bargains = bargainsIn(world, edit);
  const net = addItems(costOf(edit.added), costOf(edit.removed), -1);
  return addItems(addItems(net, costOf(bargains)), firstCostOf(bargains), -1);
}

/** Settles an edit with the stock, unless building is free. */
export function pay(world: World, edit: Edit): void {
  if (isFree(world)) return;
  const { stock, bargains } = world.resource(Progress);
  addItems(stock, netCost(world, edit), -1);
  for (const { module } of bargainsIn(world, edit)) if (module) bargains[module.id]--;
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

/** Whether a structure stands on more than one sort of ground, one of which is ore. */
function isPartlyOnOre(world: World, placement: Placement): boolean {
  const { seed } = world.resource(Progress);
  const { x, y, width, height } = footprintOf(placement, catalogue);
  const grounds = Array.from({ length: width * height }, (_, i) =>
    groundAt(seed, x + (i % width), y + Math.floor(i / width)),
  );
  return grounds.some(isOre) && new Set(grounds).size > 1;
}

/** Why the rules of the game forbid a structure. */
export function prohibition(
  world: World,
  placement: Placement,
  inModule: boolean,
  seen = new Set<string>(),
): string | undefined {
  const { type, recipe, module } = placement;
  const { sandbox } = world.resource(Progress);
  const only = structures[type]?.only;
  if (type === 'hub') return 'There is only one Hub.';
  const lock =
    lockOf(world, type) ??
    (recipe && lockOf(world, recipe)) ??
    (module?.unfolded && lockOf(world, 'folding'));
  if (lock) return `Research ${title(lock).toLowerCase()} first.`;
  if (inModule && only === 'planet') return `A ${type} works only on the planet.`;
  if (type === 'drill' && isPartlyOnOre(world, placement)) return 'All of a drill must stand on ore.';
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

export type ResearchStatus = 'done' | 'locked' | 'short' | 'ready';

/** Whether research that is still to be done can be bought now. */
export function statusOf(world: World, needs: readonly string[], cost: Items): ResearchStatus {
  const { researched } = world.resource(Progress);
  if (!needs.every((need) => researched.includes(need))) return 'locked';
  const science = scienceOf(world);
  return Object.keys(cost).every((item) => science[item] >= cost[item]) ? 'ready' : 'short';
}

export function researchStatus(world: World, id: string): ResearchStatus {
  const { researched, sandbox } = world.resource(Progress);
  const { needs, cost } = technologies[id];
  return sandbox || researched.includes(id) ? 'done' : statusOf(world, needs, cost);
}
