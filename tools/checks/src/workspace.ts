import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@tickwork/harness';

export interface Manifest {
  name: string;
  exports?: Record<string, string | Record<string, string>>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export const read = (path: string): string => readFileSync(join(repositoryRoot, path), 'utf8');

const GENERATED = /^(node_modules|dist|build|\..+)$/;

/** The files below a folder that match, as paths from the repository's root. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(join(repositoryRoot, folder))) return [];
  return readdirSync(join(repositoryRoot, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isDirectory()) return GENERATED.test(entry.name) ? [] : filesIn(path, pattern);
    return pattern.test(path) ? path : [];
  });
}

export interface Project {
  folder: string;
  manifest: Manifest;
}

export function projectsIn(...folders: string[]): Project[] {
  return folders
    .flatMap((folder) => filesIn(folder, /\/package\.json$/))
    .map((path) => ({ folder: path.replace('/package.json', ''), manifest: JSON.parse(read(path)) }));
}

/** Each entry point's import path and source file. */
export function entryPoints({ folder, manifest }: Project): [specifier: string, file: string][] {
  return Object.entries(manifest.exports ?? {}).flatMap(([path, target]): [string, string][] =>
    typeof target === 'string'
      ? []
      : [[manifest.name + path.slice(1), folder + target['@tickwork/source'].slice(1)]],
  );
}
