import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import { rewriteMath } from './rewrite.ts';

const RUNTIME = normalizePath(fileURLToPath(import.meta.url).replace(/plugin(\.[jt]s)$/, 'runtime$1'));
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)($|\?)/;
/** Under dev it is run as a plain script, which can't import. */
const CLASSIC_WORKER = /[?&]type=classic\b/;

/** They draw, play sound or use only exact powers, so a game that uses no such function ships none. */
const NATIVE_PACKAGES =
  /^(regl|bitecs|vite|vitest|@vitest\/.*|@micropython\/.*|@tickwork\/(ecs-core|render))$/;
const NATIVE_IN_ENGINE = /\/(src|dist)\/(audio|browser|dev)\//;

function packageNameOf(folder: string): string {
  const manifest = join(folder, 'package.json');
  const name = existsSync(manifest) && /"name"\s*:\s*"([^"]*)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  return name || (dirname(folder) === folder ? '' : packageNameOf(dirname(folder)));
}

function staysNative(file: string): boolean {
  const name = packageNameOf(dirname(file));
  return (
    file === RUNTIME ||
    NATIVE_PACKAGES.test(name) ||
    (name === '@tickwork/engine' && NATIVE_IN_ENGINE.test(file))
  );
}

/**
 * A Vite and Vitest plugin that makes `Math.sin`, `**` and their kin give the same bits in every JavaScript engine.
 * `tickwork dev` and `tickwork build` have it already.
 */
export function portableMath(): Plugin {
  const name = 'tickwork:portable-math';
  let prebundled: string | undefined;
  let isBuild = false;
  const transform = ({ forLibraries }: { forLibraries: boolean }) => ({
    filter: { id: { include: SCRIPT, exclude: CLASSIC_WORKER }, code: /\bMath\b|\*\*/ },
    handler(code: string, id: string) {
      const file = normalizePath(id.replace(/\?.*/, ''));
      if (id.startsWith('\0') || (prebundled && file.startsWith(prebundled)) || staysNative(file))
        return undefined;
      const text = rewriteMath(code, RUNTIME, { isBundled: forLibraries || isBuild });
      return text && { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  });
  return {
    name,
    enforce: 'post',
    // Under dev, libraries are bundled beforehand, by plugins of their own.
    config: () => ({
      optimizeDeps: {
        rolldownOptions: { plugins: [{ name, transform: transform({ forLibraries: true }) }] },
      },
    }),
    configResolved({ cacheDir, command }) {
      isBuild = command === 'build';
      prebundled = `${normalizePath(cacheDir)}/`;
    },
    transform: transform({ forLibraries: false }),
  };
}
