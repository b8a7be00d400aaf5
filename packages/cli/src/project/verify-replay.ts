import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, mergeConfig, normalizePath, type Plugin } from 'vite';
import { EXIT_CHECK_FAILED, messageOf, UserError } from '../errors.ts';
import { readBytes } from '../files.ts';
import { explain } from './build-game.ts';
import { findGameFile, findProject, viteConfig } from './project.ts';
import { PYTHON_GAME, readPython } from './python.ts';

interface Bundle {
  game: unknown;
  replay(
    game: unknown,
    file: Uint8Array,
    options: { staticFolder: string },
  ): Promise<{ world: { ticks: number } }>;
}

async function importPythonGame(root: string): Promise<Bundle> {
  const [{ pythonGame }, { replay }] = await Promise.all([
    import('@tickwork/python'),
    import('@tickwork/engine/testing'),
  ]);
  return { game: pythonGame(await readPython(root)), replay };
}

/** Bundles a game with its own copy of the engine, and imports both. */
async function importGame(folder: string): Promise<Bundle> {
  const { root } = findProject(folder);
  const gameFile = findGameFile(root);
  if (!gameFile)
    throw new UserError(`${root} has no src/game.ts. A replay needs the game as its default export.`);
  if (gameFile === PYTHON_GAME) return importPythonGame(root);
  const entryId = normalizePath(join(root, 'tickwork-replay.js'));
  const source = `export { default as game } from './${gameFile}';\nexport { replay } from '@tickwork/engine/testing';`;
  const entry: Plugin = {
    name: 'tickwork:replay',
    enforce: 'pre',
    resolveId: (id) => (id === entryId ? id : undefined),
    load: (id) => (id === entryId ? source : undefined),
  };
  const config = viteConfig({ root });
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
          sourcemap: true,
          copyPublicDir: false,
          rolldownOptions: { input: entryId, output: { entryFileNames: 'game.mjs', codeSplitting: false } },
        },
      }),
    );
    process.setSourceMapsEnabled(true);
    return await import(pathToFileURL(join(outDir, 'game.mjs')).href);
  } catch (error) {
    throw new UserError(`Can't load ${gameFile} without a browser: ${explain(error)}`);
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

export async function verifyReplayFile(file: string, folder: string): Promise<void> {
  const bytes = readBytes(file);
  const { game, replay } = await importGame(folder);
  try {
    const { world } = await replay(game, bytes, { staticFolder: join(folder, 'static') });
    console.log(`${file}: every hash matches, in ${world.ticks} ticks.`);
  } catch (error) {
    const { name, cause } = error as Error;
    if (name === 'RecordingError') throw new UserError(`${file}: ${messageOf(error)}`);
    const frames = (cause as Error | undefined)?.stack?.match(/\n\s+at .*/g)?.slice(0, 4) ?? [];
    throw new UserError(`${file}: ${messageOf(error)}${frames.join('')}`, EXIT_CHECK_FAILED);
  }
}
