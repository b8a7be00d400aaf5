import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '@tickwork/ecs-core/text';
import type { PythonFiles } from '../python-game.ts';

const MAX_MEGABYTES = 16;
const MAX_DEPTH = 16;
const NOT_CODE = ['build', 'static'];
const IMPORTABLE = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** Python's own way to declare an encoding, in a comment on the first or second line. */
const DECLARED_ENCODING = /^(?:.*(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;

function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 1024))?.[1].toLowerCase();
    if (!declared || declared.startsWith('utf')) throw error;
    const label = declared.replace(/^latin[-_]/, 'latin').replace(/^iso[-_]?(\d{4})_/, 'iso-$1-');
    return decodeText(Buffer.from(new TextDecoder(label, { fatal: true }).decode(bytes)));
  }
}

/** The paths that an import could reach, short of virtual environments and what is installed or built. */
function* modulesIn(root: string, folder: string, depth: number): Generator<string> {
  for (const name of readdirSync(join(root, folder)).sort()) {
    const path = folder + name;
    if (!IMPORTABLE.test(name.replace(/\.py$/, '')) || name === 'node_modules' || NOT_CODE.includes(path))
      continue;
    const entry = statSync(join(root, path), { throwIfNoEntry: false });
    if (entry?.isFile() && name.endsWith('.py')) yield path;
    if (!entry?.isDirectory() || existsSync(join(root, path, 'pyvenv.cfg'))) continue;
    if (depth === MAX_DEPTH) throw new Error(`${path} is more than ${MAX_DEPTH} folders deep.`);
    yield* modulesIn(root, `${path}/`, depth + 1);
  }
}

/** Reads the Python files of a game's folder, for `pythonGame`. */
export function readPythonFiles(folder: string | URL = '.'): PythonFiles {
  const root = typeof folder === 'string' ? folder : fileURLToPath(folder);
  if (!existsSync(join(root, 'run.py'))) throw new Error(`${root} has no run.py.`);
  const files: Record<string, string> = {};
  let bytes = 0;
  for (const path of modulesIn(root, '', 0)) {
    try {
      bytes += statSync(join(root, path)).size;
      if (bytes > MAX_MEGABYTES * 2 ** 20)
        throw new Error(`With it, the game has over ${MAX_MEGABYTES} MB of Python.`);
      files[path] = decode(readFileSync(join(root, path)));
    } catch (error) {
      throw new Error(`${path}: ${(error as Error).message}`);
    }
  }
  return files;
}
