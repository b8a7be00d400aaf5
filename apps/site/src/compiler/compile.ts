import type { AnyNode, Program as Tree } from 'acorn';
import { transform } from 'sucrase';
import { rewriteMath } from '#rewrite-math';
import type { Fault, Files } from '../playing/example.ts';
import { type CompiledModule, type Import, MATH_RUNTIME, type Program } from '../playing/protocol.ts';
import { parseModule, Visitor } from './estree.ts';
import { addGuards } from './guards.ts';

const nameOf = (node: AnyNode): string =>
  String(node.type === 'Identifier' ? node.name : Reflect.get(node, 'value'));

function importsOf(tree: Tree): Import[] {
  const imports: Import[] = [];
  const add = (source: AnyNode | null | undefined, names: AnyNode[] = []): void => {
    if (source?.type !== 'Literal') return;
    imports.push({
      specifier: String(source.value),
      line: source.loc?.start.line ?? 1,
      names: names.map(nameOf),
    });
  };
  new Visitor({
    ImportDeclaration: ({ source, specifiers }) =>
      add(
        source,
        specifiers.flatMap((it) => (it.type === 'ImportSpecifier' ? it.imported : [])),
      ),
    ExportNamedDeclaration: ({ source, specifiers }) =>
      add(
        source,
        specifiers.map(({ local }) => local),
      ),
    ExportAllDeclaration: ({ source }) => add(source),
    ImportExpression: ({ source }) => add(source),
  }).visit(tree);
  return imports;
}

function compileModule(file: string, source: string, isGuarded: boolean): CompiledModule {
  if (file.endsWith('.json')) return compileModule('', `export default ${source}`, false);
  const script = transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  const tree = parseModule(script);
  const guarded = isGuarded ? addGuards(script, tree) : script;
  const portable = rewriteMath(guarded, MATH_RUNTIME)?.toString() ?? guarded;
  return {
    code: transform(portable, { transforms: ['imports'], disableESTransforms: true }).code,
    imports: [{ specifier: MATH_RUNTIME, line: 1, names: [] }, ...importsOf(tree)],
  };
}

/** Types are left out, and not checked. Every step keeps each line where it was, so errors need no map. */
export function compile(entry: string, files: Files, { isGuarded }: { isGuarded: boolean }): Program | Fault {
  const modules: Program['modules'] = {};
  for (const [file, source] of Object.entries(files)) {
    try {
      modules[file] = compileModule(file, source, isGuarded);
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      return { message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, file, line: loc?.line };
    }
  }
  return { entry, files, modules };
}
