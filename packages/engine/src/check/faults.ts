import type { World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { Transform } from '@tickwork/render';
import { attempt as attemptPlay } from '../replay/play.ts';
import type { GameSaves } from '../saves/game-saves.ts';

export const OUTSIDE =
  "Look for state outside the world, such as a variable of a module, Math.random or the real time. Keep it in the game's state or in a resource";

/** What a check has found. */
export class Fault extends Error {}

/** Runs a game's code, and turns what it throws into a fault. */
export const attempt = <Result>(when: string, work: () => Result): Result => attemptPlay(when, work, Fault);

export function requireNoNaN(world: World): void {
  const entities = componentsOf(world).find(({ name }) => name === Transform.componentName)?.entities;
  if (!entities) return;
  for (const [field, column] of Object.entries(world.store(Transform))) {
    const entity = entities.find((it) => Number.isNaN(column[it]));
    if (entity === undefined) continue;
    throw new Fault(
      `At tick ${world.ticks}, a NaN reached the component Transform: Transform.${field} of entity ${entity}. Look for 0 / 0, such as a direction of length 0, or for a missing value.`,
    );
  }
}

/** It has no cause, since a replay stores nothing and so doesn't throw there. */
export function requireStorable(saves: GameSaves, world: World): void {
  try {
    saves.flush(world);
  } catch (error) {
    throw new Fault(`At tick ${world.ticks}, a save failed. ${(error as Error).message}`);
  }
}
