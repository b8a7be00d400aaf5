import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CONVERTED_SUFFIX, convertAsset, isConvertible } from '@tickwork/engine/convert';
import { normalizePath, type Plugin } from 'vite';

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
    generateBundle() {
      for (const path of filesIn(folder)) {
        if (isConvertible(join(folder, path)) && statSync(join(folder, path)).isFile())
          this.emitFile({ type: 'asset', fileName: path + CONVERTED_SUFFIX, source: converted(path) });
      }
    },
  };
}
