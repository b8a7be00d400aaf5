import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import Eleventy, { type Configuration } from '@11ty/eleventy';
import { apps, root } from '../apps.js';
import type { Example } from '../src/playing/example.ts';
import type { SearchItem } from '../src/search/search-index.ts';
import { type Document, manualFiles, readDocuments } from './documents.ts';
import { exampleFigure } from './example-figure.ts';
import { readExamples } from './examples.ts';
import { highlight } from './highlight.ts';
import { createMarkdown } from './markdown.ts';
import { manualNavigation, neighboursOf, referenceEntries, referenceNavigation } from './navigation.ts';
import { absolute, rootFrom } from './repository.ts';
import { searchItemsOf, sectionsOf } from './sections.ts';

/** The addresses of what Vite makes, from the site's root. */
export interface Bundles {
  styles: string[];
  site: string[];
  player: string[];
  /** The licences of what they hold. Only a build has them. */
  notices?: string;
}

export interface Site {
  /** Everything but the bundles, the apps and the examples' assets, by its path. */
  files: Map<string, string | Uint8Array>;
  deadLinks: string[];
}

/** The two largest games have the two large cards. */
const prominenceOf = (name: string): number => ['burger', 'factory'].indexOf(name);

export const fileAt = (address: string): string => address.replace(/(^|\/)$/, '$1index.html');

function addDocuments(eleventy: Configuration, documents: Document[]): void {
  const navigations = { manual: manualNavigation(), reference: referenceNavigation() };
  eleventy.addGlobalData('entries', referenceEntries());
  eleventy.setLibrary('md', createMarkdown());
  for (const { address, source, markdown } of documents) {
    const part = /^docs\/api[./]/.test(address) ? 'reference' : 'manual';
    eleventy.addTemplate(`${fileAt(address)}.md`, markdown, {
      layout: 'manual.njk',
      permalink: fileAt(address),
      // The docs are plain Markdown, in which braces mean nothing.
      templateEngineOverride: 'md',
      address,
      source,
      part,
      navigation: navigations[part],
      neighbours: neighboursOf(navigations[part], address),
    });
  }
}

async function renderPages(
  documents: Document[],
  examples: Example[],
  bundles: Bundles,
): Promise<[string, string][]> {
  const folder = (name: string): string => relative('.', join(root, name));
  const eleventy = new Eleventy(folder('pages'), folder('build'), {
    configPath: false,
    quietMode: true,
    config(configuration) {
      configuration.setUseGitIgnore(false);
      configuration.setUseTemplateCache(false);
      configuration.setIncludesDirectory('layouts');
      configuration.addGlobalData('bundles', bundles);
      configuration.addGlobalData('examples', examples);
      configuration.addGlobalData(
        'cards',
        apps.toSorted((a, b) => prominenceOf(b.name) - prominenceOf(a.name)),
      );
      // As filters, Eleventy would print how long each took.
      configuration.addGlobalData('site', { rootFrom, sectionsOf, highlight, exampleFigure });
      addDocuments(configuration, documents);
    },
  });
  return (await eleventy.toJSON()).map(({ url, content }) => [url.slice(1), content]);
}

function searchItems(pages: [string, string][], examples: Example[]): SearchItem[] {
  const manual = pages.filter(([address]) => address.startsWith('docs/'));
  return [
    ...manual.flatMap(([address, html]) =>
      searchItemsOf(address, /<article.*<\/article>/s.exec(html)?.[0].slice(0, -'</article>'.length) ?? ''),
    ),
    ...examples.map(
      ({ name, title, summary }): SearchItem => ({
        kind: 'example',
        address: `examples/#${name}`,
        title,
        page: 'Examples',
        text: summary,
      }),
    ),
  ];
}

export async function generateSite(bundles: Bundles): Promise<Site> {
  const examples = readExamples();
  const { documents, copies, deadLinks } = readDocuments(manualFiles());
  const pages = await renderPages(documents, examples, bundles);
  const files: Site['files'] = new Map(pages.map(([address, html]) => [fileAt(address), html]));
  files.set('search.json', JSON.stringify(searchItems(pages, examples)));
  files.set('icon.svg', readFileSync(join(root, 'pages/icon.svg')));
  for (const example of examples) files.set(`examples/${example.name}.json`, JSON.stringify(example));
  for (const [address, path] of copies) files.set(address, readFileSync(absolute(path)));
  for (const { name, folder } of apps)
    files.set(`covers/${name}.png`, readFileSync(join(folder, 'cover.png')));
  return { files, deadLinks };
}
