import { type Tree, walk } from '@tickwork/grammar';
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

function problemLines({
  conflicts,
  leftRecursion,
  unreachable,
  unproductive,
  suspicious,
  ll1,
}: Report): string[] {
  const indent = (line: string): string => `  ${line}`;
  return [
    ...conflicts.flatMap(({ kind, nonterminal, lookahead, rules, example }) => [
      `${kind} conflict in ${nonterminal} on ${lookahead}`,
      ...rules.map((rule, place) => indent(place === 0 ? `${rule}   (wins)` : rule)),
      ...(example ? [indent(`Shortest input that reaches it: ${example.join(' ') || 'ε'}`)] : []),
    ]),
    ...leftRecursion.flatMap(({ kind, rules }) => [`Left recursion (${kind})`, ...rules.map(indent)]),
    ...unreachable.map((name) => `Warning: ${name} is unreachable. The start symbol never leads to it.`),
    ...unproductive.map((name) => `Warning: ${name} is unproductive. None of its rules can finish.`),
    ...suspicious.map(
      (name) =>
        `Warning: ${name} is read as one terminal. Put spaces between symbols, and write ε for nothing.`,
    ),
    ll1 ? 'The grammar is LL(1): no conflicts.' : 'The grammar is not LL(1).',
  ];
}

function treeLines(tree: Tree): string[] {
  const lines = ['Tree'];
  let depth = 1;
  let leftOut = 0;
  const add = (text: string): void => {
    if (lines.length > MAX_TREE_LINES) leftOut++;
    else
      lines.push('  '.repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? `[${depth}] ` : '') + text);
  };
  walk(tree, {
    enter({ head, body }) {
      add(body.length > 0 ? head : `${head} -> ε`);
      depth++;
    },
    exit: () => depth--,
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

export function printable(report: Report, tree?: Tree): string {
  const sections = [setLines('FIRST', report.first), setLines('FOLLOW', report.follow), problemLines(report)];
  if (tree) sections.push(treeLines(tree), verdictLines(report));
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}
