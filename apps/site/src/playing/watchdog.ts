const LOOP_PATIENCE_MS = 2000;
/** Longer, so that an endless loop is blamed before a function that it calls. */
const CALL_PATIENCE_MS = 2500;
const LAPS_BETWEEN_LOOKS = 16;

export interface Watchdog {
  loop(): void;
  call(): void;
}

/** Makes guarded code throw once it has kept the page waiting too long. `report` hears of it, whatever catches that. */
export function createWatchdog(report: (error: Error) => void): Watchdog {
  let laps = 0;
  let busySince: number | undefined;
  let isOverdue = false;
  // A message arrives as soon as the thread is free, even in a hidden tab, where timers don't.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    busySince = undefined;
  };

  const guard = (patienceMs: number, message: string) => (): void => {
    if (!isOverdue && ++laps < LAPS_BETWEEN_LOOKS) return;
    laps = 0;
    if (busySince === undefined) port2.postMessage(null);
    busySince ??= performance.now();
    const busyMs = performance.now() - busySince;
    isOverdue = busyMs > LOOP_PATIENCE_MS;
    if (busyMs <= patienceMs) return;
    const error = new Error(message);
    report(error);
    throw error;
  };
  return {
    loop: guard(LOOP_PATIENCE_MS, 'This loop was stopped, because it was still going after 2 seconds.'),
    call: guard(
      CALL_PATIENCE_MS,
      'This code was stopped, because it kept the page waiting for over 2 seconds.',
    ),
  };
}
