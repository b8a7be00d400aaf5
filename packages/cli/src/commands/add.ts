import type { Command } from 'commander';

export function add(program: Command): void {
  program
    .command('add')
    .description("add more of Tickwork's packages to the game in this folder, and install them")
    .argument('<packages...>', 'such as physics, sim, grammar, python or sprite-gen')
    .action(async (names: string[]) => {
      const { addPackages } = await import('../dependencies/add.ts');
      await addPackages('.', names);
    });
}
