import { WallClock, type World } from '@tickwork/engine';
import { Notice, Settings } from '../settings.ts';
import { LocalTime } from '../time/local-time.ts';
import { Stopwatch, stopwatchMs } from '../time/stopwatch.ts';

export interface PanelModel {
  /** Whole seconds, as in LocalTime. */
  localMs: number;
  chosenZone: string;
  deviceZone: string;
  muted: boolean;
  notice: string;
  running: boolean;
  stopwatchMs: number;
  laps: readonly number[];
}

export function panelModel(world: World): PanelModel {
  const { timeZone, muted } = world.resource(Settings);
  const { startedAtMs, laps } = world.resource(Stopwatch);
  const { ms, zone } = world.resource(LocalTime);
  return {
    localMs: Math.floor(ms / 1000) * 1000,
    chosenZone: timeZone === zone ? timeZone : '',
    deviceZone: world.resource(WallClock).timeZone,
    muted,
    notice: world.resource(Notice),
    running: startedAtMs !== null,
    stopwatchMs: stopwatchMs(world),
    laps: [...laps],
  };
}

/** `01:02.34`, with hours in front once there are any. */
export function formatDuration(ms: number): string {
  const hours = Math.floor(ms / 3_600_000);
  return `${hours > 0 ? `${hours}:` : ''}${new Date(ms).toISOString().slice(14, 22)}`;
}
