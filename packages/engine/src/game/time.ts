import { resource } from '@tickwork/ecs-core';

/** Game time. `tickMs` is the update rate, which a game may change; `elapsedMs` sums the ticks that have ended. */
export const Time = resource('Time', () => ({
  /** The length of a tick, in milliseconds. */
  tickMs: 1000 / 60,
  /** The game's time so far, in milliseconds. */
  elapsedMs: 0,
}));

/** The time of day as of this tick, and the player's IANA time zone, in a game with `wallClock: true`. */
export const WallClock = resource('WallClock', () => ({
  /** Milliseconds since 1970, as `Date.now` gives them. */
  nowMs: 0,
  /** Such as `Europe/Paris`. */
  timeZone: 'UTC',
}));
