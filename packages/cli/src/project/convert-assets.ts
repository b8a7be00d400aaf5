import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CONVERTED_SUFFIX, convertAsset, isConvertible } from '@tickwork/assets';
import { normalizePath, type Plugin } from 'vite';
import { messageOf } from '../errors.ts';

/** What macOS leaves beside each file in a zip or on a memory stick, with the same extension. */
const APPLE_DOUBLE = /(^|\/)\._[^/]*$/;

const filesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(normalizePath) : [];

/** Serves and builds the converted form of each map and piece of art in the static folder. */
export function convertAssets(): Plugin {
  let folder = '';
  const converted = (path: string): string => JSON.stringify(convertAsset(folder, path));
  return {
    name: 'tickwork:convert-assets',
    configResolved({ publicDir }) {
      folder = publicDir;
    },
    configureServer({ middlewares, config }) {
      middlewares.use((request, response, next) => {
        const [address] = (request.url ?? '').split('?');
        if (!address.endsWith(CONVERTED_SUFFIX)) return next();
        const path = decodeURIComponent(address.slice(config.base.length, -CONVERTED_SUFFIX.length)).replace(
          /^(\.\/)+/,
          '',
        );
        if (!filesIn(folder).includes(path)) return next();
        response.setHeader('cache-control', 'no-store');
        try {
          const body = converted(path);
          response.writeHead(200, { 'content-type': 'application/json' }).end(body);
        } catch (error) {
          // The page shows this after the file's name.
          const reason = (error as Error).message
            .replace(`Can't convert static/${path}: `, '')
            .replace(/\.$/, '');
          response.writeHead(422, { 'content-type': 'text/plain; charset=utf-8' }).end(reason);
        }
      });
    },
    // Before the last build is cleared away, so that a file that can't be converted doesn't cost it.
    buildStart() {
      if (this.environment.mode !== 'build') return;
      for (const path of filesIn(folder)) {
        const file = join(folder, path);
        if (APPLE_DOUBLE.test(path) || !isConvertible(file) || !statSync(file).isFile()) continue;
        try {
          this.emitFile({ type: 'asset', fileName: path + CONVERTED_SUFFIX, source: converted(path) });
        } catch (error) {
          throw new Error(`${messageOf(error)}\nIf the game doesn't use it, move it out of static/.`);
        }
      }
    },
  };
}
