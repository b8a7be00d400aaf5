// An update measures the open Module, then each Module that holds it from the inside out, and only then changes anything.
import type { World } from '@tickwork/engine';
import { factoryOf, foldModule, type ModuleDefinition, type ModuleResult } from '@tickwork/sim';
import { catalogue } from '../../data/structures.ts';
import { commit, refuse, shortfall } from '../building.ts';
import { showDraft } from '../draft.ts';
import { netCost } from '../economy.ts';
import { Draft, type Edit, type Straggler, Tools, tell, type Update } from '../state.ts';
import { counted } from '../wording.ts';
import { type Copy, isVersionOf, knownModules, placedCopies } from './census.ts';
import { type Following, follow, followWithin, type Successors } from './following.ts';
import { inPlayersWords, isMeasuring, measure } from './measuring.ts';
import { moduleName, relate } from './names.ts';
import { closeModule, openedModule } from './opening.ts';

const foldedLike = (old: ModuleDefinition, module: ModuleDefinition): ModuleDefinition =>
  old.unfolded ? foldModule(module, catalogue) : module;

const stragglersOf = ({ stuck }: Following, holder?: ModuleDefinition): Straggler[] =>
  stuck.map(({ copy: { x, y, module }, reason }) => ({ x, y, module, reason, holder }));

export function startUpdate(world: World): void {
  const draft = world.resource(Draft);
  const opened = draft.opened.at(-1);
  if (!opened || isMeasuring(world)) return;
  const edited = openedModule(world);
  const known = knownModules(world);
  const versions = edited ? known.filter((module) => isVersionOf(world, module, edited)) : [];
  const waiting = known.filter((module) => module.depth > 1 && !versions.includes(module));
  draft.update = { versions, waiting, successors: {}, stragglers: [] };
  measure(world, draft.blueprint, edited ? moduleName(world, edited) : opened.name);
}

/** Measures the next Module in which a copy has followed. Returns whether there was one. */
function measureHolder(world: World, update: Update): boolean {
  for (let holder = update.waiting.shift(); holder; holder = update.waiting.shift()) {
    const following = followWithin(holder.structures, update.successors);
    update.stragglers.push(...stragglersOf(following, holder));
    if (following.edit.added.length === 0) continue;
    update.holder = { module: holder, copy: following.edit.removed[0] as Copy };
    measure(world, following.parts, moduleName(world, holder));
    return true;
  }
  return false;
}

/** Renews the copies in the blueprints beneath the open Module, each as an edit of its own, and in the clipboard. */
function renewBlueprints(world: World, successors: Successors): void {
  const tools = world.resource(Tools);
  for (const opened of world.resource(Draft).opened) {
    const { beneath } = opened;
    const { edit, parts } = followWithin(beneath.blueprint, successors);
    if (Object.hasOwn(successors, opened.id)) opened.id = successors[opened.id].id;
    if (edit.added.length === 0) continue;
    beneath.blueprint = parts;
    beneath.history = { undo: [...beneath.history.undo, edit], redo: [] };
  }
  tools.clipboard = [...followWithin(tools.clipboard, successors).parts];
}

function libraryChange(world: World, { successors, versions, module }: Update): Edit['library'] {
  const removed = factoryOf(world).modules.filter(({ id }) => Object.hasOwn(successors, id));
  const added = removed.map(({ id }) => successors[id]);
  const isListed = removed.some((listed) => versions.some(({ id }) => id === listed.id));
  if (!isListed && module) added.push(versions.length > 0 ? successors[versions[0].id] : module);
  return { removed, added };
}

function finish(world: World, update: Update): void {
  const draft = world.resource(Draft);
  const { successors, module } = update;
  const wasShown = draft.open;
  draft.update = undefined;
  showDraft(world, false);
  const following = follow({ factory: factoryOf(world), world }, placedCopies(world), successors);
  const edit = { ...following.edit, library: libraryChange(world, update) };
  const lack = shortfall(world, netCost(world, edit));
  if (lack) {
    draft.error = { message: `Its copies would cost more than you have. ${lack.message}` };
    showDraft(world, wasShown);
    return void refuse(world, draft.error.message);
  }
  commit(world, edit);
  renewBlueprints(world, successors);
  closeModule(world);
  const stragglers = [...stragglersOf(following), ...update.stragglers];
  world.resource(Tools).stragglers = stragglers;
  const changed = counted(edit.added.length, 'copy', 'copies');
  const holders = Object.keys(successors).length - update.versions.length;
  const nested = holders > 0 ? `, with ${counted(holders, 'Module that holds', 'Modules that hold')} it` : '';
  const left = stragglers.length > 0 ? ` ${counted(stragglers.length, 'copy', 'copies')} can't follow.` : '';
  tell(world, `${module?.name} is updated${nested}: ${changed} changed on the planet.${left}`);
}

/** Takes the result of the measurement that an update was waiting for. The open Module's own must be a Module. */
export function continueUpdate(world: World, update: Update, result: ModuleResult): void {
  const { holder, successors } = update;
  if (result.ok) {
    update.module ??= result.module;
    const versions = holder ? [holder.module] : update.versions;
    for (const old of versions) {
      successors[old.id] = foldedLike(old, result.module);
      relate(world, [old, successors[old.id]], versions[0]);
    }
  } else if (holder) {
    const { x, y, module } = holder.copy;
    const reason = `The Module that holds it would no longer work. ${inPlayersWords(result)}`;
    update.stragglers.push({ x, y, module, reason, holder: holder.module });
  }
  if (!measureHolder(world, update)) finish(world, update);
}
