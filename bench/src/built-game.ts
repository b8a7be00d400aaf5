import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { run, tickwork } from '@tickwork/harness';

export const gzippedKilobytes = (files: Uint8Array[]): number =>
  files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1000;

/** Builds a game with an up-to-date `tickwork`, and returns the files of its build whose names match. */
export async function buildGame(folder: string, names: RegExp): Promise<Uint8Array[]> {
  for (const step of [
    () => run(process.execPath, ['scripts/turbo.js', 'run', 'build', '--filter=@tickwork/cli'], '..'),
    () => tickwork(['build', folder]),
  ]) {
    const { status, stdout, stderr } = await step();
    assert.equal(status, 0, stdout + stderr);
  }
  return readdirSync(join(folder, 'build'), { recursive: true, encoding: 'utf8' })
    .filter((path) => names.test(path))
    .map((path) => readFileSync(join(folder, 'build', path)));
}
