import { Command, CommanderError } from 'commander';
import { commands } from './commands/index.ts';
import { EXIT_BAD_INPUT, UserError } from './errors.ts';
import { version } from './installation.ts';

const program = new Command('tickwork')
  .description('Make, test and ship Tickwork games.')
  .version(version)
  .exitOverride();
for (const register of commands) register(program);

// The reader of a pipe may leave early, as `head` does.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  else if (error instanceof UserError) {
    console.error(`error: ${error.message}`);
    process.exitCode = error.exitCode;
  } else throw error;
}
