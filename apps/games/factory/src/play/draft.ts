import { audio, Camera, derived, system, type World } from '@tickwork/engine';
import { createFactory, type Factory, factoryOf, type ModuleError, type Placement } from '@tickwork/sim';
import { catalogue, TRIAL_TICKS } from '../data/structures.ts';
import { foldedIfResearched } from './folding.ts';
import { hold, ORIGIN } from './hand.ts';
import { Draft, Tools, tell } from './state.ts';
import { inPlainWords } from './wording.ts';

const Table = derived((): { blueprint?: readonly Placement[]; factory?: Factory } => ({}));

/** The blueprint, built and run for as long as the Draft says. */
function draftFactory(world: World): Factory {
  const { blueprint, ticks } = world.resource(Draft);
  const table = world.derived(Table);
  if (!table.factory || table.blueprint !== blueprint || table.factory.ticks > ticks) {
    table.blueprint = blueprint;
    table.factory = createFactory({ catalogue });
    table.factory.paste(blueprint);
  }
  if (ticks > table.factory.ticks) table.factory.advance(ticks - table.factory.ticks);
  return table.factory;
}

/** The factory that the player is looking at. */
export const shownFactory = (world: World): Factory =>
  world.resource(Draft).open ? draftFactory(world) : factoryOf(world);

/** Row by row, so that the order never depends on entity ids. */
export function placementsOf(factory: Factory, entities: readonly number[]): Placement[] {
  return entities.map((entity) => factory.placement(entity)).sort((a, b) => a.y - b.y || a.x - b.x);
}

/** A changed blueprint runs again from empty. */
export function setBlueprint(world: World, blueprint: readonly Placement[]): void {
  Object.assign(world.resource(Draft), { blueprint, ticks: 0, error: undefined });
}

export function showDraft(world: World, open: boolean): void {
  const draft = world.resource(Draft);
  if (draft.open === open) return;
  const camera = world.resource(Camera);
  const leaving = { ...camera };
  Object.assign(camera, draft.otherCamera);
  Object.assign(draft, { open, otherCamera: leaving });
  hold(world, []);
  world.resource(Tools).inspected = undefined;
}

export const nextModuleName = (world: World): string => `Module ${factoryOf(world).modules.length + 1}`;

export function startModule(world: World, name: string): void {
  const { Modularise } = factoryOf(world);
  if (world.query(Modularise).length > 0) return;
  const input = {
    blueprint: world.resource(Draft).blueprint,
    durationTicks: TRIAL_TICKS,
    name: name.trim().slice(0, 40) || nextModuleName(world),
  };
  world.spawn(Modularise({ input, stepsPerTick: 9600 }));
}

/** The simulation counts in ticks and tiles, which a player never sees. */
const inPlayersWords = ({ reason, message }: ModuleError): string =>
  reason === 'nothing_produced'
    ? 'Nothing reached a Sink. Run the blueprint to see where the items stop.'
    : inPlainWords(message);

export const runDraft = system('run blueprint', (world) => {
  const draft = world.resource(Draft);
  const tools = world.resource(Tools);
  const factory = factoryOf(world);
  if (draft.open && draft.running) draft.ticks += factory.speed;
  for (const job of world.read(factory.Modularise.Ended)) {
    const { result, error } = world.get(job, factory.Modularise);
    world.despawn(job);
    audio(world).play(result?.ok ? 'module' : 'refused');
    if (!result?.ok) {
      draft.error = result ? { ...result, message: inPlayersWords(result) } : { message: error };
      if (!draft.open) tell(world, `The blueprint can't be a Module. ${draft.error.message}`);
      else if (result?.x !== undefined) Object.assign(world.resource(Camera), { x: result.x, y: result.y });
      continue;
    }
    const module = foldedIfResearched(world, result.module);
    factory.addModule(module);
    showDraft(world, false);
    hold(world, [{ type: 'module', ...ORIGIN, module }]);
    tools.changes++;
    tell(world, `${module.name} is in your library. Click to place it.`);
  }
});
