import type { Command } from 'commander';
import type { InitOptions } from '../scaffold/create-game.ts';
import { templateNames } from '../scaffold/templates.ts';

export function init(program: Command): void {
  program
    .command('init')
    .description('make a small working game, with a test')
    .argument('<folder>', 'a new or empty folder')
    .option('--template <name>', `one of ${templateNames().join(', ')}`, 'basic')
    .option('--from-registry', "depend on your registry's Tickwork packages instead of copies in vendor/")
    .action(async (folder: string, options: InitOptions) => {
      const { createGame } = await import('../scaffold/create-game.ts');
      createGame(folder, options);
    });
}
