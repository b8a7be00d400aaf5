import type { World } from '@tickwork/ecs-core';
import type { Game } from '../game/game.ts';
import type { InputEvent } from '../input/events.ts';
import { SaveRequested } from './save-slot.ts';
import type { TextStorage } from './slot-store.ts';

export interface GameSaves {
  /** What each slot held, by name. */
  readonly loaded: Record<string, unknown>;
  /** Stores the slots that the last tick asked for. */
  flush(world: World): void;
}

/** Loads a game's slots. Problems, now and later, go to `report`. */
export function openSaves(
  game: Game,
  storage: () => TextStorage,
  report: (event: InputEvent) => void,
): GameSaves {
  const loaded: Record<string, unknown> = {};
  const stores = (game.saves ?? []).map((slot) => {
    const store = slot.open(game.name as string, storage);
    const { value, problem } = store.read();
    loaded[slot.slotName] = value;
    if (problem) report(problem);
    return { slot, store };
  });
  return {
    loaded,
    flush(world) {
      for (const { slot, store } of stores) {
        const problem =
          world.read(SaveRequested).includes(slot.slotName) && store.write(world.resource(slot));
        if (problem) report(problem);
      }
    },
  };
}
