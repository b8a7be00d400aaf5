import type { Token } from 'markdown-it';
import { escapeHtml } from './highlight.ts';
import { replaceByHtml } from './tokens.ts';

/** The names that a page's code imports from the packages. */
function importedNames(tokens: Token[]): string[] {
  const code = tokens.map(({ type, content }) => (type === 'fence' ? content : '')).join('');
  return [...code.matchAll(/import {([^}]*)} from '@tickwork/g)].flatMap(([, names]) => names.split(/\W+/));
}

/**
 * Links a name in a page's text to its entry in the reference. A single word such as `scale` or `Text` may mean
 * anything, so it is linked only if the page imports it.
 */
export function linkExports(
  tokens: Token[],
  entries: Record<string, string | undefined>,
  root: string,
): void {
  const imported = importedNames(tokens);
  for (const [index, { children }] of tokens.entries()) {
    if (tokens[index - 1]?.type === 'heading_open') continue;
    let isInLink = false;
    for (const part of children ?? []) {
      if (part.type.startsWith('link_')) isInLink = part.type === 'link_open';
      if (part.type !== 'code_inline' || isInLink) continue;
      const [, name = '', call] = /^(\w+)(\(.*)?$/.exec(part.content) ?? [];
      const isMeant = /[a-z][A-Z]/.test(name) || (imported.includes(name) && (call || /^[A-Z]/.test(name)));
      if (!isMeant || !Object.hasOwn(entries, name)) continue;
      const link = `<a class="export" href="${root}${entries[name]}">${name}</a>`;
      replaceByHtml([part], `<code>${link}${escapeHtml(call ?? '')}</code>`);
    }
  }
}
