import type { ScenarioReport } from '@tickwork/sim';
import type { Command } from 'commander';
import { requirePackage } from '../dependencies/packages.ts';
import { EXIT_BAD_INPUT, EXIT_CHECK_FAILED, UserError } from '../errors.ts';
import { readText } from '../files.ts';

interface Ran extends Pick<ScenarioReport, 'passed' | 'checks'> {
  file: string;
  /** Why no module was made. */
  message?: string;
}

interface Unread {
  file: string;
  passed: false;
  error: { line?: number; column?: number; message: string };
}

async function run(file: string): Promise<Ran | Unread> {
  const { runScenario, ScenarioError } = await import('@tickwork/sim');
  try {
    const { passed, checks, result } = runScenario(readText(file));
    return { file, passed, checks, message: result.ok ? undefined : result.message };
  } catch (error) {
    if (error instanceof UserError) return { file, passed: false, error: { message: error.message } };
    if (!(error instanceof ScenarioError)) throw error;
    return { file, passed: false, error: { line: error.line, column: error.column, message: error.problem } };
  }
}

function table({ file, passed, checks, message }: Ran): string {
  const rows = [
    ['', 'expected', 'actual', ''],
    ...checks.map((check) => [
      check.subject,
      check.expected ?? '-',
      check.actual,
      check.passed ? '' : '<- differs',
    ]),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const lines = rows.map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd());
  return [`${passed ? 'PASS' : 'FAIL'} ${file}`, ...lines, ...(message ? [`  ${message}`] : []), ''].join(
    '\n',
  );
}

const complaint = ({ file, error: { line, column, message } }: Unread): string =>
  `error: ${line ? `${file}:${line}:${column}: ` : ''}${message}`;

export function sim(program: Command): void {
  program
    .command('sim')
    .description('run factory scenarios, and compare what they expect with what happens')
    .argument('<files...>', 'scenario files')
    .option('--json', 'print the results as JSON')
    .action(async (files: string[], options: { json?: boolean }) => {
      requirePackage('@tickwork/sim', 'This command');
      const results: (Ran | Unread)[] = [];
      for (const file of files) {
        const result = await run(file);
        results.push(result);
        if ('error' in result) console.error(complaint(result));
        else if (!options.json) console.log(table(result));
      }
      const passed = results.filter((result) => result.passed).length;
      console.log(options.json ? JSON.stringify(results, null, 2) : `${passed} of ${files.length} passed.`);
      if (results.some((result) => 'error' in result)) process.exitCode = EXIT_BAD_INPUT;
      else if (passed < files.length) process.exitCode = EXIT_CHECK_FAILED;
    });
}
