import type { World } from '@tickwork/ecs-core';
import type { Page } from '../assets/bundles/loader.ts';
import type { Audio } from '../audio/audio-types.ts';
import type { playOnDesk } from '../audio/mixer/desk.ts';
import type { InputEvent } from '../input/events.ts';
import type { GameGfx } from './context.ts';
import type { Game } from './game.ts';

export interface GameOfWorld extends Game {
  /** Added by `bundles`, which a game without them doesn't ship. See `BundleLoader.follow`. */
  awaitsBundles?(page: Page, send?: (event: InputEvent) => void): boolean;
  /** Added by `mixer`. */
  readonly mixer?: { extend(audio: Audio, world: World): void; readonly play: typeof playOnDesk };
}

/** The definition that each world runs. It is code, not state, so it is no resource. */
export const games = new WeakMap<World, GameOfWorld>();

/** What plugins draw, after the game's own `draw`. */
export const drawers = new WeakMap<World, ((gfx: GameGfx) => void)[]>();

/** Call it in a plugin's `setup`. */
export function drawAfterGame(world: World, draw: (gfx: GameGfx) => void): void {
  drawers.set(world, [...(drawers.get(world) ?? []), draw]);
}

/** What plugins do to a tick's input, in turn, before the game sees it. What they leave out, it never sees. */
export const inputFilters = new WeakMap<
  World,
  ((events: readonly InputEvent[]) => readonly InputEvent[])[]
>();

/** What plugins do on the page after each frame. They change the world only through `send`. */
export const pageFollowers = new WeakMap<
  World,
  ((page: Page, send: (event: InputEvent) => void) => void)[]
>();

export const gameOf = (world: World): GameOfWorld => games.get(world) ?? {};
