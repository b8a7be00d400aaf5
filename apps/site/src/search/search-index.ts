import MiniSearch from 'minisearch';

export interface SearchItem {
  kind: 'page' | 'section' | 'export' | 'member' | 'example';
  /** From the site's root. */
  address: string;
  title: string;
  /** The title of the page that it is on. */
  page: string;
  text: string;
}

export interface Found extends SearchItem {
  /** The words of the item that matched, in lower case. */
  terms: string[];
}

const MOST_RESULTS = 30;
const WEIGHTS: Record<SearchItem['kind'], number> = {
  page: 3,
  section: 1.8,
  export: 1.5,
  example: 1.2,
  member: 0.7,
};
/** The words that a question begins with, which would match everything or nothing. */
const FILLER = /^(a|an|the|how|do|i|to|can|what|is|my|of|in)$/;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** `spawnMap` is found by its whole name, and by each part. */
const wordsAndParts = (text: string): string[] =>
  wordsOf(text).flatMap((word) => {
    const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : word;
  });

/** Someone who types a name means the thing of that name, and most of all one in the same letter case. */
function nameBonus({ title }: SearchItem, query: string): number {
  if (title === query) return 12;
  if (title.toLowerCase() === query.toLowerCase()) return 8;
  return title.toLowerCase().endsWith(query.includes('.') ? query.toLowerCase() : `.${query.toLowerCase()}`)
    ? 3
    : 1;
}

export function createSearch(items: SearchItem[]): (query: string) => Found[] {
  const index = new MiniSearch({ fields: ['title', 'place', 'text'], tokenize: wordsAndParts });
  for (const [id, { kind, title, page, text }] of items.entries()) {
    // A member's owner counts for little, or a search for `Body` would give all of its fields.
    const start = kind === 'member' ? title.lastIndexOf('.') + 1 : 0;
    index.add({ id, title: title.slice(start), place: `${page} ${title.slice(0, start)}`, text });
  }
  return (typed) => {
    const query = typed
      .trim()
      .replace(/\(\)?$/, '')
      .slice(0, 200);
    const words = wordsOf(query);
    const telling = words.filter((word) => !FILLER.test(word.toLowerCase()));
    const search = (combineWith: 'AND' | 'OR', fuzzy: number | false) =>
      index.search((telling.length > 0 ? telling : words).join(' '), {
        tokenize: wordsOf,
        combineWith,
        fuzzy,
        prefix: true,
        boost: { title: 4, place: 0.5 },
        boostDocument: (id) => WEIGHTS[items[id].kind] * nameBonus(items[id], query),
      });
    let results = search('AND', false);
    if (results.length === 0) results = search('AND', 0.25);
    if (results.length === 0) results = search('OR', false);
    return results.slice(0, MOST_RESULTS).map(({ id, terms }) => ({ ...items[id], terms }));
  };
}
