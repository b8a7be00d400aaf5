import { type Reading, type Tree, walk } from '@tickwork/grammar';
import type { Report } from './report.ts';

const MAX_TREE_LINES = 5000;
const MAX_INDENT = 40;

function setLines(title: string, sets: Record<string, string[]>): string[] {
  const width = Object.keys(sets).reduce((widest, name) => Math.max(widest, Math.min(name.length, 30)), 0);
  return [
    title,
    ...Object.entries(sets).map(([name, set]) => `  ${name.padEnd(width)}  { ${set.join(' ')} }`),
  ];
}

const indent = (line: string): string => `  ${line}`;

function conflictLines({
  kind,
  nonterminal,
  lookahead,
  rules,
  example,
  part,
}: Report['conflicts'][0]): string[] {
  const place = part ? [`${part.rule}   (line ${part.line})`, `At ${part.text}, the parser could:`] : [];
  return [
    `${kind} conflict in ${nonterminal} on ${lookahead}`,
    ...place.map(indent),
    ...rules.map((rule, rank) => indent((part ? indent(rule) : rule) + (rank === 0 ? '   (wins)' : ''))),
    ...(example ? [indent(`Shortest input that reaches it: ${example.join(' ') || 'ε'}`)] : []),
  ];
}

function problemLines(report: Report): string[] {
  const { conflicts, leftRecursion, unreachable, unproductive, suspicious, notes, warnings, ll1 } = report;
  const doubts = [
    ...warnings,
    ...suspicious
      .filter((name) => !warnings.some((warning) => warning.includes(`: ${name} `)))
      .map((name) => `${name} is read as one terminal. Put spaces between symbols, and write ε for nothing.`),
  ];
  return [
    ...conflicts.flatMap(conflictLines),
    ...leftRecursion.flatMap(({ kind, rules }) => [`Left recursion (${kind})`, ...rules.map(indent)]),
    ...notes.map((note) => `Note: ${note}`),
    ...unreachable.map((name) => `Warning: ${name} is unreachable. The start symbol never leads to it.`),
    ...unproductive.map((name) => `Warning: ${name} is unproductive. None of its rules can finish.`),
    ...doubts.map((doubt) => `Warning: ${doubt}`),
    ll1 ? 'The grammar is LL(1): no conflicts.' : 'The grammar is not LL(1).',
    ...(doubts.length > 0 ? ['That holds only if the file was read as you meant it: see the warnings.'] : []),
  ];
}

function treeLines(tree: Tree, { origins }: Reading): string[] {
  const lines = ['Tree'];
  let depth = 1;
  let leftOut = 0;
  const add = (text: string): void => {
    if (lines.length > MAX_TREE_LINES) leftOut++;
    else
      lines.push('  '.repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? `[${depth}] ` : '') + text);
  };
  walk(tree, {
    enter({ id, head, body }) {
      if (origins[id].part) return;
      add(body.length > 0 ? head : `${head} -> ε`);
      depth++;
    },
    exit({ id }) {
      if (!origins[id].part) depth--;
    },
    token: (token) => add(JSON.stringify(token)),
    error: ({ kind }) => add(`<${kind}>`),
  });
  return leftOut > 0 ? [...lines, `  … and ${leftOut} more nodes`] : lines;
}

function verdictLines({ error }: Report): string[] {
  if (!error) return ['Accepted.'];
  const { kind, position, found, expected, derivable } = error;
  const describe = (name: string): string => (name === '$' ? 'the end of the input' : JSON.stringify(name));
  const place = found === '$' ? describe(found) : `token ${position + 1}, ${describe(found)}`;
  const lines = [`Rejected: ${kind} at ${place}.`];
  if (kind === 'Cyclic') lines.push('A rule came back to itself without reading a token.');
  else if (expected.length > 0) lines.push(`Expected ${expected.map(describe).join(' or ')}.`);
  if (derivable) lines.push("The grammar can make this input, but one token of lookahead can't decide how.");
  return lines;
}

export function printable(report: Report, reading: Reading, tree?: Tree): string {
  const sections = [setLines('FIRST', report.first), setLines('FOLLOW', report.follow), problemLines(report)];
  if (tree) sections.push(treeLines(tree, reading), verdictLines(report));
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}
