import type { Plugin } from 'vite';

const COLOR = /(\w+): \[(\d+), (\d+), (\d+)\]/g;

/** Makes the table of CSS colours, which every game ships, from two strings: they compress better than it does. */
export function packedColors(): Plugin {
  return {
    name: 'tickwork:packed-colors',
    enforce: 'pre',
    transform: {
      filter: { id: /\/node_modules\/color-name\/index\.js$/ },
      handler(code) {
        const colors = [...code.matchAll(COLOR)];
        // Any other version of the library is left alone.
        if (colors.length === 0 || !code.includes('export default')) return undefined;
        const names = colors.map(([, name]) => name).join();
        const hex = Buffer.from(colors.flatMap((color) => color.slice(2).map(Number))).toString('hex');
        const channels = `[0,2,4].map(at=>parseInt("${hex}".substr(i*6+at,2),16))`;
        return {
          code: `export default Object.fromEntries("${names}".split(",").map((name,i)=>[name,${channels}]));`,
          map: { mappings: '' },
        };
      },
    },
  };
}
