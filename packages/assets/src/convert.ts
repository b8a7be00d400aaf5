import { extname, join } from 'node:path';
import { convertAseprite, convertSheet, convertTemplate, isSheet } from './art/art.ts';
import { CONVERTIBLE, type Converted } from './format/converted.ts';
import { convertMap } from './tiled/map.ts';

const CONVERTERS: Record<string, (path: string) => Converted> = {
  '.tmx': convertMap,
  '.tmj': convertMap,
  '.aseprite': convertAseprite,
  '.ase': convertAseprite,
  '.sprite': convertTemplate,
  '.json': convertSheet,
};

/** Whether a file is a map or art that a build converts. */
export const isConvertible = (path: string): boolean =>
  CONVERTIBLE.test(path) && (!/\.json$/i.test(path) || isSheet(path));

/** Turns a map or art within a game's `static` folder into what the game loads. For build tools, in Node. */
export function convertAsset(folder: string, path: string): Converted {
  try {
    return CONVERTERS[extname(path).toLowerCase()](join(folder, path));
  } catch (error) {
    const { code, path: missing, message } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? `there is no file ${missing}` : message.replace(/\.$/, '');
    throw new Error(`Can't convert static/${path}: ${reason}.`, { cause: error });
  }
}
