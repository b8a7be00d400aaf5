import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Plugin } from 'vite';
import { messageOf } from '../errors.ts';
import { cliFolder } from '../installation.ts';
import { checkOwnPage, Refusal } from './guard.ts';
import { listFiles, readStaticFile, versionOf, writeStaticFile } from './static-files.ts';

export const studioFolder: string = join(cliFolder, 'dist/studio-page');

/** The name of the studio's folder on the server, and of the meta tag that tells a page about it. */
const NAME = 'tickwork-studio';
const MAX_FILE_BYTES = 256e6;
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
};

function servePage(path: string, response: ServerResponse): void {
  if (path === '') {
    const page = readFileSync(join(studioFolder, 'index.html'), 'utf8');
    // In another site's frame, a click could be steered onto Save.
    response.writeHead(200, {
      'content-type': 'text/html',
      'content-security-policy': "frame-ancestors 'self'",
    });
    response.end(page.replace('</head>', `<meta name="${NAME}" content="./"></head>`));
    return;
  }
  if (!readdirSync(join(studioFolder, 'assets')).some((name) => path === `assets/${name}`))
    throw new Refusal(404, 'The studio has no such page.');
  response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
  response.end(readFileSync(join(studioFolder, path)));
}

async function serveFile(
  folder: string,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { method, headers } = request;
  if (method === 'GET') {
    const bytes = readStaticFile(folder, path);
    response
      .writeHead(200, { 'content-type': 'application/octet-stream', etag: versionOf(bytes) })
      .end(bytes);
    return;
  }
  if (method !== 'PUT') throw new Refusal(405, 'A file can be read with GET, and written with PUT.');
  if (!(Number(headers['content-length']) <= MAX_FILE_BYTES))
    throw new Refusal(413, 'A file needs a stated length, of up to 256 MB.');
  const bytes = await buffer(request);
  writeStaticFile(folder, path, bytes, {
    version: headers['if-match'],
    isNew: headers['if-none-match'] === '*',
  });
  response.writeHead(200, { etag: versionOf(bytes) }).end();
}

/** Serves the studio beside a game, and lets it open and save the pictures and templates of the static folder. */
export function serveStudio(): Plugin {
  let address = '';
  return {
    name: 'tickwork:studio',
    apply: () => existsSync(studioFolder),
    configResolved({ base }) {
      address = `${base}${NAME}/`;
    },
    transformIndexHtml: () => [{ tag: 'meta', attrs: { name: NAME, content: address }, injectTo: 'head' }],
    configureServer({ middlewares, config }) {
      middlewares.use(async (request, response, next) => {
        if (!request.url?.startsWith(address)) return next();
        const [route, query] = request.url.slice(address.length).split('?');
        response.setHeader('cache-control', 'no-store');
        response.setHeader('x-content-type-options', 'nosniff');
        try {
          if (route !== 'file' && route !== 'files') return servePage(route, response);
          checkOwnPage(request);
          if (!config.publicDir) throw new Refusal(404, 'This game has no static folder.');
          if (route === 'files') response.end(JSON.stringify(listFiles(config.publicDir)));
          else
            await serveFile(
              config.publicDir,
              new URLSearchParams(query).get('path') ?? '',
              request,
              response,
            );
        } catch (error) {
          const status = error instanceof Refusal ? error.status : 500;
          response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(messageOf(error));
        }
      });
    },
  };
}
