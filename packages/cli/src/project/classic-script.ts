import type { Plugin } from 'vite';

/**
 * Turns a build of one chunk into a classic script. Browsers refuse module scripts without CORS headers in a
 * sandboxed iframe and on file://, and most static hosts send none.
 */
export function classicScript(): Plugin {
  return {
    name: 'tickwork:classic-script',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const [chunk, ...others] = Object.values(bundle).filter((file) => file.type === 'chunk');
        const page = bundle['index.html'];
        if (!chunk || others.length > 0 || chunk.exports.length > 0 || page?.type !== 'asset') return;
        const code = chunk.code
          .replaceAll('import.meta.url', '$script')
          .replaceAll('import.meta.resolve', '(path=>new URL(path,$script).href)');
        if (code.includes('import.meta')) return;
        chunk.code = `(async($script)=>{"use strict";${code}\n})(document.currentScript.src)`;
        page.source = String(page.source)
          .replace('<script type="module" crossorigin', '<script defer')
          .replaceAll('<link rel="stylesheet" crossorigin', '<link rel="stylesheet"');
      },
    },
  };
}
