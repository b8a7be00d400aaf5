// What the library, the blueprint's card and the planner show, as plain data.
import type { World } from '@tickwork/engine';
import { factoryOf, type Items, type ModuleDefinition, TICKS_PER_SECOND } from '@tickwork/sim';
import { roundRate } from '../data/structures.ts';
import { costOf, lockOf } from '../play/economy.ts';
import { usesOf } from '../play/modules/census.ts';
import { freeName } from '../play/modules/listing.ts';
import { moduleName } from '../play/modules/names.ts';
import { openedModule } from '../play/modules/opening.ts';
import { stragglersLeft } from '../play/modules/stragglers.ts';
import { equipmentOf, goalRates, ratesOf } from '../play/planner.ts';
import { Draft, Tools } from '../play/state.ts';

const MAX_STRAGGLERS_SHOWN = 4;

export const rounded = (rates: Items): Items =>
  Object.fromEntries(Object.entries(rates).map(([item, rate]) => [item, roundRate(rate)]));

export const moduleModel = (world: World, module: ModuleDefinition) => ({
  id: module.id,
  name: moduleName(world, module),
  size: `${module.width}×${module.height}`,
  isFolded: module.unfolded !== undefined,
  canFold: !module.unfolded && !lockOf(world, 'folding'),
  takes: rounded(ratesOf(module.inputs)),
  makes: rounded(ratesOf(module.outputs)),
  cost: costOf([{ type: 'module', x: 0, y: 0, module }]),
});

/** By name, since an update changes their order. */
export const libraryModel = (world: World) =>
  factoryOf(world)
    .modules.map((module) => ({ ...moduleModel(world, module), ...usesOf(world, module) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

function openedModel(world: World) {
  const opened = world.resource(Draft).opened.at(-1);
  if (!opened) return undefined;
  const module = openedModule(world);
  return {
    name: module ? moduleName(world, module) : opened.name,
    isChanged: Boolean(opened.isResumed) || world.resource(Tools).history.blueprint.undo.length > 0,
    ...(module ? usesOf(world, module) : { placed: 0, holders: 0 }),
  };
}

export function draftModel(world: World) {
  const { open, running, ticks, error, blueprint, folds, update, opened } = world.resource(Draft);
  if (!open) return undefined;
  const { Modularise } = factoryOf(world);
  const [job] = world.query(Modularise);
  return {
    running,
    seconds: Math.floor(ticks / TICKS_PER_SECOND),
    defaultName: freeName(world, opened.at(-1)?.name ?? ''),
    empty: blueprint.length === 0,
    error: error?.message,
    progress: job && world.get(job, Modularise).progress,
    holderName: update?.holder && moduleName(world, update.holder.module),
    folds: lockOf(world, 'folding') ? undefined : folds,
    opened: openedModel(world),
  };
}

export function stragglersModel(world: World) {
  const stragglers = stragglersLeft(world);
  return {
    count: stragglers.length,
    first: stragglers.slice(0, MAX_STRAGGLERS_SHOWN).map(({ x, y, module, holder, reason }) => ({
      key: `${holder?.id} ${x}/${y}`,
      name: moduleName(world, module),
      holderName: holder && moduleName(world, holder),
      reason,
    })),
  };
}

export const plannerModel = (world: World) => ({ goal: goalRates(world), equipment: equipmentOf(world) });
