import type { Plugin } from 'vite';

const UNIVERSAL_WRAPPER =
  /^\(function\(\w+,\w+\)\{"object"===typeof exports.*?\}\)\(this,(function\(\)\{.*\})\);\s*$/s;

/** Takes regl out of its wrapper for CommonJS, so that a game ships none of the bundler's code for that. */
export function reglAsModule(): Plugin {
  return {
    name: 'tickwork:regl-as-module',
    enforce: 'pre',
    transform: {
      filter: { id: /[\\/]regl\.min\.js$/ },
      handler(code) {
        const factory = UNIVERSAL_WRAPPER.exec(code)?.[1];
        return factory && { code: `export default (${factory})();`, map: null };
      },
    },
  };
}
