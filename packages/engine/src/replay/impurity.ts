const SOURCES = [
  [Math, 'random', 'Math.random', 'Use world.random, or random from the context.'],
  [Date, 'now', 'Date.now', 'Use the Time resource, or WallClock with wallClock: true.'],
] as const;

/** Warns, once for each, of systems that call what a replay can't repeat. Returns a way to stop. */
export function warnOfImpurity(system: () => string, warn: (message: string) => void): () => void {
  const warned = new Set<string>();
  const undo = SOURCES.map(([owner, key, name, remedy]) => {
    const original = Reflect.get(owner, key) as () => number;
    Reflect.set(owner, key, () => {
      const culprit = system();
      if (culprit && !warned.has(name + culprit)) {
        warned.add(name + culprit);
        warn(`The system "${culprit}" calls ${name}, so replays and rewinds will differ. ${remedy}`);
      }
      return original();
    });
    return () => Reflect.set(owner, key, original);
  });
  return () => {
    for (const restore of undo) restore();
  };
}
