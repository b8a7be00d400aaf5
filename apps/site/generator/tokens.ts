import type { Token } from 'markdown-it';

/** The words of a heading, a paragraph or a link, without their markup. */
export const textOf = ({ children }: Pick<Token, 'children'>): string =>
  (children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

/** Makes a run of tokens show this HTML, whose links are final. */
export function replaceByHtml(tokens: Token[], html: string): void {
  for (const [index, token] of tokens.entries())
    Object.assign(token, { type: 'site_html', content: index === 0 ? html : '', children: null });
}

/** The text and address of each link in a paragraph. */
export function linksOf({ children }: Token): [text: string, address: string][] {
  const parts = children ?? [];
  return parts.flatMap((part, start): [string, string][] => {
    if (part.type !== 'link_open') return [];
    const end = parts.findIndex(({ type }, index) => index > start && type === 'link_close');
    return [[textOf({ children: parts.slice(start, end) }), String(part.attrGet('href'))]];
  });
}
