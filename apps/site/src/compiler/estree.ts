// What the build's rewriting of Math takes from Vite, whose parser is native code, made of a parser that runs in a page.
import { type AnyNode, type Program, parse } from 'acorn';

export const parseModule = (code: string): Program =>
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true, locations: true });

export function parseSync(_: string, code: string): { program: Program; module: object; errors: never[] } {
  return { program: parseModule(code), module: { hasModuleSyntax: true }, errors: [] };
}

/** By the type of a node, or by `Type:exit` to be called after its children. */
type Handlers = { [Type in AnyNode['type']]?: (node: Extract<AnyNode, { type: Type }>) => void };

export class Visitor {
  private readonly handlers: Record<string, ((node: AnyNode) => void) | undefined>;

  constructor(handlers: Handlers) {
    this.handlers = handlers as Visitor['handlers'];
  }

  visit(node: AnyNode): void {
    this.handlers[node.type]?.(node);
    for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') this.visit(child);
    this.handlers[`${node.type}:exit`]?.(node);
  }
}
