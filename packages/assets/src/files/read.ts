import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '@tickwork/ecs-core/text';
import { parseJson, type Raw } from './json.ts';

const MAX_BYTES = 2 ** 28;
const LEGACY_ENCODING = /^\s*<\?xml[^>]*\sencoding=["'](?!utf)([\w-]+)["']/i;

let noted: Set<string> | undefined;

/** Runs a reader, and gives the files that it read too. */
export function withFilesRead<Result>(read: () => Result): [Result, string[]] {
  noted = new Set();
  try {
    return [read(), [...noted]];
  } finally {
    noted = undefined;
  }
}

export function readBytes(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file');
  if (!stats.isFile()) throw new Error('it is a folder');
  if (stats.size > MAX_BYTES) throw new Error('it is over the limit of 256 MB');
  noted?.add(path);
  return readFileSync(path);
}

/** Text as editors save it, or in the code page that an XML file declares. */
export function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    const encoding = LEGACY_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1];
    if (!encoding) throw error;
    return new TextDecoder(encoding).decode(bytes);
  }
}

export const readText = (path: string): string => textOf(readBytes(path));

export const readJson = (path: string): Raw => parseJson(readText(path)) ?? {};
