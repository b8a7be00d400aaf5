import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repositoryRoot, temporaryFolder, tickworkBin } from './processes.ts';
import type { Server } from './servers.ts';

/** Runs `tickwork dev` in a folder, on a free port. */
export function serveGame(folder: string, { bin = tickworkBin, base = '/' } = {}): Promise<Server> {
  const child = spawn(process.execPath, [bin, 'dev', folder, '--port', '0', '--base', base], {
    // What pnpm passes to its scripts would point another installation at this repository.
    env: { ...process.env, NODE_PATH: undefined, NODE_ENV: undefined },
  });
  let output = '';
  return new Promise((resolve, reject) => {
    const read = (data: Buffer): void => {
      output += data;
      const url = /Playing at (\S+)/.exec(output)?.[1];
      if (url) resolve({ url, close: () => void child.kill() });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(`tickwork dev ended: ${output}`)));
  });
}

export interface TemporaryGame {
  path: string;
  write(file: string, contents: string | Uint8Array): void;
  /** Replaces the first `from` in a file, which must have it. */
  change(file: string, from: string, to: string): void;
  remove(): void;
}

/** A game's folder with these files, which can import any of this repository's packages. */
export function temporaryGame(files: Record<string, string | Uint8Array>): TemporaryGame {
  const { path, remove } = temporaryFolder();
  const write: TemporaryGame['write'] = (file, contents) => {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    writeFileSync(join(path, file), contents);
  };
  for (const [file, contents] of Object.entries(files)) write(file, contents);
  mkdirSync(join(path, 'node_modules/@tickwork'), { recursive: true });
  for (const name of readdirSync(join(repositoryRoot, 'packages')))
    symlinkSync(
      join(repositoryRoot, 'packages', name),
      join(path, 'node_modules/@tickwork', name),
      'junction',
    );
  return {
    path,
    write,
    remove,
    change(file, from, to) {
      const text = readFileSync(join(path, file), 'utf8');
      if (!text.includes(from)) throw new Error(`${file} has no "${from}".`);
      write(file, text.replace(from, to));
    },
  };
}
