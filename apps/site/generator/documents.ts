import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { isExternal, pathOf, targetOf } from './links.ts';
import { linksIn } from './markdown.ts';
import { absolute, kindOf, readText } from './repository.ts';

/** A page that is made from Markdown. */
export interface Document {
  address: string;
  /** The file that its links start from. */
  source: string;
  markdown: string;
}

export interface Documents {
  documents: Document[];
  /** The path of each picture that they show or link to, by its address. */
  copies: Map<string, string>;
  deadLinks: string[];
}

const GENERATED = /^(node_modules|dist|build|\..+)$/;

function folderListing(path: string): string {
  const names = readdirSync(absolute(path)).filter((name) => !GENERATED.test(name));
  const items = names.map((name) => `- [\`${name}\`](${encodeURIComponent(name)})\n`);
  return `# \`${path}\`\n\n${items.join('')}`;
}

function fileListing(path: string): string {
  const code = readText(path).trimEnd();
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `# \`${path}\`\n\n${fence}${posix.extname(path).slice(1)}\n${code}\n${fence}\n`;
}

function documentOf(path: string, address: string): Document {
  if (kindOf(path) === 'folder')
    return { address, source: `${path}/README.md`, markdown: folderListing(path) };
  return { address, source: path, markdown: path.endsWith('.md') ? readText(path) : fileListing(path) };
}

export const manualFiles = (): string[] =>
  readdirSync(absolute('docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`)
    .sort();

/** These Markdown files, and a page for each file or folder that their links lead to, however far. */
export function readDocuments(files: string[]): Documents {
  const found: Documents = { documents: [], copies: new Map(), deadLinks: [] };
  const paths = new Set(files);
  for (const path of paths) {
    const document = documentOf(path, targetOf(path)?.address as string);
    found.documents.push(document);
    for (const link of linksIn(document.markdown).filter((it) => !isExternal(it))) {
      const target = targetOf(pathOf(link, document.source)[0]);
      if (!target) found.deadLinks.push(`${path} links to ${link}, which isn't there.`);
      else if (target.page) paths.add(target.page);
      else if (target.copy) found.copies.set(target.address, target.copy);
    }
  }
  return found;
}
