import { Camera, derived, type World } from '@tickwork/engine';
import { createFactory, type Factory, factoryOf, type Placement } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { hold } from './hand.ts';
import { Draft, Tools } from './state.ts';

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

/** A changed blueprint runs again from empty, and what was being measured for it is called off. */
export function setBlueprint(world: World, blueprint: readonly Placement[]): void {
  for (const job of world.query(factoryOf(world).Modularise)) world.despawn(job);
  Object.assign(world.resource(Draft), { blueprint, ticks: 0, error: undefined, update: undefined });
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
