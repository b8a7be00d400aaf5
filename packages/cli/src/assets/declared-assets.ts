import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../errors.ts';
import { explain } from '../project/explain.ts';
import { withBundle } from '../project/import-game.ts';
import { PYTHON_GAME, readPython } from '../project/python.ts';
import type { CheckRequest, Verdict } from './check-worker.ts';
import { writtenAssets } from './written-assets.ts';

const IMPORT_SECONDS = 20;

async function askWorker(workerData: CheckRequest): Promise<Verdict> {
  const worker = new Worker(new URL('./check-worker.js', import.meta.url), {
    workerData,
    stdout: true,
    stderr: true,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const verdict = await new Promise<Verdict>((resolve) => {
    timer = setTimeout(
      () => resolve({ unknown: `it took over ${IMPORT_SECONDS} seconds` }),
      IMPORT_SECONDS * 1000,
    );
    worker.on('message', (message) => (message === 'imported' ? clearTimeout(timer) : resolve(message)));
    worker.on('error', (error) => resolve({ unknown: messageOf(error) }));
    worker.on('exit', () => resolve({ unknown: 'it never finishes loading' }));
  });
  clearTimeout(timer);
  await worker.terminate();
  return verdict;
}

/** Imports a game to check all that it declares, however it comes by the paths. */
export async function checkByImport(root: string, gameFile: string): Promise<Verdict> {
  const staticFolder = join(root, 'static');
  try {
    if (gameFile === PYTHON_GAME) return await askWorker({ staticFolder, game: await readPython(root) });
    return await withBundle(root, gameFile, { nativeMath: true, sourcemap: false }, (game) =>
      askWorker({ staticFolder, game }),
    );
  } catch (error) {
    return { unknown: explain(error) };
  }
}

/** For a game that can't be imported: the problems of the assets that its modules spell out. */
export async function checkByReading(root: string, modules: readonly string[]): Promise<string | undefined> {
  const { checkAssets } = await import('@tickwork/engine/testing');
  const problems = new Set<string>();
  for (const assets of modules.flatMap(writtenAssets))
    await checkAssets({ assets }, join(root, 'static')).catch((error) => problems.add(messageOf(error)));
  return [...problems].join('\n') || undefined;
}
