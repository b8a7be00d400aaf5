import { join } from 'node:path';
import { messageOf, UserError } from '../errors.ts';
import { readBytes } from '../files.ts';
import { importGame, runFailure } from './import-game.ts';

export async function verifyReplayFile(file: string, folder: string, verify: boolean): Promise<void> {
  const bytes = readBytes(file);
  const play = async (nativeMath: boolean): Promise<number> => {
    const { game, testing } = await importGame(folder, { nativeMath });
    const { world } = await testing.replay(game, bytes, { verify, staticFolder: join(folder, 'static') });
    return world.ticks;
  };
  try {
    // The first edition of Tickwork recorded with the browser's own Math, which Node's may match.
    const ticks = await play(false).catch((error) =>
      error.edition === 1 ? play(true) : Promise.reject(error),
    );
    console.log(
      verify ? `${file}: every hash matches, in ${ticks} ticks.` : `${file}: played ${ticks} ticks.`,
    );
  } catch (error) {
    if (error instanceof UserError) throw error;
    if ((error as Error).name === 'RecordingError') throw new UserError(`${file}: ${messageOf(error)}`);
    throw runFailure(error, `${file}: `);
  }
}
