import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { convertAsset, isConvertible } from '@tickwork/assets';
import { normalizePath } from 'vite';
import { messageOf } from '../errors.ts';

/** What macOS leaves beside each file in a zip or on a memory stick, with the same extension. */
const APPLE_DOUBLE = /(^|\/)\._[^/]*$/;

export function convertibleFiles(folder: string): string[] {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const isFile = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  return paths
    .map(normalizePath)
    .filter(
      (path) => !APPLE_DOUBLE.test(path) && isFile(join(folder, path)) && isConvertible(join(folder, path)),
    );
}

/** What the page fetches for a file: its converted form, or else the reason, which the page shows after its name. */
export function conversionOf(folder: string, path: string): { json: string; failure?: string } {
  try {
    return { json: JSON.stringify(convertAsset(folder, path)) };
  } catch (error) {
    const failure = messageOf(error);
    const problem = failure.replace(`Can't convert static/${path}: `, '').replace(/\.$/, '');
    return { json: JSON.stringify({ problem }), failure };
  }
}
