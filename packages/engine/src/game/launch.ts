import { resource, type World } from '@tickwork/ecs-core';
import type { Game, LaunchedGame } from './game.ts';
import { gameOf } from './game-of.ts';

export const GameState = resource<unknown>('State', () => undefined);

/** The definition that one run uses. */
export const launch = async <State>(game: Game<State>, seed: number | string): Promise<Game<State>> =>
  game.launch ? { ...game, ...(await game.launch(seed)) } : game;

/** Brings the world's copy of a launched game's state up to date, for someone who is about to look at it. */
export function withState(world: World): World {
  const game: Partial<LaunchedGame> = gameOf(world);
  if (game.copyState) world.setResource(GameState, game.copyState());
  return world;
}
