// The input that a page gives without the player: the time of day, the progress of loading, and the lengths of sounds.
import type { World } from '@tickwork/ecs-core';
import type { Game } from '../game/game.ts';
import { gameOf } from '../game/game-of.ts';
import { Time, WallClock } from '../game/time.ts';
import type { InputEvent } from '../input/events.ts';
import { type BundleOptions, bundleEvents } from './bundles.ts';
import { soundLengthEvents } from './sound-lengths.ts';

/** What stands in for the network and the speakers. */
export interface Surroundings {
  /** How bundles load. */
  readonly bundles?: BundleOptions;
  /** For `mixer()`, the lengths of sound files by name: 1 second each by default, and 60 for a stream. */
  readonly soundSeconds?: Readonly<Record<string, number>>;
}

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
  { bundles, soundSeconds }: Surroundings,
): InputEvent[] {
  const { wallClock, awaitsBundles, mixer } = gameOf(world);
  const events: InputEvent[] = [];
  if (wallClock && !given.some(({ type }) => type === 'clock'))
    events.push({ type: 'clock', nowMs: world.resource(WallClock).nowMs + world.resource(Time).tickMs });
  if (awaitsBundles) events.push(...bundleEvents(world, bundles));
  if (mixer) events.push(...soundLengthEvents(world, soundSeconds));
  return events;
}
