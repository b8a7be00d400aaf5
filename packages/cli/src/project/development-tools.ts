import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type EnvironmentModuleNode, normalizePath, type Plugin } from 'vite';
import { INSPECT_PATH } from '../assets/serve-assets.ts';
import { inRepository } from '../installation.ts';
import { findGameFile } from './project.ts';

const ENTRY = '/tickwork-tools.js';
const TOOLS = '@tickwork/engine/dev';

const listenForChanges = (gameFile: string): string => `
const url = import.meta.env.BASE_URL + '${gameFile}';
const original = import('./${gameFile}').then((module) => module.default, () => {});
let latest = () => original;
import.meta.hot.on('tickwork:change', async ({ timestamp }) => {
  if (timestamp) latest = async () => (await import(/* @vite-ignore */ url + '?t=' + timestamp)).default;
  for (const overlay of document.querySelectorAll('vite-error-overlay')) overlay.close();
  tools.reload(await original, latest);
});
`;

function reaches(module: EnvironmentModuleNode, file: string): boolean {
  const found = new Set([module]);
  for (const next of found) {
    if (next.file === file) return true;
    // A style sheet updates itself.
    if (!next.isSelfAccepting) for (const importer of next.importers) found.add(importer);
  }
  return false;
}

/**
 * Adds the engine's development tools to each page. A change to anything that the game's module imports, or to
 * a static file, goes to them; Vite would reload the page if a panel imported that file too.
 */
export function developmentTools(root: string): Plugin {
  const entryId = normalizePath(join(root, ENTRY));
  const gameFile = findGameFile(root);
  const gameId = gameFile && normalizePath(join(root, gameFile));
  // Bundled together, the tools and the game share one copy of the engine.
  const installed = !inRepository && existsSync(join(root, 'node_modules/@tickwork/engine'));
  return {
    name: 'tickwork:development-tools',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { include: installed ? ['@tickwork/engine', TOOLS] : [] } }),
    resolveId: (id) => (id === ENTRY || id === entryId ? entryId : undefined),
    async load(id) {
      if (id !== entryId) return undefined;
      if (!(await this.resolve(TOOLS, entryId))) return '';
      const options = `{ inspectAt: import.meta.env.BASE_URL + '${INSPECT_PATH}' }`;
      return `import { develop } from '${TOOLS}';\nconst tools = develop(${options});${gameFile ? listenForChanges(gameFile) : ''}`;
    },
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: ENTRY }, injectTo: 'head-prepend' }],
    },
    hotUpdate({ file, modules, timestamp }) {
      const { name, moduleGraph, hot, config } = this.environment;
      if (name !== 'client' || !gameId) return undefined;
      if (file.startsWith(`${config.publicDir}/`)) {
        hot.send('tickwork:change', {});
        return undefined;
      }
      const changed = modules.filter((module) => reaches(module, gameId));
      if (changed.length === 0) return undefined;
      const seen = new Set<EnvironmentModuleNode>();
      for (const module of changed) moduleGraph.invalidateModule(module, seen, timestamp, true);
      hot.send('tickwork:change', { timestamp });
      return [];
    },
  };
}
