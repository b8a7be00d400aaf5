// What the outline and the search know of a page, which they read from its HTML.
import type { SearchItem } from '../src/search/search-index.ts';

export interface Section {
  level: number;
  id: string;
  title: string;
  html: string;
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
const MEMBER = /<li id="([^"]+)">(.*?)(?=\n<li id=|\n<\/ul>\n$|\n<li>From )/gs;

export const plainText = (html: string): string =>
  html
    .replace(/<figure.*?<\/figure>|<!--.*?-->/gs, '')
    .replace(/(<code class="member">.*?<\/code>)/g, '$1 · ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|amp);/g, (entity) => ENTITIES[entity])
    .replace(/\s+/g, ' ')
    .replace(/ · ?$/, '')
    .trim();

export const sectionsOf = (html: string): Section[] =>
  [...html.matchAll(/<h([1-3]) id="([^"]*)">(.*?)<\/h\1>(.*?)(?=<h[1-3] id=|$)/gs)].map(
    ([, level, id, title, rest]) => ({ level: Number(level), id, title: plainText(title), html: rest }),
  );

/** One item for each section, and in the reference one for each member too. */
export function searchItemsOf(address: string, html: string): SearchItem[] {
  const sections = sectionsOf(html);
  const page = sections[0]?.title ?? '';
  const isReference = address.startsWith('docs/api/');
  // The rest of the reference's index would repeat every entry.
  const searched = address === 'docs/api.html' ? sections.slice(0, 1) : sections;
  return searched.flatMap(({ level, id, title, html: body }): SearchItem[] => {
    const here = level === 1 ? address : `${address}#${id}`;
    if (!isReference || level === 1)
      return [{ kind: level === 1 ? 'page' : 'section', address: here, title, page, text: plainText(body) }];
    if (level === 2) return [];
    const members = [...body.matchAll(MEMBER)].map(
      ([, member, text]): SearchItem => ({
        kind: 'member',
        address: `${address}#${member}`,
        title: title + member.slice(id.length),
        page,
        text: plainText(text),
      }),
    );
    const text = plainText(body.replace(MEMBER, '').replace(/<pre.*?<\/pre>/s, ''));
    return [{ kind: 'export', address: here, title, page, text }, ...members];
  });
}
