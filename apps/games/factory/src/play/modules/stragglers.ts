// Copies that an update has left as they were.
import { Camera, type World } from '@tickwork/engine';
import { factoryOf, type Tile } from '@tickwork/sim';
import { commit, refuse } from '../building.ts';
import { viewBelowCards } from '../camera.ts';
import { placementAt } from '../connections.ts';
import { showDraft, shownFactory } from '../draft.ts';
import { hold } from '../hand.ts';
import { Draft, type Straggler, Tools } from '../state.ts';
import { type Copy, copiesIn, latestOf } from './census.ts';
import { follow } from './following.ts';
import { openModule } from './opening.ts';

/** Those of the last update that are still there. */
export function stragglersLeft(world: World): Straggler[] {
  const { stragglers } = world.resource(Tools);
  const modules = new Set(stragglers.map(({ module }) => module));
  const older = [...modules].filter((module) => latestOf(world, module).id !== module.id);
  return stragglers.filter((straggler) => {
    const { module, holder } = straggler;
    if (!older.includes(module)) return false;
    if (!holder) return placementAt(factoryOf(world), straggler)?.module?.id === module.id;
    return latestOf(world, holder).structures.some((part) => part.module?.id === module.id);
  });
}

/** Goes to one of `stragglersLeft`: on the planet, or in the Module that holds it. */
export function showStraggler(world: World, index: number): void {
  const straggler = stragglersLeft(world)[index];
  if (!straggler) return;
  const { holder, module, x, y } = straggler;
  if (holder) openModule(world, latestOf(world, holder).id);
  else showDraft(world, false);
  // A holder's corner moves if it has grown.
  const inside = copiesIn(world.resource(Draft).blueprint).filter((part) => part.module.id === module.id);
  const copy = holder
    ? (inside.find((part) => part.x === x && part.y === y) ?? inside[0])
    : placementAt(factoryOf(world), straggler);
  if (!copy) return;
  hold(world, []);
  Object.assign(world.resource(Camera), viewBelowCards(world, copy));
  world.resource(Tools).inspected = { x: copy.x, y: copy.y };
}

/** Makes an older copy what the library has now, even if that leaves its lines to be joined again. */
export function renewCopy(world: World, tile: Tile): void {
  const factory = shownFactory(world);
  const copy = placementAt(factory, tile) as Copy | undefined;
  if (!copy?.module) return;
  const successors = { [copy.module.id]: latestOf(world, copy.module) };
  const place = { factory, world: world.resource(Draft).open ? undefined : world };
  const { edit, stuck } = follow(place, [copy], successors, true);
  if (stuck.length > 0) refuse(world, stuck[0].reason);
  else commit(world, edit);
}

export function dismissStragglers(world: World): void {
  world.resource(Tools).stragglers = [];
}
