import { parse, stringify } from 'devalue';
import type { Game } from '../game/game.ts';
import { type GameSaves, openSaves } from '../saves/game-saves.ts';
import type { SaveHost, TextFormat } from '../saves/slot-store.ts';

const BIG_FORMAT: TextFormat = {
  stringify,
  // An object is what the slot held as a `saveSlot`: devalue writes a list.
  parse: (text) => (text.startsWith('{') ? JSON.parse(text) : parse(text)),
};

/** Opens a game's slots, big ones too, in a map that stands in for the browser's storage. */
export function openInMemory(game: Game, items: Map<string, string>, report: SaveHost['report']): GameSaves {
  const storage = { getItem: (key: string) => items.get(key) ?? null, setItem: items.set.bind(items) };
  return openSaves(game, { storage: () => storage, report, bigFormat: BIG_FORMAT });
}
