import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { decodeText } from '@tickwork/ecs-core/text';
import { messageOf, UserError } from './errors.ts';

/** The files of a build, by path. */
export type BuiltFiles = Record<string, Uint8Array>;

const MAX_FILE_MEGABYTES = 256;

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function reasonOf(error: unknown): string {
  return reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

export function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new Error(`it is over the limit of ${MAX_FILE_MEGABYTES} MB`);
    }
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`Can't read ${path}: ${reasonOf(error)}.`);
  }
}

/** Reads UTF-8 or UTF-16, with any line ends. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  try {
    return decodeText(bytes);
  } catch (error) {
    throw new UserError(`${path}: ${messageOf(error)}`);
  }
}

/** The files in a folder and below it, in order, with forward slashes. */
export const pathsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

/** Writes beside `path` and renames, so that a failure never costs the file that was there. */
export function writeOutput(path: string, contents: Uint8Array | string): void {
  const partial = `${path}.${process.pid}.partial`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(partial, contents);
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    throw new UserError(`Can't write ${path}: ${reasonOf(error)}.`);
  }
}
