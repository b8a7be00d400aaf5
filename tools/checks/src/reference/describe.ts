import ts from '@typescript/typescript6';
import { LONGEST_LITERAL, literalOf, madeBy } from './defaults.ts';
import {
  declarationOf,
  fieldsOf,
  type Member,
  memberOf,
  membersOf,
  optionsOf,
  publicProperties,
} from './members.ts';
import { checker, commentOn, isHidden, placeOf } from './program.ts';
import { annotationOf, TypeWriter, tidy } from './type-writer.ts';

/** All that the reference says of one export, or of a type that an export names. */
export interface Description {
  kind: 'function' | 'component' | 'resource' | 'event' | 'constant' | 'type';
  signature: string;
  comment: string;
  /** What a resource starts as. */
  initial?: string;
  members: Member[];
  /** The names of the members that it has from each other type. */
  inherited: Map<ts.Symbol, string[]>;
  /** The packages' types that its signature and its members name. */
  named: Set<ts.Symbol>;
  place: string;
}

type Parts = Pick<Description, 'kind' | 'signature'> & Partial<Description>;
type NamedType = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

/** Past this, another type's members are named and not repeated. */
const MOST_REPEATED = 16;

const isNamedType = (node: ts.Node): node is NamedType =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);

const propertyType = (type: ts.Type, name: string): ts.Type =>
  checker.getNonNullableType(checker.getTypeOfSymbol(type.getProperty(name) as ts.Symbol));

/** An object whose type has no name, and so no entry of its own. */
const isUnnamed = (type: ts.Type): boolean =>
  !type.aliasSymbol &&
  (type.isIntersection()
    ? type.types.every(isUnnamed)
    : /^__(object|type)$/.test(type.getSymbol()?.name ?? '') && type.getProperties().length > 0);

const isObject = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.every(isObject)
    : Boolean(type.flags & ts.TypeFlags.Object) && !checker.isArrayLikeType(type);

/** The other type that a member comes from, if that is a long one or a set of options that many share. */
function lenderOf(property: ts.Symbol, owner: ts.Symbol): ts.Symbol | undefined {
  const holder = ts.findAncestor(declarationOf(property), isNamedType);
  const lender = holder?.name && !isHidden(holder) ? checker.getSymbolAtLocation(holder.name) : undefined;
  if (!lender || lender === owner) return undefined;
  const lent = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(lender));
  const isOptions = lent.every(({ flags }) => flags & ts.SymbolFlags.Optional);
  return isOptions || lent.length > MOST_REPEATED ? lender : undefined;
}

function describeType(symbol: ts.Symbol, declaration: NamedType, writer: TypeWriter): Parts {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const head = symbol.name + writer.typeParameters(declaration.typeParameters);
  // Names that the source works out, such as those of the keys, are spelt out.
  if (
    type.isUnion() &&
    type.types.every((it) => it.isStringLiteral()) &&
    /[<`]|typeof/.test(declaration.getText())
  ) {
    const names = type.types
      .map(({ value }) => `'${value}'`)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    return {
      kind: 'type',
      signature: `type ${head} =${` ${names.join(' | ')}`.replace(/ (.{1,88})(?= \||$)/g, '\n  $1')}`,
    };
  }
  const properties = isObject(type) ? publicProperties(type) : [];
  const hasFields = properties.some(declarationOf) && checker.getIndexInfosOfType(type).length === 0;
  if (!hasFields && !ts.isClassDeclaration(declaration))
    return { kind: 'type', signature: writer.source(declaration).replace(/^export |;$/g, '') };

  const members: Member[] = [];
  const inherited = new Map<ts.Symbol, string[]>();
  for (const property of properties) {
    const lender = lenderOf(property, symbol);
    if (lender) inherited.set(lender, [...(inherited.get(lender) ?? []), property.name]);
    else members.push(memberOf(property, writer));
  }
  for (const lender of inherited.keys()) writer.named.add(lender);
  const isError = ts.isClassDeclaration(declaration) && type.getProperty('stack');
  const calls = type.getCallSignatures().map((call) => `\n  ${writer.signature('', call)};`);
  const body = calls.length > 0 ? ` {${calls.join('')}\n}` : '';
  const signature = `interface ${head}${isError ? ' extends Error' : ''}${body}`;
  return { kind: 'type', signature, members, inherited };
}

/** A resource or an event: its value is spelt out as members, unless that has a name. */
function describeHolder(
  start: string,
  type: ts.Type,
  call: ts.CallExpression | undefined,
  writer: TypeWriter,
): Omit<Parts, 'kind'> {
  const [value] = checker.getTypeArguments(type as ts.TypeReference);
  if (isUnnamed(value)) return { signature: `${start}<{ … }>`, members: membersOf(value, writer) };
  const [written] = call?.typeArguments ?? [];
  return { signature: `${start}<${written ? tidy(writer.source(written)) : writer.inferred(value)}>` };
}

function describeValue(name: string, symbol: ts.Symbol, writer: TypeWriter): Parts {
  const type = checker.getTypeOfSymbol(symbol);
  const { initializer } = symbol.valueDeclaration as ts.VariableDeclaration;
  const start = `const ${name}: `;
  if (type.getProperty('componentName')) {
    const members = fieldsOf(propertyType(type, 'schema'), writer);
    // The members say what its schema holds, and more plainly than its type does.
    const owner = (type.aliasSymbol ?? type.getSymbol()) as ts.Symbol;
    writer.named.add(owner);
    const signature = start + owner.name + (members.length > 0 ? '<{ … }>' : '');
    return { kind: 'component', signature, members };
  }
  const call = initializer && ts.isCallExpression(initializer) ? initializer : undefined;
  if (type.getSymbol()?.name === 'EventType')
    return { kind: 'event', ...describeHolder(`${start}EventType`, type, call, writer) };
  if (type.getSymbol()?.name === 'Resource') {
    const initial = call?.arguments[1] && madeBy(call.arguments[1]);
    return { kind: 'resource', initial, ...describeHolder(`${start}Resource`, type, call, writer) };
  }
  const calls = type.getCallSignatures();
  if (calls.length > 0 && type.getProperties().length === 0 && !type.aliasSymbol) {
    const overloads = calls.map((it) => writer.signature(`function ${name}`, it, { wraps: true }));
    return { kind: 'function', signature: overloads.join('\n'), members: optionsOf(calls, writer) };
  }
  if (isUnnamed(type))
    return { kind: 'constant', signature: `${start}{ … }`, members: membersOf(type, writer) };
  const literal = initializer && !annotationOf(symbol) ? literalOf(initializer) : undefined;
  const isShort = literal !== undefined && literal.length < LONGEST_LITERAL;
  const signature = isShort ? `const ${name} = ${tidy(literal)}` : start + writer.typeOf(symbol);
  return { kind: 'constant', signature };
}

export function describe(name: string, symbol: ts.Symbol, { asType }: { asType: boolean }): Description {
  const writer = new TypeWriter();
  const declarations = symbol.declarations ?? [];
  const type = declarations.find(isNamedType);
  const isType = type && (asType || type === symbol.valueDeclaration);
  const own = declarations.filter((it) => isNamedType(it) === Boolean(isType));
  return {
    comment: [...new Set(own.map(commentOn).filter(Boolean))].join('\n\n'),
    members: [],
    inherited: new Map(),
    named: writer.named,
    place: placeOf(own[0]),
    ...(isType ? describeType(symbol, type, writer) : describeValue(name, symbol, writer)),
  };
}
