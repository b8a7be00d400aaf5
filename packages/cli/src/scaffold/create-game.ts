import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { unknownName } from '@tickwork/ecs-core/text';
import { CLI, PACKAGES } from '../dependencies/packages.ts';
import { PNPM_HOOK, PNPM_HOOK_FILE, tarballs } from '../dependencies/tarballs.ts';
import { UserError } from '../errors.ts';
import { reasonOf, writeOutput } from '../files.ts';
import { version } from '../installation.ts';
import { nameGame } from './names.ts';
import { nextSteps } from './next-steps.ts';
import { pythonFiles, typeScriptFiles } from './project-files.ts';
import { templateImports, templateNames, templatesFolder } from './templates.ts';

export interface InitOptions {
  template: string;
  fromRegistry?: boolean;
}

const GAME_FILE = 'src/game.ts';

/** What `git init` and the Finder leave in a folder that its owner thinks of as empty. */
const HARMLESS = ['.git', '.DS_Store'];

function requireEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new Error('it is a file');
  const found = readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (found) throw new Error(`it is not empty (it has ${found}). Choose a new folder`);
}

function writeGame(folder: string, template: string, fromRegistry = false): void {
  const folderName = basename(resolve(folder));
  const packages = tarballs();
  const rangeOf = (name: string): string => (fromRegistry ? `^${version}` : `file:${packages.pathOf(name)}`);
  const ranges = Object.fromEntries([...templateImports(template), CLI].map((name) => [name, rangeOf(name)]));
  const isPython = template === 'python';
  const files: Record<string, string | Uint8Array> = (isPython ? pythonFiles : typeScriptFiles)(
    folderName,
    ranges,
  );
  if (isPython) files['common.py'] = packages.fileOf('@tickwork/python', 'library/common.py');
  else
    files[GAME_FILE] = nameGame(readFileSync(join(templatesFolder, template, GAME_FILE), 'utf8'), folderName);
  if (!fromRegistry) {
    for (const name of PACKAGES) files[packages.pathOf(name)] = packages.bytesOf(name);
    files[PNPM_HOOK_FILE] = PNPM_HOOK;
  }
  mkdirSync(join(folder, 'static'), { recursive: true });
  cpSync(join(templatesFolder, template), folder, { recursive: true });
  for (const [path, contents] of Object.entries(files)) writeOutput(join(folder, path), contents);
}

export function createGame(folder: string, { template: typed, fromRegistry }: InitOptions): void {
  const template = typed.toLowerCase();
  if (!templateNames().includes(template))
    throw new UserError(unknownName('template', typed, templateNames()));
  try {
    requireEmpty(folder);
    writeGame(folder, template, fromRegistry);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`Can't make a game in ${folder}: ${reasonOf(error)}.`);
  }
  console.log(`Made a game in ${folder}. Next:\n\n  ${nextSteps(folder).join('\n  ')}`);
}
