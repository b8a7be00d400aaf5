// Serves the site from source, with each app's own `tickwork dev` behind its path.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createServer } from 'vite';
import { apps, port, root } from './apps.js';

const tickwork = join(root, 'node_modules/@tickwork/cli/bin/tickwork.js');

async function serve({ folder, name }) {
  const child = spawn(process.execPath, [tickwork, 'dev', folder, '--port', '0', '--base', `/${name}/`], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => child.kill());
  for (;;) {
    const [, target] = /Playing at (http:\/\/[^/]+)/.exec(await once(child.stdout, 'data')) ?? [];
    if (target) return [`/${name}/`, { target, ws: true }];
  }
}

const proxy = Object.fromEntries(await Promise.all(apps.map(serve)));
const server = await createServer({ root, server: { port, proxy } });
await server.listen();
console.log(`\nTickwork is at ${server.resolvedUrls.local[0]}`);
