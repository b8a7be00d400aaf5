import { createRandom } from '@tickwork/ecs-core';

const LATER_MS = 1_234_567_891;

function withClocks<Result>(now: () => number, uptime: () => number, work: () => Result): Result {
  const RealDate = Date;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
  const own = Object.getOwnPropertyDescriptor(performance, 'now');
  performance.now = uptime;
  try {
    return work();
  } finally {
    globalThis.Date = RealDate;
    if (own) Object.defineProperty(performance, 'now', own);
    else Reflect.deleteProperty(performance, 'now');
  }
}

/** Runs `work` as if a fortnight had passed, so that a game that reads the real time comes out differently. */
export function atAnotherTime<Result>(work: () => Result): Result {
  const { now } = Date;
  const uptime = performance.now.bind(performance);
  return withClocks(
    () => now() + LATER_MS,
    () => uptime() + LATER_MS,
    work,
  );
}

/** Gives a function that runs `work` at the present time and with the same `Math.random`, whenever it is called. */
export function frozenInTime<Result>(work: () => Result): () => Result {
  const nowMs = Date.now();
  const uptimeMs = performance.now();
  return () => {
    const { random } = Math;
    Math.random = createRandom(0).next;
    try {
      return withClocks(
        () => nowMs,
        () => uptimeMs,
        work,
      );
    } finally {
      Math.random = random;
    }
  };
}
