import type { Command } from 'commander';

export function upgrade(program: Command): void {
  program
    .command('upgrade')
    .description("bring a game's Tickwork packages to this command's version, and install them")
    .argument('[folder]', "the game's folder", '.')
    .action(async (folder: string) => {
      const { upgradeGame } = await import('../dependencies/upgrade.ts');
      await upgradeGame(folder);
    });
}
