import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { step } from './steps.ts';

export interface Registry {
  /** An .npmrc that sends the @tickwork scope, and nothing else, to this registry. */
  npmrc: string;
  url: string;
  stop(): void;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a Verdaccio on loopback. It has no uplink, so nothing published to it goes any further. */
export async function startRegistry(folder: string): Promise<Registry> {
  await step(folder, ['npm', 'install', '--prefix', '.', 'verdaccio@6.8.0']);
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const config = {
    storage: './storage',
    listen: address,
    web: { enable: false },
    packages: { '@tickwork/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const server = spawn(
    process.execPath,
    ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml'],
    { cwd: folder, stdio: 'inherit' },
  );
  for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 120 || server.exitCode !== null) {
      server.kill();
      throw new Error('Verdaccio did not start.');
    }
    await setTimeout(500);
  }
  return {
    url,
    npmrc: `@tickwork:registry=${url}\n//${address}/:_authToken=rehearsal\n`,
    stop: () => server.kill(),
  };
}
