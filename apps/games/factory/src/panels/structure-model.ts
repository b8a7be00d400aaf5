import type { World } from '@tickwork/engine';
import type { Factory, ModuleDefinition, Tile } from '@tickwork/sim';
import { catalogue, hasDirection, kindOf, roundRate, structures, title } from '../data/structures.ts';
import { flowOf } from '../play/condition.ts';
import { diagnose } from '../play/diagnosis.ts';
import { lockOf, prohibition } from '../play/economy.ts';
import { latestOf } from '../play/modules/census.ts';
import { moduleName } from '../play/modules/names.ts';
import { Draft } from '../play/state.ts';
import { moduleModel } from './module-model.ts';

function copyModel(world: World, factory: Factory, entity: number, module: ModuleDefinition) {
  const { real, rated } = flowOf(factory, entity);
  const latest = latestOf(world, module);
  return {
    ...moduleModel(world, module),
    flow: { real: real && roundRate(real), rated: roundRate(rated) },
    isOlder: latest.id !== module.id,
  };
}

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
    name: module ? moduleName(world, module) : title(type),
    help:
      type === 'hub'
        ? 'Takes what belts and arms bring, for your goal and your stock.'
        : (structures[type]?.help ?? ''),
    ...diagnose(factory, entity),
    turns: hasDirection(type),
    exit: kindOf(type) === 'underground' ? Boolean(exit) : undefined,
    contents: factory.contents(entity),
    module: module && copyModel(world, factory, entity, module),
    setting,
    chosen: recipe ?? filter ?? item,
    choices: setting ? names.map((name) => ({ name, obstacle: obstacle(name) })) : [],
  };
}
