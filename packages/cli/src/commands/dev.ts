import { type Command, InvalidArgumentError, Option } from 'commander';
import type { DevOptions } from '../project/dev-server.ts';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export function dev(program: Command): void {
  program
    .command('dev')
    .description('serve a game, and reload it when its files change')
    .argument('[folder]', "the game's folder", '.')
    .addOption(
      new Option('--port <number>', 'the port; the first free one from 5173 by default')
        .env('PORT')
        .argParser(parsePort),
    )
    .option('--host', 'listen on the network too, to try the game on a phone')
    .option('--base <path>', 'serve under a path such as /my-game/')
    .action(async (folder: string, options: DevOptions) => {
      const { serveGame } = await import('../project/dev-server.ts');
      await serveGame(folder, options);
    });
}
