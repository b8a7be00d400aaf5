// The pictures and templates of a game's static folder, and nothing outside it.
import { createHash, randomUUID } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '@tickwork/ecs-core/text';
import { parseTemplate } from '@tickwork/sprite-gen';
import { readDocument } from '@tickwork/sprite-gen/files';
import { messageOf } from '../errors.ts';
import { Refusal } from './guard.ts';

const EDITABLE = /\.(aseprite|ase|png|gif|jpe?g|webp|sprite)$/i;
/** A name that starts with a dot is hidden or leads out, and the other characters have a meaning on Windows. */
const PLAIN_NAME = /^[^.\\:*?"<>|\p{Cc}][^\\:*?"<>|\p{Cc}]{0,199}$/u;

export const versionOf = (bytes: Uint8Array): string =>
  `"${createHash('sha256').update(bytes).digest('hex')}"`;

/** The paths that can be opened. Links are not followed. */
export function listFiles(folder: string, prefix = ''): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter(({ name }) => PLAIN_NAME.test(name))
    .flatMap((entry) => {
      if (entry.isDirectory()) return listFiles(join(folder, entry.name), `${prefix}${entry.name}/`);
      return entry.isFile() && EDITABLE.test(entry.name) ? prefix + entry.name : [];
    })
    .sort();
}

/** The file at a path, which need not exist. A link could lead anywhere, so the path may pass through none. */
function locate(folder: string, path: string): string {
  const names = path.split('/');
  if (!EDITABLE.test(path) || !names.every((name) => PLAIN_NAME.test(name)))
    throw new Refusal(400, 'Name a picture or a template within static/, such as heroes/knight.aseprite.');
  let file = folder;
  for (const [depth, name] of names.entries()) {
    file = join(file, name);
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (found && !(depth === names.length - 1 ? found.isFile() : found.isDirectory()))
      throw new Refusal(
        403,
        `In static/${path}, "${name}" is a link, or not the file or folder that it should be.`,
      );
  }
  return file;
}

export function readStaticFile(folder: string, path: string): Buffer {
  const file = locate(folder, path);
  if (!existsSync(file)) throw new Refusal(404, `There is no static/${path}.`);
  return readFileSync(file);
}

/** What the writer believes is there: the file at a version, or none. With neither, anything is replaced. */
export interface Expected {
  version?: string;
  isNew?: boolean;
}

/** Writes the whole file or nothing. */
export function writeStaticFile(
  folder: string,
  path: string,
  bytes: Buffer,
  { version, isNew }: Expected,
): void {
  const file = locate(folder, path);
  try {
    if (/\.sprite$/i.test(path)) parseTemplate(decodeText(bytes));
    else readDocument(bytes);
  } catch (error) {
    throw new Refusal(422, `static/${path} was not written. ${messageOf(error)}`);
  }
  if (existsSync(file)) {
    if (isNew)
      throw new Refusal(412, `There is a static/${path} already. Replace it, or choose another name.`);
    if (version && version !== versionOf(readFileSync(file)))
      throw new Refusal(
        412,
        `static/${path} has changed since it was opened. Replace it, or choose another name.`,
      );
  }
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, bytes, { flag: 'wx' });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
