export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** How many milliseconds one call takes. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each contender's median milliseconds. They take turns, so that drift in the machine reaches all alike. */
export function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  { rounds = 15, warmUp = 3 } = {},
): Record<Name, number> {
  const entries = Object.entries<() => unknown>(contenders);
  const times: number[][] = entries.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    entries.forEach(([, work], i) => {
      const elapsed = time(work);
      if (round >= 0) times[i].push(elapsed);
    });
  }
  return Object.fromEntries(entries.map(([name], i) => [name, median(times[i])])) as Record<Name, number>;
}
