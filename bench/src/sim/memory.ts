/** In bytes. `allocated` counts arrays whole, and `resident` only the pages that have been used. */
export interface Memory {
  allocated: number;
  resident: number;
}

export function memory(): Memory {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { allocated: heapUsed + arrayBuffers, resident: rss };
}
