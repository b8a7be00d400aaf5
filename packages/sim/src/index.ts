export type { Terrain } from './actions/checks.ts';
export {
  footprintOf,
  moveBlueprint,
  type Placement,
  type Refusal,
  type Settings,
} from './actions/placement.ts';
export {
  type Behaviour,
  type Catalogue,
  type Items,
  type Recipe,
  type StructureType,
  TICKS_PER_SECOND,
  type Workshop,
} from './catalogue/catalogue.ts';
export { defaultCatalogue } from './catalogue/default-catalogue.ts';
export type { Factory, Outcome } from './factory.ts';
export { type Area, boundsOf, type Rotation, type Tile } from './map/geometry.ts';
export { CHUNK_SIZE } from './map/grid.ts';
export type { ModuleDefinition, ModuleOutput, ModulePort } from './modules/definition.ts';
export type { ModuleError } from './modules/errors.ts';
export { foldModule, type ModuleRequest, type ModuleResult, modularise } from './modules/modularise.ts';
export { type PlacedPort, partsOf, portsOf } from './modules/placed.ts';
export { createFactory, type FactoryOptions, factoryOf, factoryPlugin } from './plugin.ts';
export { SaveError } from './saves/container.ts';
export { loadFactory } from './saves/load.ts';
export { readSave, type Save } from './saves/read.ts';
export { saveFactory } from './saves/save.ts';
export { readBlueprint, writeBlueprint } from './scenarios/blueprint-text.ts';
export { ScenarioError } from './scenarios/line.ts';
export { runScenario, type ScenarioCheck, type ScenarioReport } from './scenarios/run.ts';
export type { Status } from './structures/kind.ts';
export type { ItemStatistics } from './views/factory-view.ts';
