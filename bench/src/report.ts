/** One line of a benchmark's table. */
export interface Row {
  work: string;
  /** What was measured, with its unit. */
  result: string;
  target?: { text: string; met: boolean };
}

/** Three significant digits. */
export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

export const milliseconds = (value: number): string => `${figure(value)} ms`;

/** A row whose `value` must reach `limit`. */
export function atLeast(work: string, value: number, limit: number, unit = '×'): Row {
  return { work, result: figure(value) + unit, target: { text: `≥ ${limit}${unit}`, met: value >= limit } };
}

/** A row whose `value` must stay within `limit`. */
export function atMost(work: string, value: number, limit: number, unit = '×'): Row {
  return { work, result: figure(value) + unit, target: { text: `≤ ${limit}${unit}`, met: value <= limit } };
}

/** Prints a Markdown table. Under `--check`, a missed target makes the run fail. */
export function report(rows: Row[]): void {
  const lines = [
    ['Work', 'Result', 'Target'],
    ...rows.map(({ work, result, target }) => [
      work,
      result,
      target ? `${target.text}: ${target.met ? 'met' : 'MISSED'}` : '',
    ]),
  ];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(
    `\n${lines.map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`).join('\n')}`,
  );
  if (process.env.BENCH_CHECK && rows.some(({ target }) => target?.met === false)) process.exitCode = 1;
}

/** Reports the rows of each part in turn, or of those that `BENCH_ONLY` names. Then it closes what they have `opened`. */
export async function reportParts(
  parts: Record<string, () => Row[] | Promise<Row[]>>,
  opened: readonly { close(): unknown }[] = [],
): Promise<void> {
  const only = process.env.BENCH_ONLY?.split(',');
  const rows: Row[] = [];
  try {
    for (const [name, part] of Object.entries(parts))
      if (!only || only.includes(name)) rows.push(...(await part()));
  } finally {
    for (const it of opened) await it.close();
  }
  report(rows);
}
