// The input that a page gives without the player: the time of day, and the progress of loading.
import type { World } from '@tickwork/ecs-core';
import type { Game } from '../game/game.ts';
import { gameOf } from '../game/game-of.ts';
import { Time, WallClock } from '../game/time.ts';
import type { InputEvent } from '../input/events.ts';
import { type BundleOptions, bundleEvents } from './bundles.ts';

/** What a game knows before its `init`. */
export function firstEvents(
  { wallClock }: Pick<Game, 'wallClock'>,
  { nowMs = Date.UTC(2000, 0, 1, 12), timeZone = 'UTC' },
): InputEvent[] {
  return wallClock ? [{ type: 'clock', nowMs, timeZone }] : [];
}

/** What goes with the `given` input of the next tick. */
export function surroundingEvents(
  world: World,
  given: readonly InputEvent[],
  bundles?: BundleOptions,
): InputEvent[] {
  const { wallClock, awaitsBundles } = gameOf(world);
  const events: InputEvent[] = [];
  if (wallClock && !given.some(({ type }) => type === 'clock'))
    events.push({ type: 'clock', nowMs: world.resource(WallClock).nowMs + world.resource(Time).tickMs });
  if (awaitsBundles) events.push(...bundleEvents(world, bundles));
  return events;
}
