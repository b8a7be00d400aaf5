import type { Assets } from '@tickwork/engine';
import { type ESTree, parseSync, Visitor } from 'vite';

type Node = ESTree.Node;

const GROUPS = ['sprites', 'animations', 'maps', 'sounds', 'fonts'];

/** Reads the object literals of one module, and follows its constants to them. */
class Literals {
  private readonly constants = new Map<string, Node>();

  constructor(program: ESTree.Program) {
    for (const statement of program.body) {
      const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue;
      for (const { id, init } of declaration.declarations)
        if (id.type === 'Identifier' && init) this.constants.set(id.name, init);
    }
  }

  fields(node: Node | undefined): Map<string, Node> {
    const object = this.follow(node);
    const fields = new Map<string, Node>();
    for (const property of object?.type === 'ObjectExpression' ? object.properties : []) {
      // What is spread may replace all that came before it.
      if (property.type !== 'Property' || property.computed) fields.clear();
      else if (property.key.type === 'Identifier') fields.set(property.key.name, property.value);
      else if (property.key.type === 'Literal') fields.set(String(property.key.value), property.value);
    }
    return fields;
  }

  text(node: Node | undefined): string | undefined {
    const literal = this.follow(node);
    return literal?.type === 'Literal' && typeof literal.value === 'string' ? literal.value : undefined;
  }

  private follow(node: Node | undefined): Node | undefined {
    return node?.type === 'Identifier' ? this.constants.get(node.name) : node;
  }
}

/** Only the paths are kept, so an animation counts as a sprite. */
function assetsIn(literals: Literals, node: Node | undefined): Assets {
  const assets: Record<string, Record<string, string>> = {};
  for (const [group, entries] of literals.fields(node)) {
    if (!GROUPS.includes(group)) continue;
    const kept = group === 'animations' ? 'sprites' : group;
    for (const [name, value] of literals.fields(entries)) {
      const fields = literals.fields(value);
      const path = literals.text(fields.get('image') ?? fields.get('stream') ?? value);
      if (path !== undefined) assets[kept] = { ...assets[kept], [name]: path };
    }
  }
  return assets;
}

/** The assets whose paths a module spells out, in a call of `defineGame`, `startGame` or `bundles`. */
export function writtenAssets(code: string): Assets[] {
  const { program } = parseSync('module.js', code, { lang: 'jsx' });
  const literals = new Literals(program);
  const found: Assets[] = [];
  new Visitor({
    CallExpression({ callee, arguments: [first] }) {
      const name = callee.type === 'Identifier' ? callee.name : '';
      if (name === 'defineGame' || name === 'startGame')
        found.push(assetsIn(literals, literals.fields(first).get('assets')));
      if (name === 'bundles')
        for (const bundle of literals.fields(first).values()) found.push(assetsIn(literals, bundle));
    },
  }).visit(program);
  return found;
}
