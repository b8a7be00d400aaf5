import { startInterpreter } from '../interpreter.ts';
import type { PythonFiles } from '../python-game.ts';

const IMPORT = /^[ \t]*(?:from|import)\b.*/gm;

/** Compiles `run.py` and each file that an import names, without running them. It throws the first syntax error. */
export async function checkPythonSyntax(files: PythonFiles): Promise<void> {
  const imports = Object.values(files).flatMap((source) => source.match(IMPORT) ?? []);
  // Any other file may be a tool that is written for CPython.
  const named = new Set(['run', ...imports.flatMap((line) => line.split(/[^\p{L}\p{N}_]+/u))]);
  const paths = Object.keys(files).filter((path) =>
    named.has(path.replace(/(\/__init__)?\.py$/, '').replace(/.*\//, '')),
  );
  (await startInterpreter(files, {})).request('compile', paths);
}
