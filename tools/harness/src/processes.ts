import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, since benchmarks run this file from a bundle in another folder.
function findRoot(folder: string): string {
  if (folder === dirname(folder)) throw new Error('The harness runs only inside the Tickwork repository.');
  return existsSync(join(folder, 'pnpm-workspace.yaml')) ? folder : findRoot(dirname(folder));
}

export const repositoryRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));
export const tickworkBin: string = join(repositoryRoot, 'packages/cli/bin/tickwork.js');

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end, whatever its exit status. */
export function run(
  command: string,
  args: string[],
  cwd?: string,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ status: Number(error?.code ?? 0), stdout, stderr });
    });
  });
}

/** Runs the built `tickwork` command. */
export function tickwork(args: string[], cwd?: string): Promise<Outcome> {
  return run(process.execPath, [tickworkBin, ...args], cwd);
}

/** An empty folder outside the repository, and a way to delete it: `onTestFinished(folder.remove)`. */
export function temporaryFolder(): { path: string; remove: () => void } {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'tickwork-')));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
