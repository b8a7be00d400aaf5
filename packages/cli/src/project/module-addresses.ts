import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

/**
 * Lets a package find its files, such as its WebAssembly, from a bundle for Node in a temporary folder: the package
 * is taken in its form for Node, and each module keeps its own `import.meta.url`.
 */
export function moduleAddresses(): Plugin {
  return {
    name: 'tickwork:module-addresses',
    config: () => ({ ssr: { resolve: { conditions: ['node'] } } }),
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform(code, id) {
      if (!isAbsolute(id) || !code.includes('import.meta.url')) return undefined;
      return {
        code: code.replaceAll('import.meta.url', () => JSON.stringify(pathToFileURL(id).href)),
        map: null,
      };
    },
  };
}
