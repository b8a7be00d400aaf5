import { normalizePath, type Plugin } from 'vite';
import { absolute } from './repository.ts';

const pathTo = (file: string): string => normalizePath(absolute(file));
const REWRITE_MATH = pathTo('packages/cli/src/math/rewrite.ts');

/** An edited example goes through the very code that rewrites `Math` in a build, with a parser that runs in a page. */
export function forThePage(): Plugin {
  return {
    name: 'site:for-the-page',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(#rewrite-math|#math-runtime|vite|fs|module|path|url)$/ },
      handler(id, importer) {
        if (id === '#rewrite-math') return REWRITE_MATH;
        if (id === '#math-runtime') return pathTo('packages/cli/src/math/runtime.ts');
        if (id === 'vite')
          return importer === REWRITE_MATH ? pathTo('apps/site/src/compiler/estree.ts') : undefined;
        // MicroPython imports the others only in Node.
        return importer?.endsWith('micropython.mjs') ? { id, external: true } : undefined;
      },
    },
  };
}
