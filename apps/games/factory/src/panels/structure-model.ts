import type { World } from '@tickwork/engine';
import type { Factory, Items, ModuleDefinition, Tile } from '@tickwork/sim';
import { catalogue, hasDirection, kindOf, roundRate, structures, title } from '../data/structures.ts';
import { diagnose } from '../play/diagnosis.ts';
import { costOf, lockOf, prohibition } from '../play/economy.ts';
import { Draft } from '../play/state.ts';

const ratesOf = (ports: ModuleDefinition['inputs']): Items => {
  const rates: Items = {};
  for (const { item, perMinute } of ports) rates[item] = (rates[item] ?? 0) + perMinute;
  for (const item in rates) rates[item] = roundRate(rates[item]);
  return rates;
};

export const moduleModel = (module: ModuleDefinition) => ({
  id: module.id,
  name: module.name,
  size: `${module.width}×${module.height}`,
  takes: ratesOf(module.inputs),
  makes: ratesOf(module.outputs),
  cost: costOf([{ type: 'module', x: 0, y: 0, module }]),
});

/** What the player chooses for each type that has a choice. */
const SETTINGS: Partial<Record<string, 'recipe' | 'filter' | 'item'>> = {
  assembler: 'recipe',
  filter_arm: 'filter',
  source: 'item',
};

export function structureModel(world: World, factory: Factory, tile: Tile | undefined) {
  const entity = tile && factory.at(tile.x, tile.y);
  if (!entity) return undefined;
  const { type, recipe, filter, item, exit, module, x, y } = factory.placement(entity);
  const setting = SETTINGS[type];
  const names =
    setting === 'recipe'
      ? Object.keys(catalogue.recipes).filter(
          (name) => catalogue.recipes[name].madeIn === 'assembler' && !lockOf(world, name),
        )
      : catalogue.items;
  const obstacle = (name: string) =>
    setting === 'recipe'
      ? prohibition(world, { type, x, y, recipe: name }, world.resource(Draft).open)
      : undefined;
  return {
    tile: { x, y },
    type,
    name: module?.name ?? title(type),
    help:
      type === 'hub'
        ? 'Takes what arms deliver, for your goal and your stock.'
        : (structures[type]?.help ?? ''),
    ...diagnose(factory, entity),
    turns: hasDirection(type),
    exit: kindOf(type) === 'underground' ? Boolean(exit) : undefined,
    contents: factory.contents(entity),
    module: module && moduleModel(module),
    setting,
    chosen: recipe ?? filter ?? item,
    choices: setting ? names.map((name) => ({ name, obstacle: obstacle(name) })) : [],
  };
}
