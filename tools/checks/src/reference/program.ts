// The packages as the compiler sees them. TypeScript 7 has no stable interface for this, so version 6 reads them.
import { join, relative } from 'node:path';
import { repositoryRoot } from '@tickwork/harness';
import ts from '@typescript/typescript6';
import { entryPoints, projectsIn } from '../workspace.ts';

export interface EntryPoint {
  specifier: string;
  source: ts.SourceFile;
}

const files = projectsIn('packages').flatMap(entryPoints);
const program = ts.createProgram(
  files.map(([, file]) => join(repositoryRoot, file)),
  {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    customConditions: ['@tickwork/source'],
    allowImportingTsExtensions: true,
    strict: true,
    noEmit: true,
    types: [],
  },
);

export const checker: ts.TypeChecker = program.getTypeChecker();

export const entries: EntryPoint[] = files.map(([specifier, file]) => ({
  specifier,
  source: program.getSourceFile(join(repositoryRoot, file)) as ts.SourceFile,
}));

const pathOf = (node: ts.Node): string =>
  relative(repositoryRoot, node.getSourceFile().fileName).replaceAll('\\', '/');

/** The name of the package's folder, or undefined for a library's declaration. */
export const packageOf = (node: ts.Node): string | undefined =>
  /^packages\/([^/]+)\/src\//.exec(pathOf(node))?.[1];

export const ownSources: ts.SourceFile[] = program.getSourceFiles().filter(packageOf);

export function placeOf(node: ts.Node): string {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return `${pathOf(node)}:${line + 1}`;
}

export const resolveAlias = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The doc comment above a declaration, as Markdown with a line for each paragraph. Code blocks stay as they are. */
export function commentOn(node: ts.Node): string {
  if (ts.isArrowFunction(node)) return commentOn(node.parent);
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const { text } = holder.getSourceFile();
  const ranges = [
    ...(ts.getTrailingCommentRanges(text, holder.pos) ?? []),
    ...(ts.getLeadingCommentRanges(text, holder.pos) ?? []),
  ];
  const comment = ranges.map(({ pos, end }) => text.slice(pos, end)).findLast((it) => it.startsWith('/**'));
  return (comment ?? '')
    .slice(3, -2)
    .replace(/^ *\* ?/gm, '')
    .replace(/```.*?```|(?<!\n)\n(?!\n|- |```)/gs, (found) => (found === '\n' ? ' ' : found))
    .trim();
}

/** `@hidden` keeps out of the reference what serves only the compiler or the engine, but must be in the declarations. */
export const isHidden = (node: ts.Node): boolean => /@(hidden|internal)\b/.test(commentOn(node));

export function descendants<Kind extends ts.Node>(
  node: ts.Node,
  is: (node: ts.Node) => node is Kind,
): Kind[] {
  const found: Kind[] = [];
  const visit = (next: ts.Node): void => {
    if (is(next)) found.push(next);
    next.forEachChild(visit);
  };
  visit(node);
  return found;
}
