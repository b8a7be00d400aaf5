import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../apps.js';

export const repositoryRoot: string = join(root, '../..');

/** Paths here are from the repository's root, with forward slashes. */
export const absolute = (path: string): string => join(repositoryRoot, path);

export const readText = (path: string): string =>
  readFileSync(absolute(path), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');

export function kindOf(path: string): 'file' | 'folder' | undefined {
  const stats = path.startsWith('..') ? undefined : statSync(absolute(path), { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? 'folder' : 'file');
}

/** The way from a page's address to the site's root, so that the site works under any path. */
export const rootFrom = (address: string): string => '../'.repeat(address.split('/').length - 1) || './';

export const beside = (file: string, path: string): string => posix.join(posix.dirname(file), path);
