import { audio, Camera, system, type World } from '@tickwork/engine';
import { factoryOf, type ModuleDefinition } from '@tickwork/sim';
import { showDraft } from '../draft.ts';
import { foldedIfResearched } from '../folding.ts';
import { hold, ORIGIN } from '../hand.ts';
import { Draft, type Problem, Tools, tell } from '../state.ts';
import { freeName } from './listing.ts';
import { inPlayersWords, isMeasuring, measure } from './measuring.ts';
import { closeModule } from './opening.ts';
import { continueUpdate } from './updating.ts';

export function startModule(world: World, name: string): void {
  const { blueprint, opened } = world.resource(Draft);
  if (!isMeasuring(world))
    measure(world, blueprint, freeName(world, name.trim() || (opened.at(-1)?.name ?? '')));
}

/** Puts a new Module in the library and in hand. One that was open stays as it was. */
function keep(world: World, measured: ModuleDefinition): void {
  const { folds, opened } = world.resource(Draft);
  const module = folds ? foldedIfResearched(world, measured) : measured;
  factoryOf(world).addModule(module);
  if (opened.length > 0) closeModule(world);
  else showDraft(world, false);
  hold(world, [{ type: 'module', ...ORIGIN, module }]);
  world.resource(Tools).changes++;
  audio(world).play('module');
  tell(world, `${module.name} is in your library. Click to place it.`);
}

function reject(world: World, error: Problem): void {
  const draft = world.resource(Draft);
  Object.assign(draft, { error, update: undefined });
  audio(world).play('refused');
  if (!draft.open) tell(world, `The blueprint can't be a Module. ${error.message}`);
  else if (error.x !== undefined) Object.assign(world.resource(Camera), { x: error.x, y: error.y });
}

export const runDraft = system('run blueprint', (world) => {
  const draft = world.resource(Draft);
  const { speed, Modularise } = factoryOf(world);
  if (draft.open && draft.running) draft.ticks += speed;
  for (const job of world.read(Modularise.Ended)) {
    if (!world.has(job, Modularise)) continue;
    const { result, error } = world.get(job, Modularise);
    world.despawn(job);
    if (!result) reject(world, { message: error });
    else if (draft.update && (result.ok || draft.update.holder)) continueUpdate(world, draft.update, result);
    else if (result.ok) keep(world, result.module);
    else reject(world, { ...result, message: inPlayersWords(result) });
  }
});
