import { save, saveSlot, type World } from '@tickwork/engine';
import { type PathGrid, pathGrid } from '@tickwork/engine/kit';
import type { Item } from './items.ts';

export const FULL_HEALTH = 6;

export type Place = 'village' | 'dungeon';

/** All that a save holds. */
export interface Adventure {
  place: Place;
  health: number;
  bag: Record<Item, number>;
  /** What happens only once: the names of opened chests and gates, and of people met. */
  done: string[];
}

export interface State {
  adventure: Adventure;
  /** The name of the map's point at which the hero appears. */
  entrance: string;
  /** Where one can walk in this place. */
  grid: PathGrid;
  selectedItem: Item;
}

export function newAdventure(): Adventure {
  return {
    place: 'village',
    health: FULL_HEALTH,
    bag: { coin: 4, potion: 1, key: 0, blade: 0, ember: 0 },
    done: [],
  };
}

export function newState(): State {
  return {
    adventure: newAdventure(),
    entrance: 'start',
    grid: pathGrid({ columns: 1, rows: 1 }),
    selectedItem: 'coin',
  };
}

export const SavedAdventure = saveSlot('adventure', { version: 1, initial: newAdventure });

export function saveAdventure(state: State, world: World): void {
  world.setResource(SavedAdventure, structuredClone(state.adventure));
  save(world, SavedAdventure);
}
