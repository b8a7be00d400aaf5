import { isExternal, pathOf, targetOf } from './links.ts';
import { parse } from './markdown.ts';
import { readText } from './repository.ts';
import { linksOf, textOf } from './tokens.ts';

export interface NavigationLink {
  title: string;
  address: string;
  isNested: boolean;
}

export interface NavigationGroup {
  title: string;
  links: NavigationLink[];
}

function linkIn(file: string, [title, link]: [string, string], isNested: boolean): NavigationLink[] {
  const [path, anchor] = pathOf(link, file);
  const target = isExternal(link) ? undefined : targetOf(path);
  return target ? [{ title, address: target.address + anchor, isNested }] : [];
}

/** The headings of the table of contents, each with the first link of every item below it. */
export function manualNavigation(): NavigationGroup[] {
  const file = 'docs/README.md';
  const tokens = parse(readText(file));
  const groups: NavigationGroup[] = [];
  for (const [index, { type, tag, level }] of tokens.entries()) {
    if (type === 'heading_open' && tag === 'h2') groups.push({ title: textOf(tokens[index + 1]), links: [] });
    const [first] = type === 'list_item_open' ? linksOf(tokens[index + 2]) : [];
    if (first) groups.at(-1)?.links.push(...linkIn(file, first, level > 1));
  }
  return groups.filter(({ links }) => links.length > 0);
}

/** The entry points, in the order of the reference's index. */
export function referenceNavigation(): NavigationGroup[] {
  const file = 'docs/api.md';
  const tokens = parse(readText(file));
  const links = tokens
    .flatMap(({ type }, index) => (type === 'heading_open' ? linksOf(tokens[index + 1]) : []))
    .flatMap(([specifier, link]) => {
      const [, name, subpath] = specifier.split('/');
      return linkIn(file, [subpath ? `${name}/${subpath}` : specifier, link], Boolean(subpath));
    });
  return [
    {
      title: 'Reference',
      links: [{ title: 'Every export', address: 'docs/api.html', isNested: false }, ...links],
    },
  ];
}

/** The address of each export whose name no other has. */
export function referenceEntries(): Record<string, string | undefined> {
  const file = 'docs/api.md';
  const links = parse(readText(file))
    .flatMap(linksOf)
    .flatMap((link) => linkIn(file, link, false));
  const isUnique = ({ title, address }: NavigationLink): boolean =>
    links.every((other) => other.title !== title || other.address === address);
  return Object.fromEntries(links.filter(isUnique).map(({ title, address }) => [title, address]));
}

/** The pages before and after one, in the order of reading. */
export function neighboursOf(
  groups: NavigationGroup[],
  address: string,
): { previous?: NavigationLink; next?: NavigationLink } {
  const links = groups.flatMap((group) => group.links).filter((link) => !link.address.includes('#'));
  const index = links.findIndex((link) => link.address === address);
  if (index < 0) return address === 'docs/' ? { next: links[0] } : {};
  return { previous: links[index - 1], next: links[index + 1] };
}
