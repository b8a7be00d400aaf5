import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build } from 'esbuild';
import sirv from 'sirv';
import { repositoryRoot } from './processes.ts';

export interface Server {
  /** Ends with a slash. */
  url: string;
  close(): void;
}

async function listen(listener: RequestListener, base = '/'): Promise<Server> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves a folder as a plain static host does, under the path `base`. */
export function serveFolder(folder: string, base = '/'): Promise<Server> {
  const files = sirv(folder, { dev: true });
  return listen((request, response) => {
    if (!request.url?.startsWith(base)) response.writeHead(404).end();
    else {
      request.url = request.url.slice(base.length - 1);
      files(request, response);
    }
  }, base);
}

/**
 * Bundles a TypeScript file from source, and serves a blank page on which its exports are `window.fixture`.
 * Other paths are files of `folder`. The page is cross-origin isolated, which gives it a precise clock.
 */
export async function serveScript(entry: string, folder?: string): Promise<Server> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'fixture',
    conditions: ['@tickwork/source', 'module'],
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': 'location.href' },
    logLevel: 'error',
  });
  const files = folder ? sirv(folder, { dev: true }) : undefined;
  const fonts = sirv(join(repositoryRoot, 'packages/render'), { dev: true });
  return listen((request, response) => {
    const path = request.url?.split('?')[0];
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (path === '/') {
      response.setHeader('Content-Type', 'text/html; charset=utf-8');
      response.end('<!doctype html><body style="margin:0;height:100vh"><script src="fixture.js"></script>');
    } else if (path === '/fixture.js') {
      response.setHeader('Content-Type', 'text/javascript; charset=utf-8');
      response.end(outputFiles[0].text);
    } else if (path?.startsWith('/font/')) fonts(request, response);
    else if (files) files(request, response);
    else response.writeHead(404).end();
  });
}
