import { resource, type World } from '@tickwork/ecs-core';
import type { Game, LaunchedGame } from './game.ts';
import { gameOf } from './game-of.ts';

export const GameState = resource<unknown>('State', () => undefined);

type OnProgress = (fraction: number) => void;

export async function loadPlugins(
  { plugins = [] }: Pick<Game, 'plugins'>,
  onProgress?: OnProgress,
): Promise<void> {
  for (const plugin of plugins) {
    await loadPlugins(plugin, onProgress);
    await plugin.load?.(onProgress);
  }
}

/** The definition that one run uses, with its plugins loaded. */
export async function launch<State>(
  game: Game<State>,
  seed: number | string,
  onProgress?: OnProgress,
): Promise<Game<State>> {
  const launched = game.launch ? { ...game, ...(await game.launch(seed)) } : game;
  await loadPlugins(launched, onProgress);
  return launched;
}

/** Brings the world's copy of a launched game's state up to date, for someone who is about to look at it. */
export function withState(world: World): World {
  const game: Partial<LaunchedGame> = gameOf(world);
  if (game.copyState) world.setResource(GameState, game.copyState());
  return world;
}
