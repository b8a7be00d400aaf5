import Slugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import type { Example } from '../src/playing/example.ts';
import { exampleFigure } from './example-figure.ts';
import { exampleAt } from './examples.ts';
import { linkExports } from './export-links.ts';
import { highlight } from './highlight.ts';
import { isExternal, pathOf, targetOf } from './links.ts';
import { markUpReference } from './reference.ts';
import { rootFrom } from './repository.ts';
import { replaceByHtml, textOf } from './tokens.ts';

/** What rendering needs to know of a page. */
export interface PageData {
  address: string;
  source: string;
  examples: Example[];
  /** The entry of each export in the reference, by its name. */
  entries: Record<string, string | undefined>;
}

const HTML_LINK = /(?<=<[^>]*\s(?:href|src)=")[^"]+/g;

/** Calls `change` for each address of a link or a picture, and puts what it returns in its place. */
function changeLinks(tokens: Token[], change: (link: string) => string): void {
  for (const token of tokens) {
    if (token.type.startsWith('html_')) token.content = token.content.replace(HTML_LINK, change);
    for (const name of ['href', 'src']) {
      const link = token.attrGet(name);
      if (link !== null) token.attrSet(name, change(String(link)));
    }
    changeLinks(token.children ?? [], change);
  }
}

function siteLink(link: string, { address, source }: PageData): string {
  if (isExternal(link)) return link;
  const [path, anchor] = pathOf(link, source);
  const target = targetOf(path);
  if (!target) return link;
  return rootFrom(address) + encodeURI(target.address) + (target.page?.endsWith('.md') ? anchor : '');
}

/** Gives each heading the anchor that it has on GitHub. */
function nameHeadings(tokens: Token[]): void {
  const slugger = new Slugger();
  for (const [index, token] of tokens.entries())
    if (token.type === 'heading_open') token.attrSet('id', slugger.slug(textOf(tokens[index + 1])));
}

/** A paragraph that is only a link to an example becomes that example. */
function embedExamples(tokens: Token[], { address, source, examples }: PageData): void {
  for (const [index, { type, level }] of tokens.entries()) {
    if (type !== 'paragraph_open' || level > 0) continue;
    const parts = tokens[index + 1].children ?? [];
    const isOneLink =
      parts[0]?.type === 'link_open' &&
      parts.findIndex((it) => it.type === 'link_close') === parts.length - 1;
    const name = isOneLink && exampleAt(pathOf(String(parts[0].attrGet('href')), source)[0]);
    const example = examples.find((it) => it.name === name);
    if (example) replaceByHtml(tokens.slice(index, index + 3), exampleFigure(example, rootFrom(address)));
  }
}

const plain = new MarkdownIt({ html: true });

export const parse = (text: string): Token[] => plain.parse(text, {});

export function linksIn(text: string): string[] {
  const links: string[] = [];
  changeLinks(parse(text), (link) => {
    links.push(link);
    return link;
  });
  return links;
}

export function createMarkdown(): typeof plain {
  const markdown = new MarkdownIt({ html: true });
  markdown.core.ruler.push('site', ({ tokens, env }) => {
    const page = env as unknown as PageData;
    nameHeadings(tokens);
    embedExamples(tokens, page);
    changeLinks(tokens, (link) => siteLink(link, page));
    if (page.source.startsWith('docs/api/')) markUpReference(tokens);
    else if (page.source.startsWith('docs/')) linkExports(tokens, page.entries, rootFrom(page.address));
  });
  // What scrolls must be within the keyboard's reach.
  Object.assign(markdown.renderer.rules, {
    fence(tokens: Token[], index: number): string {
      const { content, info, meta } = tokens[index];
      return `<pre tabindex="0"><code>${highlight(content.trimEnd(), info.split(' ')[0], meta ?? {})}</code></pre>\n`;
    },
    table_open: () => '<div class="table" tabindex="0"><table>',
    table_close: () => '</table></div>\n',
    site_html: (tokens: Token[], index: number) => tokens[index].content,
  });
  return markdown;
}
