import type { Command } from 'commander';

export function replay(program: Command): void {
  program
    .command('replay')
    .description('play a recorded run without a browser, and check that it comes out the same')
    .argument('<file>', 'a .replay file, saved from the inspector')
    .argument('[folder]', "the game's folder", '.')
    .option('--no-verify', 'play only the input, without comparing hashes')
    .action(async (file: string, folder: string, { verify }: { verify: boolean }) => {
      const { verifyReplayFile } = await import('../project/verify-replay.ts');
      await verifyReplayFile(file, folder, verify);
    });
}
