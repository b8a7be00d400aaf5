import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of @tickwork/cli. */
export const cliFolder: string = fileURLToPath(new URL('..', import.meta.url));

export const version: string = JSON.parse(readFileSync(join(cliFolder, 'package.json'), 'utf8')).version;

/** Whether this is Tickwork's own repository, where games are built from the packages' source. */
export const inRepository: boolean = existsSync(join(cliFolder, '../../vitest.shared.js'));
