// The rates at which a goal's items reach the Hub.
import type { World } from '@tickwork/engine';
import { factoryOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { Gauge } from './state.ts';
import { upgraded } from './upgrading.ts';

/** A rate is the mean of this long. */
const WINDOW_TICKS = 30 * TICKS_PER_SECOND;
const MINUTE = 60 * TICKS_PER_SECOND;

/** Takes a reading if a second has passed. Returns the seconds since the last one, or 0 while the gauge can't yet be trusted. */
export function readGauge(world: World, items: readonly string[]): number {
  const factory = factoryOf(world);
  const { arrived, readings } = world.resource(Gauge);
  const last = readings.at(-1);
  const tick = factory.ticks;
  if (last && tick < last.tick + TICKS_PER_SECOND) return 0;
  const statistics = factory.statistics();
  readings.push({
    tick,
    arrived: Object.fromEntries(items.map((item) => [item, arrived[item] ?? 0])),
    made: Object.fromEntries(
      items.map((item) => [item, statistics[item].produced - statistics[item].consumed]),
    ),
  });
  while (readings.length > 2 && readings[1].tick <= tick - WINDOW_TICKS) readings.shift();
  return last && readings[0].tick <= tick - WINDOW_TICKS ? (tick - last.tick) / TICKS_PER_SECOND : 0;
}

/**
 * An item's rate a minute: what reaches the Hub, but no more than is newly made, so that a store can't stand in for a
 * factory. `isFromStore` says that much more than this arrives.
 */
export function rateOf(world: World, item: string): { now: number; isFromStore: boolean } {
  const { readings } = world.resource(Gauge);
  if (readings.length < 2) return { now: 0, isFromStore: false };
  const first = readings[0];
  const last = readings[readings.length - 1];
  const arrived = last.arrived[item] - first.arrived[item];
  const fresh = Math.max(0, Math.min(arrived, last.made[item] - first.made[item]));
  const now = Math.floor((fresh * MINUTE * upgraded(world, 'packing')) / (100 * (last.tick - first.tick)));
  return { now, isFromStore: arrived > fresh * 1.25 + 5 };
}
