import type { ServerResponse } from 'node:http';
import { type AssetUse, CONVERTED_SUFFIX, type Inspection } from '@tickwork/assets/format';
import { inspectAsset, staticFile } from '@tickwork/assets/inspect';
import type { Plugin } from 'vite';
import { conversionOf } from './conversion.ts';

/** Where, below the base, a page's tools ask whether a declared file can be used. */
export const INSPECT_PATH = '@tickwork/inspect';

function send(response: ServerResponse, json: string): void {
  response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' }).end(json);
}

/** The page needs no more of a file's data than whether it has timing of its own. */
const brief = ({ data, ...found }: Inspection): Inspection => ({
  ...found,
  data: { loop: Boolean(Object(data).loop) },
});

/** Serves the converted form of each map and piece of art in the static folder, and the reason why a file is of no use. */
export function serveAssets(): Plugin {
  return {
    name: 'tickwork:serve-assets',
    configureServer({ middlewares, config, watcher }) {
      const { base, publicDir, logger } = config;
      const cache = new Map<string, unknown>();
      // A new file may be one that a map prefers to the one that it found.
      watcher.on('add', () => cache.clear());

      async function inspect(query: URLSearchParams): Promise<string> {
        const path = query.get('path') ?? '';
        const found = await inspectAsset(publicDir, query.get('use') as AssetUse, path, cache);
        if (found.problem) logger.error(`static/${path}: ${found.problem}`);
        return JSON.stringify(brief(found));
      }

      function servedPath(address: string): string | undefined {
        try {
          return staticFile(
            publicDir,
            decodeURIComponent(address.slice(base.length, -CONVERTED_SUFFIX.length)),
          );
        } catch {
          return undefined;
        }
      }

      middlewares.use((request, response, next) => {
        const [address, query] = (request.url ?? '').split('?');
        const path = address.endsWith(CONVERTED_SUFFIX) ? servedPath(address) : undefined;
        if (path) send(response, conversionOf(publicDir, path).json);
        else if (address === base + INSPECT_PATH)
          inspect(new URLSearchParams(query)).then((json) => send(response, json), next);
        else next();
      });
    },
  };
}
