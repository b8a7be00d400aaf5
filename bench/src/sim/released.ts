import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releasedCopy } from '@tickwork/harness';
import type * as sim from '@tickwork/sim';

/** Today's package or the released one. */
export type Simulator = typeof sim;

export async function releasedSimulator(): Promise<Simulator> {
  const copy = releasedCopy();
  if (!copy) throw new Error('This benchmark compares with the release, and needs the git history.');
  return import(pathToFileURL(join(copy, 'packages/sim/dist/index.js')).href);
}
