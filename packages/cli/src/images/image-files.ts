import { statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { RgbaImage } from '@tickwork/sprite-gen';
import {
  type ExportFormat,
  type ExportOptions,
  exportDocument,
  exportFormats,
  type PixelDocument,
  readImage,
} from '@tickwork/sprite-gen/files';
import { messageOf, UserError } from '../errors.ts';
import { readBytes, writeOutput } from '../files.ts';

const FORMATS: Record<string, ExportFormat> = {
  '.png': 'png',
  '.jpg': 'jpeg',
  '.jpeg': 'jpeg',
  '.gif': 'gif',
  '.psd': 'psd',
  '.ase': 'aseprite',
  '.aseprite': 'aseprite',
  '.json': 'sheet',
};

/** Runs library code on the user's input, and makes its complaint theirs, with `place` before it. */
export function blaming<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${place}: ${messageOf(error)}`);
  }
}

/** The format that a path's extension asks for. */
export function formatOf(path: string): ExportFormat {
  const format = FORMATS[extname(path).toLowerCase()];
  if (format) return format;
  throw new UserError(
    `Can't tell the format of ${path}. End it with one of ${Object.keys(FORMATS).join(' ')}`,
  );
}

export function loadImage(path: string): RgbaImage {
  return blaming(path, () => readImage(readBytes(path)));
}

export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** Writes a document to `out`, or to files beside it, and prints their paths. It replaces none of `inputs`. */
export function saveDocument(
  document: PixelDocument,
  format: ExportFormat,
  out: string,
  inputs: readonly string[],
  options: ExportOptions = {},
): void {
  const extension = extname(out);
  const usual = `.${exportFormats[format].extension}`;
  const files = blaming(`Can't write ${out}`, () =>
    exportDocument(document, format, { ...options, name: basename(out, extension) }),
  );
  if (files.length === 0) throw new UserError(`Can't write ${out}: the image has no layers.`);
  const paths = files.map(({ name }, i) => {
    if (i === 0 && !options.layers) return out;
    return join(dirname(out), name.endsWith(usual) ? name.slice(0, -usual.length) + extension : name);
  });
  const input = inputs.find((each) => paths.some((path) => isSameFile(path, each)));
  if (input) throw new UserError(`Writing ${out} would replace ${input}. Choose another name.`);
  paths.forEach((path, i) => {
    writeOutput(path, files[i].bytes);
    console.log(path);
  });
}
