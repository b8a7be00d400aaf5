// Runs in a thread of its own, since a game's module may print, start timers or never finish.
import { parentPort, workerData } from 'node:worker_threads';
import type { PythonFiles } from '@tickwork/python';

export interface CheckRequest {
  readonly staticFolder: string;
  /** The address of a bundle, or the source of a game in Python. */
  readonly game: string | PythonFiles;
}

/** One of them: the files to convert, what is wrong with the game's assets, or why that can't be told. */
export interface Verdict {
  readonly converted?: string[];
  readonly problems?: string;
  readonly unknown?: string;
  /** With `converted`: what players know the game as. */
  readonly title?: string;
}

async function importPython(files: PythonFiles): Promise<object> {
  const { pythonGame } = await import('@tickwork/python');
  return { game: pythonGame(files), testing: await import('@tickwork/engine/testing') };
}

async function verdictOn({ game: source, staticFolder }: CheckRequest): Promise<Verdict> {
  try {
    const { game, testing } = await (typeof source === 'string' ? import(source) : importPython(source));
    parentPort?.postMessage('imported');
    return { converted: await testing.checkAssets(game, staticFolder), title: game.title ?? game.name };
  } catch (error) {
    const { name, message = String(error) } = Object(error);
    return name === 'AssetError' ? { problems: message } : { unknown: message };
  }
}

parentPort?.postMessage(await verdictOn(workerData));
