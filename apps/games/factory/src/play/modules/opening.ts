// An open Module takes the place of the blueprint, which comes back when it is closed.
import { Camera, type World } from '@tickwork/engine';
import type { ModuleDefinition, Placement, Tile } from '@tickwork/sim';
import { viewBetweenCards } from '../camera.ts';
import { placementAt } from '../connections.ts';
import { setBlueprint, showDraft, shownFactory } from '../draft.ts';
import { hold } from '../hand.ts';
import { Draft, Tools } from '../state.ts';
import { knownModules, latestOf } from './census.ts';
import { moduleName } from './names.ts';

/** The Module that is being edited, unless it has left both the library and the planet since it was opened. */
export function openedModule(world: World): ModuleDefinition | undefined {
  const id = world.resource(Draft).opened.at(-1)?.id;
  return id === undefined ? undefined : knownModules(world).find((module) => module.id === id);
}

function putOnTable(world: World, blueprint: readonly Placement[]): void {
  setBlueprint(world, blueprint);
  hold(world, []);
  const tools = world.resource(Tools);
  Object.assign(tools, { inspected: undefined, dialog: undefined, changes: tools.changes + 1 });
}

function open(world: World, module: ModuleDefinition): void {
  const draft = world.resource(Draft);
  const { history } = world.resource(Tools);
  const wasShown = draft.open;
  showDraft(world, true);
  world.resource(Tools).dialog = undefined;
  if (draft.opened.at(-1)?.id === module.id) return;
  const camera = world.resource(Camera);
  const beneath = { blueprint: draft.blueprint, history: history.blueprint, camera: { ...camera }, wasShown };
  draft.opened.push({ id: module.id, name: moduleName(world, module), beneath });
  history.blueprint = { undo: [], redo: [] };
  putOnTable(world, module.structures);
  Object.assign(camera, viewBetweenCards(world, module.structures));
}

/** Opens a Module for editing, by its id or by a tile of a copy. An older copy opens as it now is in the library. */
export function openModule(world: World, which: string | Tile): void {
  const module =
    typeof which === 'string'
      ? knownModules(world).find(({ id }) => id === which)
      : placementAt(shownFactory(world), which)?.module;
  if (module) open(world, latestOf(world, module));
}

/** Drops what was done to the open Module, and goes back to where it was opened from. */
export function closeModule(world: World): void {
  const { beneath } = world.resource(Draft).opened.pop() ?? {};
  if (!beneath) return;
  showDraft(world, true);
  world.resource(Tools).history.blueprint = beneath.history;
  putOnTable(world, beneath.blueprint);
  Object.assign(world.resource(Camera), beneath.camera);
  showDraft(world, beneath.wasShown);
}
