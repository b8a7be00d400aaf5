import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCSSRequest, type Plugin } from 'vite';
import { findPackage } from '../dependencies/packages.ts';

const ADDRESSED_FILE = /new URL\(\s*['"`]([^'"`?#]+)[^)]*import\.meta\.url/g;
const STYLE_REFERENCE = /(?:@import\s*['"]|url\(\s*['"]?)~?([^'"?#)\s]+)/g;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const viteFolder = dirname(fileURLToPath(import.meta.resolve('vite/package.json')));

/** The file that a module comes from. The helpers that the bundler adds count as their package's manifest. */
function sourceOf(id: string): string | undefined {
  if (id.startsWith('\0vite/')) return resolve(viteFolder, 'package.json');
  if (id.startsWith('\0rolldown'))
    return resolve(findPackage('rolldown', viteFolder) ?? viteFolder, 'package.json');
  const path = id.replace(/^\0/, '').replace(/\?[^/]*$/, '');
  return isAbsolute(path) && isFile(path) ? path : undefined;
}

/** A style sheet brings what it imports, which Vite inlines without making modules of it. */
function addFile(file: string, held: Set<string>): void {
  if (held.has(file) || !isFile(file)) return;
  held.add(file);
  if (!isCSSRequest(file)) return;
  for (const [, address] of readFileSync(file, 'utf8').matchAll(STYLE_REFERENCE)) {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?\w[\w.-]*)(\/.*)?$/.exec(address) ?? [];
    const library = name && findPackage(name, dirname(file));
    const places = [
      resolve(dirname(file), address),
      ...(library ? [library + rest, `${library}/package.json`] : []),
    ];
    const found = address.startsWith('/') ? undefined : places.find(isFile);
    if (found) addFile(found, held);
  }
}

/** Adds to `held` each file of which a bundle holds anything. What the bundler has left out doesn't count. */
export function heldFiles(held: Set<string>, root: () => string): Plugin {
  return {
    name: 'tickwork:held-files',
    enforce: 'pre',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type === 'asset') {
          for (const path of output.originalFileNames) addFile(resolve(root(), path), held);
          continue;
        }
        for (const [id, { renderedLength, code }] of Object.entries(output.modules)) {
          const file = sourceOf(id);
          if (!file || (renderedLength === 0 && !isCSSRequest(id))) continue;
          addFile(file, held);
          if (!code?.includes('data:')) continue;
          // A file that a module addresses may have been inlined.
          for (const [, address] of readFileSync(file, 'utf8').matchAll(ADDRESSED_FILE))
            addFile(resolve(dirname(file), address), held);
        }
      }
    },
  };
}
