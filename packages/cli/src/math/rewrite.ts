import * as functions from '@tickwork/ecs-core/math';
import MagicString from 'magic-string';
import { type ESTree, parseSync, Visitor } from 'vite';

const NAMES = new Set(Object.keys(functions));
const RUNTIME = '__portableMath';
const GLOBALS = new Set(['globalThis', 'window', 'self']);

/** Spares the parsing of modules whose only `**` opens a comment, and whose `Math` is only `Math.floor` and the like. */
const WORTH_PARSING = new RegExp(
  String.raw`\bMath\b(?!\.(?!(?:${[...NAMES].join('|')})\b)\w)|(?<!(?:^|\s)/)\*\*`,
);

type Node = ESTree.Node;

const unwrap = (node: Node): Node =>
  node.type === 'ParenthesizedExpression' ? unwrap(node.expression) : node;

/** The name in `.name`, `['name']` or `{ name }`, if the code spells it out. */
function nameOf(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

function isMath(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' && node.name === 'Math';
  const { object, property, computed } = node;
  return object.type === 'Identifier' && GLOBALS.has(object.name) && nameOf(property, computed) === 'Math';
}

function literalOf(wrapped: Node): unknown {
  const node = unwrap(wrapped);
  if (node.type === 'UnaryExpression' && node.operator === '-') return -Number(literalOf(node.argument));
  return node.type === 'Literal' ? node.value : undefined;
}

/** Squares, BigInts and constants such as `2 ** 20` are the same everywhere. */
function isExactPower(baseNode: Node, exponentNode: Node): boolean {
  const [base, exponent] = [literalOf(baseNode), literalOf(exponentNode)];
  if (exponent === 2 || typeof base === 'bigint' || typeof exponent === 'bigint') return true;
  return base === 2 && Number.isInteger(exponent) && Math.abs(exponent as number) < 1000;
}

/** Whether evaluating it twice is harmless. */
const isPlain = (node: Node): boolean =>
  node.type === 'Identifier' ||
  (node.type === 'MemberExpression' &&
    (node.property.type === 'PrivateIdentifier' || node.object.type === 'Super'));

/** Whether a module has a `Math` of its own. */
function declaresMath(program: ESTree.Program): boolean {
  let found = false;
  const note = (node: Node | null): void => {
    found ||= node?.type === 'Identifier' && node.name === 'Math';
  };
  const noteFunction = ({ params }: { params: Node[] }): void => params.forEach(note);
  new Visitor({
    ImportDeclaration: ({ specifiers }) => void specifiers.map(({ local }) => note(local)),
    VariableDeclarator: ({ id, init }) => note(init && isMath(init) ? null : id),
    ObjectPattern: ({ properties }) =>
      void properties.map((it) => note(it.type === 'Property' ? it.value : null)),
    ClassDeclaration: ({ id }) => note(id),
    FunctionDeclaration: noteFunction,
    FunctionExpression: noteFunction,
    ArrowFunctionExpression: noteFunction,
  }).visit(program);
  return found;
}

function rewriteUses(program: ESTree.Program, text: MagicString): void {
  const hasOwnMath = declaresMath(program);
  const isGlobalMath = (node: Node): boolean => !hasOwnMath && isMath(node);
  const replace = ({ start, end }: Node, code: string): void => void text.update(start, end, ` ${code}`);
  const untouched = new Set<Node>();

  /** `const { sin } = Math`, or `const M = Math`. */
  const rewriteAlias = (target: Node, value: Node | null): void => {
    if (!value || !isGlobalMath(value)) return;
    const names =
      target.type === 'ObjectPattern'
        ? target.properties.map((it) => (it.type === 'Property' ? nameOf(it.key, it.computed) : undefined))
        : [undefined];
    const wanted = names
      .filter((name) => NAMES.has(name as string))
      .map((name) => `${name}: ${RUNTIME}.${name}`);
    if (names.includes(undefined)) replace(value, `${RUNTIME}.whole`);
    else if (wanted.length > 0) replace(value, `{ __proto__: Math, ${wanted.join(', ')} }`);
  };

  const rewriteRaise = ({ left, right, start, end }: ESTree.AssignmentExpression): void => {
    // The brackets of `(x) **= 2`, of which the closing one goes with the operator.
    if (start < left.start) text.remove(start, left.start);
    if (left.type !== 'MemberExpression' || isPlain(left)) {
      text.update(
        left.end,
        right.start,
        ` = ${RUNTIME}.power(${text.original.slice(left.start, left.end)}, `,
      );
    } else {
      const { object, property, computed } = left;
      text.prependRight(left.start, ` ${RUNTIME}.raise(`);
      text.update(object.end, property.start, computed ? ', (' : ', "');
      text.update(property.end, right.start, computed ? '))(' : '")(');
    }
    text.appendLeft(end, ')');
  };

  new Visitor({
    CallExpression({ callee, arguments: [base, exponent] }) {
      const isPow = callee.type === 'MemberExpression' && nameOf(callee.property, callee.computed) === 'pow';
      if (isPow && exponent && isExactPower(base, exponent)) untouched.add(callee);
    },
    MemberExpression(node) {
      if (untouched.has(node) || !isGlobalMath(node.object)) return;
      const name = nameOf(node.property, node.computed);
      if (name === undefined) replace(node.object, `${RUNTIME}.whole`);
      else if (NAMES.has(name)) replace(node, `${RUNTIME}.${name}`);
    },
    VariableDeclarator: ({ id, init }) => rewriteAlias(id, init),
    AssignmentPattern: ({ left, right }) => rewriteAlias(left, right),
    PropertyDefinition: ({ key, value }) => rewriteAlias(key, value),
    AssignmentExpression({ left, right }) {
      // A polyfill, such as `Math.cbrt = …`, still goes to the real one.
      untouched.add(left);
      rewriteAlias(left, right);
    },
    // On the way out, so that an outer call's brackets go around an inner one's.
    'AssignmentExpression:exit'(node) {
      if (node.operator === '**=') rewriteRaise(node);
    },
    'BinaryExpression:exit'({ operator, left, right, start, end }) {
      if (operator !== '**' || isExactPower(left, right)) return;
      text.update(left.end, right.start, ', ').prependRight(start, ` ${RUNTIME}.power(`).appendLeft(end, ')');
    },
  }).visit(program);
}

/** Such a module may send the text of its functions, which must then name nothing outside themselves. */
const makesWorkerFromText = (code: string): boolean =>
  /\b(new (\w+\.)?(Shared)?Worker|addModule)\s*\(/.test(code) && /\bcreateObjectURL\b|['"`]data:/.test(code);

/**
 * Points a module's `Math.sin`, `**` and their kin at the module `runtime`. Undefined if it has none. Only a bundler
 * knows CommonJS: a file that is served as it is runs as an ES module, whatever it looks like.
 */
export function rewriteMath(
  code: string,
  runtime: string,
  { isBundled = true } = {},
): MagicString | undefined {
  if (!WORTH_PARSING.test(code) || makesWorkerFromText(code)) return undefined;
  const { program, module, errors } = parseSync('module.js', code, {
    sourceType: 'unambiguous',
    lang: 'jsx',
  });
  // The bundler reports these, in the place where they are.
  if (errors.length > 0) return undefined;
  const text = new MagicString(code);
  rewriteUses(program, text);
  if (!text.hasChanged()) return undefined;
  const isCommonJs = isBundled && !module.hasModuleSyntax && /\b(exports|require)\b/.test(code);
  const path = JSON.stringify(runtime);
  const first = program.body.find((statement) => !('directive' in statement && statement.directive)) as Node;
  return text.prependRight(
    first.start,
    isCommonJs ? `const ${RUNTIME} = require(${path});` : `import * as ${RUNTIME} from ${path};`,
  );
}
