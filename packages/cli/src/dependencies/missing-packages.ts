import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { findPackage, howToAdd, PACKAGES } from './packages.ts';

/** A Vite and Vitest plugin that says how to add a Tickwork package that a game imports and hasn't installed. */
export function missingPackages(): Plugin {
  let root = '';
  return {
    name: 'tickwork:missing-packages',
    // It sees only what Vite has failed to find.
    enforce: 'post',
    configResolved(config) {
      root = config.root;
    },
    resolveId: {
      // A page may do without the engine, and then `tickwork dev` looks for its tools in vain.
      filter: { id: /^@tickwork\/(?!engine\b)/ },
      handler(id) {
        const name = id.split('/').slice(0, 2).join('/');
        if (!PACKAGES.includes(name) || findPackage(name, root)) return undefined;
        const manifest = join(root, 'package.json');
        const dependencies = existsSync(manifest) ? readFileSync(manifest, 'utf8') : '';
        const remedy = dependencies.includes(`"${name}"`) ? 'Run "npm install".' : howToAdd(name);
        throw new Error(`The game imports ${name}, which isn't installed. ${remedy}`);
      },
    },
  };
}
