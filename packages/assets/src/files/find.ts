import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export const namesIn = (folder: string): string[] =>
  existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];

/** A name as Windows and macOS compare it. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** Follows a path as Windows and macOS do, so that a file which was saved there reads alike on Linux. */
function follow(folder: string, parts: readonly string[]): string | undefined {
  let path = folder;
  for (const part of parts) {
    const name = existsSync(join(path, part))
      ? part
      : namesIn(path).find((it) => folded(it) === folded(part));
    if (name === undefined) return undefined;
    path = join(path, name);
  }
  return isFile(path) ? path : undefined;
}

/**
 * The file that another refers to, from the first of `folders`. Files are often moved after they are saved, so
 * failing that, it is the longest end of the path that leads to a file from any of them.
 */
export function lookForFile(written: string, folders: readonly string[]): string | undefined {
  const exact = resolve(folders[0], written);
  if (isFile(exact)) return exact;
  const parts = written.replace(/\?[^\\/]*$/, '').split(/[\\/]+/);
  for (let first = 0; first < parts.length; first++) {
    for (const folder of folders) {
      const found = follow(folder, parts.slice(first));
      if (found) return found;
    }
  }
  return undefined;
}

export function findFile(written: string, folders: readonly string[]): string {
  const found = lookForFile(written, folders);
  if (!found) throw new Error(`it needs another file, but there is no file "${written}"`);
  return found;
}
