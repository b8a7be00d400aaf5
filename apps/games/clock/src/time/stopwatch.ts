import {
  audio,
  type EventType,
  event,
  input,
  save,
  saveSlot,
  system,
  WallClock,
  type World,
} from '@tickwork/engine';

export const MAX_LAPS = 99;

interface StopwatchState {
  /** The wall clock when it was last started, or null while it stands. */
  startedAtMs: number | null;
  /** The time from before that. */
  bankedMs: number;
  /** The reading at the end of each lap. */
  laps: number[];
}

export const Stopwatch = saveSlot('stopwatch', {
  version: 1,
  initial: (): StopwatchState => ({ startedAtMs: null, bankedMs: 0, laps: [] }),
});

export const StartStop = event('StartStop');
export const Lap = event('Lap');
export const Reset = event('Reset');

export function stopwatchMs(world: World): number {
  const { startedAtMs, bankedMs } = world.resource(Stopwatch);
  return bankedMs + (startedAtMs === null ? 0 : Math.max(world.resource(WallClock).nowMs - startedAtMs, 0));
}

export const runStopwatch = system('run stopwatch', (world) => {
  const watch = world.resource(Stopwatch);
  const on = (command: EventType, action: string, effect: () => void): void => {
    for (
      let count = world.read(command).length + Number(input(world).actions.pressed(action));
      count > 0;
      count--
    ) {
      effect();
      audio(world).play('button');
      save(world, Stopwatch);
    }
  };
  on(StartStop, 'startStop', () => {
    watch.bankedMs = stopwatchMs(world);
    watch.startedAtMs = watch.startedAtMs === null ? world.resource(WallClock).nowMs : null;
  });
  on(Lap, 'lap', () => {
    if (watch.startedAtMs !== null && watch.laps.length < MAX_LAPS) watch.laps.push(stopwatchMs(world));
  });
  on(Reset, 'reset', () => Object.assign(watch, Stopwatch.initial()));
});
