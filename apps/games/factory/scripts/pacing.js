// pnpm pacing [PLANET…] [--saves FOLDER]: the steady builder plays the campaign.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createViteServer } from 'vitest/node';
import shared from '../../../../vitest.shared.js';

const { values, positionals } = parseArgs({ options: { saves: { type: 'string' } }, allowPositionals: true });
const planets = positionals.length > 0 ? positionals.map(Number) : [1];
if (!planets.every((planet) => Number.isInteger(planet) && planet >= 1 && planet <= 999_999)) {
  console.error('A planet is a whole number from 1 to 999999. Usage: pnpm pacing [PLANET…] [--saves FOLDER]');
  process.exit(2);
}
if (values.saves && planets.length > 1) {
  console.error('Saves are named by their goals, so --saves takes one planet at a time.');
  process.exit(2);
}

const server = await createViteServer({
  ...shared,
  configFile: false,
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
try {
  const { measure } = await server.ssrLoadModule('/test/steady/pacing.ts');
  const folder = values.saves && resolve(process.env.INIT_CWD ?? '.', values.saves);
  for (const planet of planets) await measure(planet, folder);
} finally {
  await server.close();
}
