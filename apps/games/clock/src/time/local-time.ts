import { audio, derived, resource, system, WallClock, type World } from '@tickwork/engine';
import { Settings } from '../settings.ts';

/** The time in the chosen zone, as the milliseconds since 1970 at which UTC reads the same. */
export const LocalTime = resource('LocalTime', () => ({ ms: 0, offsetMs: 0, second: -1, zone: '' }));

const Formats = derived(() => new Map<string, Intl.DateTimeFormat | undefined>());

/** Undefined for a zone that this browser doesn't know, as a save from another may name. */
function formatFor(world: World, timeZone: string): Intl.DateTimeFormat | undefined {
  const formats = world.derived(Formats);
  if (!formats.has(timeZone)) {
    try {
      formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
    } catch {
      formats.set(timeZone, undefined);
    }
  }
  return formats.get(timeZone);
}

function offsetMs(format: Intl.DateTimeFormat | undefined, nowMs: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format?.format(nowMs) ?? '') ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

export const readTime = system('read time', (world) => {
  const { nowMs, timeZone: deviceZone } = world.resource(WallClock);
  const { timeZone: chosen } = world.resource(Settings);
  const time = world.resource(LocalTime);
  const zone = chosen && formatFor(world, chosen) ? chosen : deviceZone;
  const second = Math.floor(nowMs / 1000);
  if (second !== time.second || zone !== time.zone) time.offsetMs = offsetMs(formatFor(world, zone), nowMs);
  if (second !== time.second && time.second >= 0)
    audio(world).play('click', { pitch: second % 2 ? 1 : 0.85 });
  Object.assign(time, { ms: nowMs + time.offsetMs, second, zone });
});
