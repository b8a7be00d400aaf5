import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { unknownName } from '@tickwork/ecs-core/text';
import { UserError } from '../errors.ts';
import { reasonOf } from '../files.ts';
import { pythonFiles, typeScriptFiles } from './project-files.ts';
import { templateImports, templateNames, templatesFolder } from './templates.ts';
import { installedPackages, PHYSICS, vendor } from './vendor.ts';

export interface InitOptions {
  template: string;
  fromRegistry?: boolean;
}

/** What `git init` and the Finder leave in a folder that its owner thinks of as empty. */
const HARMLESS = ['.git', '.DS_Store'];

function requireEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new Error('it is a file');
  const found = readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (found) throw new Error(`it is not empty (it has ${found}). Choose a new folder`);
}

export function createGame(folder: string, { template: typed, fromRegistry }: InitOptions): void {
  const template = typed.toLowerCase();
  if (!templateNames().includes(template))
    throw new UserError(unknownName('template', typed, templateNames()));
  const packages = installedPackages();
  const usesPhysics = templateImports(template, PHYSICS);
  if (usesPhysics && !packages.has(PHYSICS))
    throw new UserError(`The template "${template}" needs ${PHYSICS}. Install it beside this command first.`);
  const projectFiles = template === 'python' ? pythonFiles : typeScriptFiles;
  try {
    requireEmpty(folder);
    mkdirSync(join(folder, 'static'), { recursive: true });
    const ranges = fromRegistry
      ? Object.fromEntries([...packages].map(([name, { manifest }]) => [name, `^${manifest.version}`]))
      : vendor(packages, folder);
    if (!usesPhysics) delete ranges[PHYSICS];
    for (const [path, text] of Object.entries(projectFiles(basename(resolve(folder)), ranges))) {
      writeFileSync(join(folder, path), text);
    }
    cpSync(join(templatesFolder, template), folder, { recursive: true });
  } catch (error) {
    throw new UserError(`Can't make a game in ${folder}: ${reasonOf(error)}.`);
  }
  const quoted = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`;
  console.log(`Made a game in ${folder}. Next:\n\n  cd ${quoted}\n  npm install\n  npm run dev`);
}
