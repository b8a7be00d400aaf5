// Defaults, as the code itself gives them.
import ts from '@typescript/typescript6';
import { checker, descendants, ownSources, resolveAlias } from './program.ts';
import { tidy } from './type-writer.ts';

export const LONGEST_LITERAL = 120;

function unwrap(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) || ts.isAsExpression(node) ? unwrap(node.expression) : node;
}

/** What a constant's name stands for, or else the expression itself. */
function follow(wrapped: ts.Expression): ts.Expression {
  const node = unwrap(wrapped);
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const declaration = symbol && resolveAlias(symbol).valueDeclaration;
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && ts.isSourceFile(declaration.parent.parent.parent);
  return isConstant && declaration.initializer ? follow(declaration.initializer) : node;
}

/** An expression's text, if it names nothing that the reader can't see. */
export function literalOf(expression: ts.Expression): string | undefined {
  const node = follow(expression);
  const names = descendants(node, ts.isIdentifier).filter(
    (name) => !(ts.isPropertyAssignment(name.parent) && name.parent.name === name),
  );
  const isPlain = names.every(({ text }) => /^(Number|POSITIVE_INFINITY|Infinity)$/.test(text));
  return isPlain ? tidy(node.getText()).replace('Number.POSITIVE_INFINITY', 'Infinity') : undefined;
}

/** Each use of an optional field with a fallback, `{ size = 24 } = style` or `style.size ?? 24`. */
function fallbacksIn(source: ts.SourceFile): [field: ts.Symbol | undefined, fallback: ts.Expression][] {
  const found: ReturnType<typeof fallbacksIn> = [];
  for (const { name, propertyName, initializer, parent } of descendants(source, ts.isBindingElement)) {
    if (!initializer || !ts.isObjectBindingPattern(parent)) continue;
    const holder = checker.getNonNullableType(checker.getTypeAtLocation(parent));
    found.push([holder.getProperty((propertyName ?? name).getText()), initializer]);
  }
  for (const { left, operatorToken, right } of descendants(source, ts.isBinaryExpression)) {
    if (operatorToken.kind !== ts.SyntaxKind.QuestionQuestionToken) continue;
    // In `theme?.size ?? 0`, the fallback may be for the theme.
    if (ts.isPropertyAccessExpression(left) && !left.questionDotToken)
      found.push([checker.getSymbolAtLocation(left.name), right]);
  }
  return found;
}

const fallbacks = new Map<ts.Declaration | undefined, Set<string | undefined>>();
// The tools fall back on values of their own, such as the name of a file.
const sources = ownSources.filter(({ fileName }) => !/\/src\/(dev|check|replay)\//.test(fileName));
for (const [field, fallback] of sources.flatMap(fallbacksIn)) {
  const declaration = field?.declarations?.[0];
  fallbacks.set(declaration, (fallbacks.get(declaration) ?? new Set()).add(literalOf(fallback)));
}

/** The default of an option, if every use of it falls back on the same value. */
export function optionDefault(declaration: ts.Declaration): string | undefined {
  const [first, ...others] = fallbacks.get(declaration) ?? [];
  const isWorthSaying = first && first.length < LONGEST_LITERAL && !/^({}|\[\]|'')$/.test(first);
  return others.length === 0 && isWorthSaying ? first : undefined;
}

/** The value that a function such as `() => ({ x: 0 })` makes. */
export function madeBy(maker: ts.Expression): string | undefined {
  return ts.isArrowFunction(maker) && !ts.isBlock(maker.body) ? literalOf(maker.body) : undefined;
}

const ZEROS: Record<string, string | undefined> = {
  bool: 'false',
  str: "''",
  imageField: "''",
  colorsField: '[]',
  ref: undefined,
  obj: undefined,
};

/** The default of a component's field, from its type: `f32`, `added(f32(16))` or `obj(() => [])`. */
export function fieldDefault(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  const kind = (ts.isCallExpression(node) ? node.expression : node).getText();
  const [first, second] = ts.isCallExpression(node) ? node.arguments : [];
  // A function that takes a field only marks it.
  if (first && checker.getTypeAtLocation(first).getProperty('initial')) return fieldDefault(first);
  if (kind === 'oneOf' || kind === 'wordField') return literalOf(second);
  if (first) return kind === 'obj' ? madeBy(first) : literalOf(first);
  if (/^[fiu]\d+$/.test(kind)) return '0';
  return kind in ZEROS || follow(node) === node ? ZEROS[kind] : fieldDefault(follow(node));
}
