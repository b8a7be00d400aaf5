import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { Example } from '../src/playing/example.ts';
import { absolute, beside, kindOf, readText } from './repository.ts';

const FOLDER = 'examples/src';
const LOCAL_IMPORT = /\b(?:from|import)\s*\(?'(\.[^']+)'/g;
/** The whole of a file that only passes on the game in a folder. */
const PASSES_ON = /^\/\/.*\nexport { default } from '\.\/([^']+)';\n$/;

/** The name of the example that a file of the repository is, if it is one. */
export const exampleAt = (path: string): string | undefined =>
  /^examples\/src\/([^/]+?)(?:\.ts|(\.py))$/.exec(path)?.slice(1).join('');

/** A file and all that it imports, the file first. */
function filesFrom(entry: string): Record<string, string> {
  const files = new Map([[entry, readText(`${FOLDER}/${entry}`)]]);
  for (const [file, code] of files)
    for (const [, specifier] of code.matchAll(LOCAL_IMPORT)) {
      const path = beside(file, specifier);
      if (!files.has(path) && kindOf(`${FOLDER}/${path}`)) files.set(path, readText(`${FOLDER}/${path}`));
    }
  const others = [...files].slice(1).sort(([a], [b]) => a.localeCompare(b, 'en'));
  return Object.fromEntries([[entry, files.get(entry) as string], ...others]);
}

function readExample(file: string): Example {
  const source = readText(`${FOLDER}/${file}`);
  const [, title, summary] = /^(?:\/\/|#) (.+?): (.+)/.exec(source) ?? [];
  if (!title) throw new Error(`${FOLDER}/${file} must begin with a comment such as "Title: what it shows".`);
  const isPython = file.endsWith('.py');
  const entry = isPython ? 'run.py' : posix.normalize(PASSES_ON.exec(source)?.[1] ?? file);
  return {
    name: exampleAt(`${FOLDER}/${file}`) as string,
    title,
    summary: summary[0].toUpperCase() + summary.slice(1),
    entry,
    files: isPython ? { [entry]: source } : filesFrom(entry),
  };
}

const sizeOf = ({ files }: Example): number => Object.values(files).join('').length;

/** The shortest come first, which is also a good order to learn them in. */
export const readExamples = (): Example[] =>
  readdirSync(absolute(FOLDER))
    .filter((file) => exampleAt(`${FOLDER}/${file}`))
    .map(readExample)
    .sort((a, b) => Number(b.name === 'hello') - Number(a.name === 'hello') || sizeOf(a) - sizeOf(b));
