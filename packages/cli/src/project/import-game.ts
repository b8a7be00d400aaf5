import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Game } from '@tickwork/engine';
import type * as Testing from '@tickwork/engine/testing';
import { build, mergeConfig, normalizePath, type Plugin } from 'vite';
import { EXIT_CHECK_FAILED, messageOf, UserError } from '../errors.ts';
import { explain } from './explain.ts';
import { findGameFile, findProject, viteConfig } from './project.ts';
import { PYTHON_GAME, readPython } from './python.ts';

/** A game, and the testing functions of the engine that it is built on. */
interface Bundle {
  game: Game;
  testing: typeof Testing;
}

async function importPythonGame(root: string): Promise<Bundle> {
  const [{ pythonGame }, testing] = await Promise.all([
    import('@tickwork/python'),
    import('@tickwork/engine/testing'),
  ]);
  return { game: pythonGame(await readPython(root)), testing };
}

/** Bundles a game with its own copy of the engine, and lends the address of a module that exports a Bundle. */
export async function withBundle<Result>(
  root: string,
  gameFile: string,
  { nativeMath = false, sourcemap = true },
  use: (address: string) => Promise<Result>,
): Promise<Result> {
  const entryId = normalizePath(join(root, 'tickwork-replay.js'));
  const source = `export { default as game } from './${gameFile}';\nexport * as testing from '@tickwork/engine/testing';`;
  const entry: Plugin = {
    name: 'tickwork:replay',
    enforce: 'pre',
    resolveId: (id) => (id === entryId ? id : undefined),
    load: (id) => (id === entryId ? source : undefined),
  };
  const config = viteConfig({ root }, { nativeMath });
  const outDir = mkdtempSync(join(tmpdir(), 'tickwork-replay-'));
  try {
    await build(
      mergeConfig(config, {
        logLevel: 'silent',
        plugins: [entry],
        ssr: { noExternal: true, resolve: { conditions: config.resolve?.conditions } },
        build: {
          ssr: true,
          outDir,
          sourcemap,
          copyPublicDir: false,
          rolldownOptions: { input: entryId, output: { entryFileNames: 'game.mjs', codeSplitting: false } },
        },
      }),
    );
    return await use(pathToFileURL(join(outDir, 'game.mjs')).href);
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

/** Imports a game, and its own copy of the engine. */
export async function importGame(folder: string, options?: { nativeMath: boolean }): Promise<Bundle> {
  const { root } = findProject(folder);
  const gameFile = findGameFile(root);
  if (!gameFile)
    throw new UserError(
      `${root} has no src/game.ts. Without a browser, the game must be the default export of that file.`,
    );
  if (gameFile === PYTHON_GAME) return importPythonGame(root);
  process.setSourceMapsEnabled(true);
  try {
    return await withBundle(root, gameFile, options ?? {}, (address) => import(address));
  } catch (error) {
    throw new UserError(`Can't load ${gameFile} without a browser: ${explain(error)}`);
  }
}

/** A failed run as the command reports it, with the place in the game's code if that threw. */
export function runFailure(error: unknown, before = '', after = ''): UserError {
  const frames =
    ((error as Error).cause as Error | undefined)?.stack?.match(/\n\s+at .*/g)?.slice(0, 4) ?? [];
  return new UserError(before + messageOf(error) + frames.join('') + after, EXIT_CHECK_FAILED);
}
