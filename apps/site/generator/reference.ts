// Markdown can't put a link in code, so an entry of the reference ends with a line of links to the types that it
// names. On the site those links move into the code.
import type { Token } from 'markdown-it';
import { highlight } from './highlight.ts';
import { linksOf, replaceByHtml, textOf } from './tokens.ts';

/** An item such as "`size?: number`: Its meaning." */
function markUpMember(
  item: Token,
  parts: Token[],
  entry: string,
  links: Map<string, string>,
  ids: Set<string>,
): void {
  if (parts[0]?.type !== 'code_inline') return;
  const id = `${entry}.${/^[\w$.]*/.exec(parts[0].content)?.[0]}`;
  if (item.level === 1 && !id.endsWith('.') && !ids.has(id)) item.attrSet('id', id);
  ids.add(id);
  for (const part of parts) {
    if (part.type === 'code_inline') {
      const code = highlight(part.content, 'ts', { links, context: 'interface Entry {' });
      replaceByHtml([part], `<code class="member">${code}</code>`);
    } else if (part.content === ' or ') part.content = '';
    else {
      part.content = part.content.replace(/^: /, '');
      return;
    }
  }
}

function markUpEntry(tokens: Token[]): void {
  const last = tokens.at(-2) as Token;
  const hasTypes = last.level === 1 && textOf(last).startsWith('Types: ');
  const links = new Map(hasTypes ? linksOf(last) : []);
  if (hasTypes) replaceByHtml(tokens.slice(-3), '');
  const entry = String(tokens[0].attrGet('id'));
  const ids = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'fence') token.meta = { links };
    if (token.type === 'list_item_open')
      markUpMember(token, tokens[index + 2].children ?? [], entry, links, ids);
  }
}

export function markUpReference(tokens: Token[]): void {
  const starts = [...tokens.keys()].filter((index) => tokens[index].type === 'heading_open');
  for (const [order, start] of starts.entries())
    if (tokens[start].tag === 'h3') markUpEntry(tokens.slice(start, starts[order + 1]));
}
