import type { Command } from 'commander';
import { EXIT_CHECK_FAILED, messageOf, UserError } from '../errors.ts';
import { readText } from '../files.ts';

export function grammar(program: Command): void {
  program
    .command('grammar')
    .description('check that a grammar is LL(1), and parse with it')
    .argument('<file>', 'rules such as "E -> T Rest | ε", one to a line')
    .option('--parse <tokens>', 'input to parse, with spaces between the tokens')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: { parse?: string; json?: boolean }) => {
      const { readGrammar } = await import('@tickwork/grammar');
      const { reportOn } = await import('../grammar/report.ts');
      const { printable } = await import('../grammar/print.ts');
      const text = readText(file);
      let rules: ReturnType<typeof readGrammar>;
      try {
        rules = readGrammar(text);
      } catch (error) {
        throw new UserError(`${file}: ${messageOf(error)}`);
      }
      const { report, tree } = reportOn(rules, options.parse);
      console.log(options.json ? JSON.stringify(report, null, 2) : printable(report, tree));
      if (!report.ll1 || report.accepted === false) process.exitCode = EXIT_CHECK_FAILED;
    });
}
