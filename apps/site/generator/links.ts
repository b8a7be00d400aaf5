// Where each file of the repository is on the site. A link in the Markdown is a path, as GitHub needs it.
import { relative } from 'node:path';
import { apps } from '../apps.js';
import { exampleAt } from './examples.ts';
import { beside, kindOf, repositoryRoot } from './repository.ts';

export interface Target {
  /** From the site's root. */
  address: string;
  /** What the site must hold for it: a page made from this path, or a copy of it. */
  page?: string;
  copy?: string;
}

export const COPIED = /\.(png|jpe?g|gif|webp|svg|wav|ogg|mp3|mp4|webm|aseprite|woff2|gz|bin|zip)$/i;

const appAt = (path: string): string | undefined =>
  apps.find(({ folder }) => relative(repositoryRoot, folder).replaceAll('\\', '/') === path)?.name;

/** Static hosts hide what begins with a dot. */
const sourceAddress = (path: string): string => `source/${path.replace(/(^|\/)\./g, '$1dot-')}`;

export function targetOf(path: string): Target | undefined {
  const kind = kindOf(path);
  if (!kind) return undefined;
  if (exampleAt(path)) return { address: `examples/#${exampleAt(path)}` };
  if (path === 'examples' || path === 'examples/src') return { address: 'examples/' };
  if (appAt(path)) return { address: `${appAt(path)}/` };
  if (kind === 'folder') {
    const readme = path === '.' ? 'README.md' : `${path}/README.md`;
    return targetOf(readme) ?? { address: `${sourceAddress(path)}/`, page: path };
  }
  if (COPIED.test(path))
    return { address: path.startsWith('docs/') ? path : sourceAddress(path), copy: path };
  if (/^docs\/.*\.md$/.test(path))
    return { address: path.replace(/(?<=\/)README\.md$/, '').replace(/\.md$/, '.html'), page: path };
  return { address: `${sourceAddress(path)}.html`, page: path };
}

export const isExternal = (link: string): boolean => /^([a-z][\w+.-]*:|\/\/|#)/i.test(link);

/** The path that a link in a file names, and its `#anchor`. As on GitHub, a leading slash is the repository's root. */
export function pathOf(link: string, file: string): [path: string, anchor: string] {
  const [, written, anchor] = /^([^#?]*)[^#]*(.*)/s.exec(link) as string[];
  const path = beside(written.startsWith('/') ? 'README.md' : file, `./${decodeURIComponent(written)}`);
  return [path.replace(/\/$/, ''), anchor];
}
