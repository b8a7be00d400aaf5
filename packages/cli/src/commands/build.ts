import type { Command } from 'commander';
import type { BuildOptions } from '../project/build-game.ts';

export function build(program: Command): void {
  program
    .command('build')
    .description('build a game into build/, which works on any static host')
    .argument('[folder]', "the game's folder", '.')
    .option('--single', 'make one index.html, which plays from a double click')
    .option('--installable', 'make a game that players can install and play offline; not with --single')
    .option('--zip', 'also write build.zip, to upload to itch.io; goes with either')
    .action(async (folder: string, options: BuildOptions) => {
      const { buildGame } = await import('../project/build-game.ts');
      await buildGame(folder, options);
    });
}
