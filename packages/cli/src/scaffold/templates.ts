import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from '../dependencies/packages.ts';
import { pathsIn } from '../files.ts';
import { cliFolder } from '../installation.ts';

/** Each folder here is a template: the files of a game, short of those that every game has. */
export const templatesFolder: string = join(cliFolder, 'templates');

export const templateNames = (): string[] =>
  readdirSync(templatesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

/** The Tickwork packages that a template's code and tests import. */
export function templateImports(template: string): string[] {
  const folder = join(templatesFolder, template);
  const code = pathsIn(folder)
    .filter((path) => /\.[jt]s$/.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');
  return PACKAGES.filter((name) => new RegExp(`from '${name}['/]`).test(code));
}
