import { resource } from '@tickwork/ecs-core';

/** Game time. `tickMs` is the update rate, which a game may change; `elapsedMs` sums the ticks that have ended. */
export const Time = resource('Time', () => ({ tickMs: 1000 / 60, elapsedMs: 0 }));

/** The time of day as of this tick, and the player's IANA time zone, in a game with `wallClock: true`. */
export const WallClock = resource('WallClock', () => ({ nowMs: 0, timeZone: 'UTC' }));
