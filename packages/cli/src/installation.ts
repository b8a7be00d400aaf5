import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of @tickwork/cli. */
export const cliFolder: string = fileURLToPath(new URL('..', import.meta.url));

export const version: string = JSON.parse(readFileSync(join(cliFolder, 'package.json'), 'utf8')).version;
