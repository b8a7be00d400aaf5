import type { Command } from 'commander';

export function build(program: Command): void {
  program
    .command('build')
    .description('build a game into build/, which works on any static host')
    .argument('[folder]', "the game's folder", '.')
    .option('--zip', 'also write build.zip, to upload to itch.io')
    .action(async (folder: string, options: { zip?: boolean }) => {
      const { buildGame } = await import('../project/build-game.ts');
      await buildGame(folder, options);
    });
}
