import { extname, join } from 'node:path';
import { unescape as decodePath } from 'node:querystring';
import type { Connect, Plugin, Rolldown } from 'vite';
import { root } from '../apps.js';
import { absolute } from './repository.ts';
import { type Bundles, fileAt, generateSite, type Site } from './site.ts';

const FROM_SOURCE: Bundles = {
  styles: ['src/styles/all.css'],
  site: ['@vite/client', 'src/main.ts'],
  player: ['src/player.ts'],
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

function bundlesIn(output: Rolldown.OutputBundle): Bundles {
  const chunks = Object.values(output).filter((file) => file.type === 'chunk');
  const entry = (name: string) => chunks.find((it) => it.isEntry && it.name === name) as Rolldown.OutputChunk;
  return {
    styles: Object.keys(output).filter((file) => file.endsWith('.css')),
    site: [entry('main').fileName],
    player: [entry('player').fileName],
    notices: Object.keys(output).find((file) => file.endsWith('licenses.txt')),
  };
}

/** Adds the generated pages to a build, and under `pnpm dev` makes them again when what they come from changes. */
export function pages(): Plugin {
  return {
    name: 'site:pages',
    enforce: 'post',
    async generateBundle(_, output) {
      const { files, deadLinks } = await generateSite(bundlesIn(output));
      // The site's tests fail on these. A slip in the docs shouldn't keep the games from starting.
      for (const message of deadLinks) this.warn(message);
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
    },
    configureServer({ middlewares, watcher, hot, config }) {
      let site: Promise<Site> | undefined;
      const generate = async (): Promise<Site> => {
        const generated = await generateSite(FROM_SOURCE);
        for (const message of generated.deadLinks) config.logger.warn(message);
        return generated;
      };
      const folders = [
        absolute('docs'),
        absolute('examples/src'),
        absolute('packages/cli/templates'),
        join(root, 'pages'),
      ];
      watcher.add(folders).on('all', (_, file) => {
        if (!folders.some((folder) => file.startsWith(folder))) return;
        site = undefined;
        hot.send({ type: 'full-reload' });
      });
      const serve: Connect.NextHandleFunction = async (request, response, next) => {
        try {
          const path = fileAt(decodePath(new URL(request.url ?? '', 'http://site').pathname.slice(1)));
          site ??= generate();
          const file = (await site).files.get(path);
          if (file === undefined) return next();
          response.writeHead(200, {
            'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
          });
          response.end(file);
        } catch (error) {
          next(error);
        }
      };
      middlewares.use(serve);
    },
  };
}
