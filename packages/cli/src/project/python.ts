import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PythonFiles } from '@tickwork/python';

import { normalizePath, type Plugin, searchForWorkspaceRoot } from 'vite';
import { messageOf, UserError } from '../errors.ts';
import { cliFolder } from '../installation.ts';

export const PYTHON_GAME = 'run.py';
const MODULES = ['@tickwork/engine', '@tickwork/engine/dev', '@tickwork/python'];
const NODE_ONLY = /^(fs|module|path|url)$/;

/** Loaded on demand, since it brings the interpreter, which a TypeScript game never needs. */
const pythonTools = () => import('@tickwork/python/testing');

export async function readPython(root: string): Promise<PythonFiles> {
  const { readPythonFiles } = await pythonTools();
  try {
    return readPythonFiles(root);
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}

/** The folder that holds this command and all that it depends on. */
const installation = (): string =>
  /^.*?[\\/]node_modules(?=[\\/])/.exec(cliFolder)?.[0] ?? dirname(dirname(cliFolder));

function temporaryCache(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tickwork-python-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.once('SIGINT', () => process.exit(130));
  return folder;
}

/**
 * Makes `run.py` a module whose default export is the game. The engine comes from this command's installation,
 * so the folder needs no package.json, and nothing is written to it but the build.
 */
export function python(root: string): Plugin {
  const gameId = normalizePath(join(root, PYTHON_GAME));
  return {
    name: 'tickwork:python',
    enforce: 'pre',
    config: (_, { command }) => ({
      cacheDir: command === 'serve' ? temporaryCache() : undefined,
      optimizeDeps: { include: MODULES, noDiscovery: true },
      server: { fs: { allow: [searchForWorkspaceRoot(root), installation()] } },
      resolve: {
        alias: MODULES.map((name) => ({
          find: new RegExp(`^${name}$`),
          replacement: fileURLToPath(import.meta.resolve(name)),
        })),
      },
    }),
    // MicroPython imports these only in Node. Left as they are, they add no chunk to the build.
    resolveId: (id, importer) =>
      NODE_ONLY.test(id) && importer?.endsWith('micropython.mjs') ? { id, external: true } : undefined,
    async load(id) {
      if (id.replace(/\?.*/, '') !== gameId) return undefined;
      const files = await readPython(root);
      // Under dev, the page shows the error.
      if (this.environment.mode === 'build') await (await pythonTools()).checkPythonSyntax(files);
      return `import { pythonGame } from '@tickwork/python';\nexport default pythonGame(${JSON.stringify(files)});`;
    },
    hotUpdate({ file }) {
      if (!file.endsWith('.py')) return undefined;
      const { moduleGraph, hot } = this.environment;
      moduleGraph.onFileChange(gameId);
      hot.send({ type: 'full-reload' });
      return [];
    },
  };
}
