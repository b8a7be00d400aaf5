import ts from '@typescript/typescript6';
import { checker, descendants, isHidden, packageOf, resolveAlias } from './program.ts';

const NAMED_TYPE = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class;
const LONGEST_LINE = 90;
const printer = ts.createPrinter({ removeComments: true });
const nowhere = ts.createSourceFile('nowhere.ts', '', ts.ScriptTarget.Latest);

/** One line, without comments or what matters only to the compiler. */
export const tidy = (code: string): string =>
  code
    .replace(/\/\*.*?\*\/|(?<=\s)\/\/ [^\n]*/gs, '')
    .replace(/\s+/g, ' ')
    .replace(/readonly (?=[\w$]+\??:|\[\w+(:| in))/g, '')
    .replace(/[;,] }/g, ' }')
    .replace(/([(<[]) (\| )?/g, '$1')
    .replace(/,? ([)>\]])(?<!=>)/g, '$1')
    .replace(/^ ?[|&] /, '')
    .replaceAll('"', "'")
    .trim();

/** A type that is spelt by pointing at other code, which the reader can't see. */
const isIndirect = (node: ts.Node): node is ts.TypeNode =>
  ts.isTypeQueryNode(node) ||
  (ts.isTypeOperatorNode(node) && ts.isTypeQueryNode(node.type)) ||
  ts.isIndexedAccessTypeNode(node) ||
  (ts.isTypeReferenceNode(node) && /^(Parameters|ReturnType)$/.test(node.typeName.getText()));

/** The type that a symbol was declared with, unless type arguments or a mapping have changed it since. */
export function annotationOf(symbol: ts.Symbol): ts.TypeNode | undefined {
  const declaration = symbol.declarations?.[0] as ts.PropertySignature | undefined;
  if (!declaration?.type || ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration))
    return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const isAsDeclared =
    type === checker.getTypeOfSymbol(Reflect.get(declaration, 'symbol')) ||
    checker.getNonNullableType(type) === checker.getTypeFromTypeNode(declaration.type);
  return isAsDeclared ? declaration.type : undefined;
}

/** The parameters of a signature. A rest parameter that stands for another function's gives that function's. */
export function parametersOf(signature: ts.Signature): ts.Symbol[] {
  return signature.parameters.flatMap((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    const isRest = (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken;
    if (!isRest || !checker.isTupleType(type)) return parameter;
    const label = (type as ts.TupleTypeReference).target.labeledElementDeclarations?.find(Boolean);
    if (!label || !ts.isParameter(label)) return parameter;
    return checker.getSignatureFromDeclaration(label.parent)?.parameters ?? parameter;
  });
}

export function parameterName(parameter: ts.Symbol): string {
  const { name, type, initializer } = parameter.valueDeclaration as ts.ParameterDeclaration;
  if (ts.isIdentifier(name)) return name.text;
  if (initializer && ts.isObjectBindingPattern(name)) return 'options';
  if (ts.isArrayBindingPattern(name) && name.elements.length === 1) return name.elements[0].getText();
  const word = type && ts.isTypeReferenceNode(type) && /[A-Z][a-z]+$/.exec(type.typeName.getText())?.[0];
  return word ? word.toLowerCase() : ts.isObjectBindingPattern(name) ? 'options' : 'at';
}

/** Writes types and signatures as the source spells them, and notes the packages' types that they name. */
export class TypeWriter {
  readonly named = new Set<ts.Symbol>();

  private note(found: ts.Symbol | undefined): void {
    const symbol = found && resolveAlias(found);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || !(symbol.flags & NAMED_TYPE)) return;
    if (packageOf(declaration) && !isHidden(declaration)) this.named.add(symbol);
  }

  /** The source of a node, with its lines and comments. */
  source(node: ts.Node): string {
    if (isIndirect(node)) return this.inferred(checker.getTypeFromTypeNode(node));
    if (ts.isTypeReferenceNode(node) && node.typeName.getText() === 'NoInfer' && node.typeArguments)
      return this.source(node.typeArguments[0]);
    if (ts.isIdentifier(node)) this.note(checker.getSymbolAtLocation(node));
    const { text } = node.getSourceFile();
    let written = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      written += text.slice(position, child.getStart()) + this.source(child);
      position = child.end;
    });
    return written + text.slice(position, node.end);
  }

  inferred(type: ts.Type): string {
    const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
    const node = checker.typeToTypeNode(type, undefined, flags | ts.NodeBuilderFlags.IgnoreErrors) as ts.Node;
    for (const name of descendants(node, ts.isIdentifier)) this.note(Reflect.get(name, 'symbol'));
    const code = tidy(printer.printNode(ts.EmitHint.Unspecified, node, nowhere));
    return code
      .replace(/(\?: [^;{}]*?) \| undefined/g, '$1')
      .replace(/^\(?string & {}\)?/, 'string')
      .replace(/Array<ArrayBufferLike>/g, 'Array');
  }

  typeOf(symbol: ts.Symbol, isOptional = false): string {
    const annotation = annotationOf(symbol);
    const code = annotation ? tidy(this.source(annotation)) : this.inferred(checker.getTypeOfSymbol(symbol));
    return isOptional ? code.replace(/ \| undefined$/, '') : code;
  }

  typeParameters(nodes: readonly ts.TypeParameterDeclaration[] | undefined): string {
    return nodes ? `<${nodes.map((node) => tidy(this.source(node)).replace(/^const /, '')).join(', ')}>` : '';
  }

  private parameter(symbol: ts.Symbol): string {
    const { dotDotDotToken, questionToken, initializer } = symbol.valueDeclaration as ts.ParameterDeclaration;
    const initial = initializer && tidy(initializer.getText());
    const isOptional = Boolean(questionToken || initial === '{}');
    const name = `${dotDotDotToken ? '...' : ''}${parameterName(symbol)}${isOptional ? '?' : ''}`;
    const type = this.typeOf(symbol, isOptional || Boolean(initial));
    return `${name}: ${type}${initial && !isOptional ? ` = ${initial}` : ''}`;
  }

  /** `start(parameters): result`, with a line for each parameter if it is long and may wrap. */
  signature(start: string, signature: ts.Signature, { wraps = false } = {}): string {
    const declaration = signature.declaration as ts.SignatureDeclaration | undefined;
    const returned = signature.getReturnType();
    const isAsDeclared = declaration?.type && checker.getTypeFromTypeNode(declaration.type) === returned;
    const result = isAsDeclared ? tidy(this.source(declaration.type)) : this.inferred(returned);
    const head = start + this.typeParameters(declaration?.typeParameters);
    const parameters = parametersOf(signature).map((parameter) => this.parameter(parameter));
    const line = `${head}(${parameters.join(', ')}): ${result}`;
    if (!wraps || line.length <= LONGEST_LINE || parameters.length === 0) return line;
    return `${head}(\n${parameters.map((parameter) => `  ${parameter},\n`).join('')}): ${result}`;
  }
}
