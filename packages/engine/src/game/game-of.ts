import type { World } from '@tickwork/ecs-core';
import type { Game } from './game.ts';

/** The definition that each world runs. It is code, not state, so it is no resource. */
export const games = new WeakMap<World, Game>();

export const gameOf = (world: World): Game => games.get(world) ?? {};
