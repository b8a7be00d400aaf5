import ts from '@typescript/typescript6';
import { fieldDefault, literalOf, optionDefault } from './defaults.ts';
import { checker, commentOn, descendants, isHidden, packageOf, placeOf } from './program.ts';
import { annotationOf, parameterName, parametersOf, type TypeWriter } from './type-writer.ts';

/** A field, an option or a method. */
export interface Member {
  name: string;
  /** One for each overload. */
  signatures: string[];
  comment: string;
  initial?: string;
  isOptional: boolean;
  /** Its file and line. */
  place: string;
  /** The fields of the objects that its type spells out. */
  members: Member[];
}

const isCallable = (declaration: ts.Declaration | undefined): boolean =>
  !declaration || ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration);

const signaturesOf = (symbol: ts.Symbol): readonly ts.Signature[] =>
  checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures();

/** A method that a mapped type makes, such as `gfx.rect`, is declared by the function whose parameters it takes. */
export function declarationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  const [own] = symbol.declarations ?? [];
  if (own && ts.isShorthandPropertyAssignment(own) && !commentOn(own))
    return checker.getShorthandAssignmentValueSymbol(own)?.declarations?.[0];
  const [signature] = own ? [] : signaturesOf(symbol);
  return own ?? (signature && (parametersOf(signature)[0]?.valueDeclaration?.parent as ts.Declaration));
}

/** The properties of a type that its users can reach. */
export function publicProperties(type: ts.Type): ts.Symbol[] {
  return checker.getPropertiesOfType(type).filter((symbol) => {
    const declaration = declarationOf(symbol);
    if (!declaration) return true;
    const isPrivate =
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    return packageOf(declaration) && !isPrivate && !isHidden(declaration);
  });
}

/** The fields of the object types that are spelt out in a type, the outermost only. */
function spelledOut(type: ts.TypeNode | undefined, writer: TypeWriter): Member[] {
  const isWrapper = (node: ts.Node): boolean =>
    ts.isTypeLiteralNode(node) ||
    ts.isFunctionTypeNode(node) ||
    (ts.isTypeReferenceNode(node) && !/^(Readonly|Record|Partial)$/.test(node.typeName.getText()));
  const isOutermost = (literal: ts.Node): boolean =>
    !ts.findAncestor(literal.parent, (node) => (node === type?.parent ? 'quit' : isWrapper(node)));
  return (type ? descendants(type, ts.isTypeLiteralNode) : [])
    .filter(isOutermost)
    .flatMap((literal) => membersOf(checker.getTypeFromTypeNode(literal), writer));
}

/** The options of a parameter that has no type but its defaults: `{ screen = false } = {}`. */
function destructured(parameter: ts.Symbol, writer: TypeWriter): Member[] {
  const { name, type } = parameter.valueDeclaration as ts.ParameterDeclaration;
  if (type || !ts.isObjectBindingPattern(name)) return [];
  return name.elements.map((element) => ({
    name: element.name.getText(),
    signatures: [`${element.name.getText()}?: ${writer.inferred(checker.getTypeAtLocation(element.name))}`],
    comment: commentOn(element),
    initial: element.initializer && literalOf(element.initializer),
    isOptional: true,
    place: placeOf(element),
    members: [],
  }));
}

/** The options that a function's parameters spell out. */
export function optionsOf(signatures: readonly ts.Signature[], writer: TypeWriter): Member[] {
  const options = signatures.flatMap(parametersOf).flatMap((parameter) => {
    const prefix = `${parameterName(parameter)}.`;
    const annotation = annotationOf(parameter);
    return (annotation ? spelledOut(annotation, writer) : destructured(parameter, writer)).map((member) => ({
      ...member,
      signatures: member.signatures.map((signature) => prefix + signature),
    }));
  });
  return options.filter(({ name }, index) => options.findIndex((it) => it.name === name) === index);
}

export function memberOf(symbol: ts.Symbol, writer: TypeWriter): Member {
  const declaration = declarationOf(symbol);
  const name = checker.symbolToString(symbol).replaceAll('"', "'");
  const isOptional = Boolean(symbol.flags & ts.SymbolFlags.Optional);
  const start = isOptional ? `${name}?` : name;
  const annotation = annotationOf(symbol);
  const calls = isCallable(symbol.declarations?.[0]) || !annotation ? signaturesOf(symbol) : [];
  const comments = (symbol.declarations ?? []).map(commentOn).filter(Boolean);
  return {
    name,
    signatures:
      calls.length > 0
        ? calls.map((call) => writer.signature(start, call))
        : [`${start}: ${writer.typeOf(symbol, isOptional)}`],
    comment: [...new Set(comments)].join(' ') || (declaration ? commentOn(declaration) : ''),
    initial: isOptional && declaration ? optionDefault(declaration) : undefined,
    isOptional,
    place: declaration ? placeOf(declaration) : '',
    members: calls.length > 0 ? optionsOf(calls, writer) : spelledOut(annotation, writer),
  };
}

export const membersOf = (type: ts.Type, writer: TypeWriter): Member[] =>
  publicProperties(type).map((symbol) => memberOf(symbol, writer));

/** A component's fields, each with the type that it is given as. */
export function fieldsOf(schema: ts.Type, writer: TypeWriter): Member[] {
  return checker.getPropertiesOfType(schema).map((symbol) => {
    const declaration = symbol.declarations?.[0] as ts.PropertyAssignment;
    const [convert] = signaturesOf(checker.getTypeOfSymbol(symbol).getProperty('convert') as ts.Symbol);
    return {
      name: symbol.name,
      signatures: [`${symbol.name}: ${writer.typeOf(convert.parameters[0], true)}`],
      comment: commentOn(declaration),
      initial: declaration.initializer && fieldDefault(declaration.initializer),
      isOptional: true,
      place: placeOf(declaration),
      members: [],
    };
  });
}
