import type { ModuleOutput } from './definition.ts';

/** The least delay after which an even flow of `count` to the end of the run is never ahead of the real arrivals. */
function delayOf(arrivals: readonly number[], count: number, duration: number): number {
  let delay = 0;
  for (let n = 1; n < count; n++)
    delay = Math.max(delay, Math.floor(((arrivals[n - 1] - 1) * count - n * duration) / (count - n)) + 1);
  return delay;
}

/**
 * When an output gives its items, from the ticks on which they really arrived. If the last few came late and
 * together, an even flow that waits for them would start only near the end, so those are left to the last tick.
 */
export function scheduleOf(
  arrivals: readonly number[],
  duration: number,
): Pick<ModuleOutput, 'delayTicks' | 'burst'> {
  const { length } = arrivals;
  const lag = arrivals.reduce((most, tick, i) => Math.max(most, tick - (i * duration) / length), 0);
  for (let burst = 0; ; burst = Math.min(burst * 2 || 1, length - 1)) {
    const delayTicks = delayOf(arrivals, length - burst, duration);
    if (delayTicks <= 1.5 * lag) return { delayTicks, burst: burst || undefined };
  }
}
