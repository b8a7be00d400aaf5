import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckError } from '@tickwork/engine/testing';
import { UserError } from '../errors.ts';
import { writeOutput } from '../files.ts';
import { importGame, runFailure } from './import-game.ts';

/** A name that no earlier replay has, since that one may be all that is left of another fault. */
function unusedName(folder: string, seed: number): string {
  for (let count = 1; ; count++) {
    const file = join(folder, `check-${seed}${count > 1 ? `-${count}` : ''}.replay`);
    if (!existsSync(file)) return file;
  }
}

export async function checkGame(folder: string, { ticks = 1200, seed = 0 }): Promise<void> {
  const { game, testing } = await importGame(folder);
  if (!testing.check)
    throw new UserError("This game's @tickwork/engine is older than the command. Upgrade it.");
  try {
    await testing.check(game, { ticks, seed, staticFolder: join(folder, 'static') });
  } catch (error) {
    const { replay } = error as Partial<CheckError>;
    if (!replay) throw runFailure(error);
    const file = unusedName(folder, seed);
    writeOutput(file, replay);
    throw runFailure(error, '', `\nSaved the run as ${file}.`);
  }
  console.log(`No fault in ${ticks} ticks with seed ${seed}.`);
}
