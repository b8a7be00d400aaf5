import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cliFolder } from '../installation.ts';

/** Each folder here is a template: the files of a game, short of those that every game has. */
export const templatesFolder: string = join(cliFolder, 'templates');

export const templateNames = (): string[] =>
  readdirSync(templatesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
