import type { Notation, Reading } from '@tickwork/grammar';
import type { Command } from 'commander';
import { requirePackage } from '../dependencies/packages.ts';
import { EXIT_CHECK_FAILED, messageOf, UserError } from '../errors.ts';
import { readText } from '../files.ts';

/** Each flag, what it says of the file, and what its `--no-` form says. */
const READINGS = [
  ['ebnf', 'bare brackets, *, + and ? are options, repeats and groups', 'they are terminals'],
  ['joined', 'symbols have no spaces between them, as in aSb', 'only spaces separate symbols'],
  ['comments', '//, /* and (* begin a comment in the middle of a line', 'they are terminals'],
  ['hash-comments', '# begins a comment in the middle of a line', 'it begins a symbol'],
  ['terminators', 'a ; or . after a rule only ends it', 'it is a terminal'],
  ['stacked', "each line under a rule's name is an alternative", 'the lines run on'],
  ['end-marker', 'a $ that closes the first rule is the end of the input', 'it is a terminal'],
];

export function grammar(program: Command): void {
  const command = program
    .command('grammar')
    .description('check that a grammar is LL(1), and parse with it')
    .argument('<file>', 'rules such as "E -> T Rest | ε", in BNF, EBNF or yacc\'s notation')
    .option('--parse <tokens>', 'input to parse, with spaces between the tokens')
    .option('--json', 'print the result as JSON');
  for (const [flag, on, off] of READINGS) command.option(`--${flag}`, on).option(`--no-${flag}`, off);
  command
    .option('--bar <character>', 'what separates alternatives, besides |')
    .option('--empty <word>', 'a word that means ε; may be repeated', (word, others: string[] = []) => [
      ...others,
      word,
    ])
    .action(async (file: string, options: Notation & { parse?: string; json?: boolean }) => {
      requirePackage('@tickwork/grammar', 'This command');
      const { interpretGrammar } = await import('@tickwork/grammar');
      const { reportOn } = await import('../grammar/report.ts');
      const { printable } = await import('../grammar/print.ts');
      const text = readText(file);
      let reading: Reading;
      try {
        reading = interpretGrammar(text, options);
      } catch (error) {
        throw new UserError(`${file}: ${messageOf(error)}`);
      }
      const { report, tree } = reportOn(reading, options.parse);
      console.log(options.json ? JSON.stringify(report, null, 2) : printable(report, reading, tree));
      if (!report.ll1 || report.accepted === false) process.exitCode = EXIT_CHECK_FAILED;
    });
}
