import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliFolder } from '../installation.ts';

/** Each folder here is a template: the files of a game, short of those that every game has. */
export const templatesFolder: string = join(cliFolder, 'templates');

export const templateNames = (): string[] =>
  readdirSync(templatesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

export function templateImports(template: string, packageName: string): boolean {
  const folder = join(templatesFolder, template);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).some(
    (file) => file.endsWith('.ts') && readFileSync(join(folder, file), 'utf8').includes(`'${packageName}'`),
  );
}
