import type { Command } from 'commander';
import { wholeNumber } from '../images/arguments.ts';

export function check(program: Command): void {
  program
    .command('check')
    .description('play the game with random input, without a browser, and find what would break a replay')
    .argument('[folder]', "the game's folder", '.')
    .option('--ticks <n>', 'how long to play (default: 1200)', wholeNumber)
    .option('--seed <n>', 'the seed of the game and of its input (default: 0)', wholeNumber)
    .action(async (folder: string, options: { ticks?: number; seed?: number }) => {
      const { checkGame } = await import('../project/check-game.ts');
      await checkGame(folder, options);
    });
}
