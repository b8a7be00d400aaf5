import { event, type World } from '@tickwork/ecs-core';
import { copyWorld, disposeResources } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { gameOf } from '../game/game-of.ts';
import { createSession } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { InputState } from '../input/input-state.ts';
import { SlotKeeper } from './slot-keeper.ts';
import type { SaveHost } from './slot-store.ts';

export const SaveRequested = /* @__PURE__ */ event<string>('SaveRequested');

/** The slots of one run. */
export interface GameSaves {
  /** What each slot held, by name. On a page, `ready` comes first. */
  loaded(): Record<string, unknown>;
  readonly ready: Promise<unknown>;
  /** A tick's input, with what other tabs have saved before it. */
  withNews(world: World, events: InputEvent[]): InputEvent[];
  /** Stores the slots that the last tick asked for. */
  flush(world: World): void;
}

const BROWSER_MODIFIER = /Control|Alt|Win/;

/** Whether the player did something in the game. The keys that close, reload or leave a tab don't count. */
function isPlay(world: World, events: readonly InputEvent[]): boolean {
  const pressed = events.flatMap((it) => (it.type === 'key' && it.state === 'Pressed' ? it.key : []));
  const held = Object.keys(world.resource(InputState).buttons);
  if (
    pressed.some((key) => !/^F\d/.test(key)) &&
    ![...pressed, ...held].some((key) => BROWSER_MODIFIER.test(key))
  )
    return true;
  return events.some(({ type }) => /^(command|typed|mouseButton|touch|gamepad)$/.test(type));
}

/** A copy of a world that has had its last tick. */
function closedCopy(world: World): World {
  const game = { ...gameOf(world), init: undefined, onload: undefined };
  const session = createSession(game, { seed: 0, saves: {}, events: [] });
  const names = new Set(session.world.systems.map(({ name }) => name));
  session.world.use({ name: 'added in play', systems: world.systems.filter(({ name }) => !names.has(name)) });
  copyWorld(world, session.world);
  session.step([{ type: 'closed' }]);
  return session.world;
}

/** Loads a game's slots. Problems, now and later, go to the host. */
export function openSaves(game: Game, host: SaveHost): GameSaves {
  const keepers = (game.saves ?? []).map((slot) => new SlotKeeper(game.name as string, slot, host));

  function saveRequested(world: World, running: World): void {
    for (const keeper of keepers)
      if (world.read(SaveRequested).includes(keeper.slot.slotName)) keeper.save(world, running);
  }

  /** A phone ends a hidden page without a word. A copy closes now, so the game itself can still go on. */
  function saveAsIfClosed(world: World): void {
    try {
      const copy = closedCopy(world);
      saveRequested(copy, world);
      disposeResources(copy);
    } catch (error) {
      console.warn('The game failed to save for a hidden page, as it would on "closed".', error);
    }
  }

  return {
    loaded: () => Object.fromEntries(keepers.map(({ slot, store }) => [slot.slotName, store.value])),
    ready: Promise.all(keepers.map(({ store }) => store.loading)),
    withNews(world, events) {
      const news = keepers.flatMap((keeper) => keeper.news(world));
      if (events.length > 0 && isPlay(world, events)) for (const keeper of keepers) keeper.played();
      return news.length > 0 ? [...news, ...events] : events;
    },
    flush(world) {
      const { events } = world.resource(InputState);
      const hidden = events.some(({ type }) => type === 'hidden');
      const closed = events.some(({ type }) => type === 'closed');
      saveRequested(world, world);
      // A launched game's state is outside the world, where it can't be copied.
      if (hidden && !closed && keepers.length > 0 && !game.launch) saveAsIfClosed(world);
      for (const keeper of keepers) keeper.retry(hidden || closed);
    },
  };
}

export const openOnPage = (game: Game, report: SaveHost['report'], signal: AbortSignal): GameSaves =>
  openSaves(game, { storage: () => localStorage, report, signal });
