import type { InlineConfig } from 'vite';
import { UserError } from '../errors.ts';
import type { BuiltFiles } from '../files.ts';
import { NOTICES_FILE } from '../notices/plugin.ts';
import { escapeHtml } from '../project/escape-html.ts';
import { attributeOf, type HtmlElement, HtmlPage, isLink, textIn } from '../project/html.ts';
import { base64Of, Inliner, typeOf, withAddress } from './inline.ts';
import { fileServerScript } from './runtime.ts';

/** Browsers and Node hold no more than 512 MB in a string. */
const MAX_MEGABYTES = 200;
/** What would end an inline script early or late, or what the HTML parser would change in it. */
const UNSAFE_INLINE = /<\/script|<!--.*<script|[\0\r]/is;
const LOADING_ATTRIBUTES = ['src', 'crossorigin', 'integrity'];

const oneChunk = { rolldownOptions: { output: { codeSplitting: false } } };

/** One script and one style sheet, which hold all that they import. */
export const singleConfig: InlineConfig = {
  build: { ...oneChunk, assetsInlineLimit: () => true, cssCodeSplit: false, modulePreload: false },
  worker: oneChunk,
};

function inlineScript(element: HtmlElement, path: string, source: string): string {
  const isModule = attributeOf(element, 'type') === 'module';
  const code = isModule
    ? withAddress(source, `new URL(${JSON.stringify(path)},document.baseURI).href`)
    : source;
  const attributes = element.attrs
    .filter(({ name }) => !LOADING_ATTRIBUTES.includes(name))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
    .join('');
  const mustWait = !isModule && attributeOf(element, 'defer') !== undefined;
  // Without a name, each line of a stack trace would hold the whole address.
  const named = `${code}\n//# sourceURL=${encodeURI(path)}`;
  return mustWait || UNSAFE_INLINE.test(code)
    ? `<script${attributes} src="data:text/javascript;charset=utf-8;base64,${base64Of(named)}"></script>`
    : `<script${attributes}>${code}</script>`;
}

function inlineAttributes(page: HtmlPage, element: HtmlElement, inliner: Inliner): void {
  const { tagName, attrs } = element;
  const loadsLink = ['stylesheet', 'icon', 'apple-touch-icon'].some((relation) => isLink(element, relation));
  for (const { name, value, prefix } of attrs) {
    let inlined = value;
    if (name === 'style') inlined = inliner.style(value);
    else if (name === 'srcset')
      inlined = value.replace(/[^\s,]\S*[^\s,]/g, (address) => inliner.address(address));
    else if (
      ['src', 'poster', 'data'].includes(name) ||
      (name === 'href' && (loadsLink || tagName === 'image'))
    )
      inlined = inliner.address(value);
    if (inlined !== value) page.setAttribute(element, prefix ? `${prefix}:${name}` : name, inlined);
  }
}

/** A build as one page, which needs no server. `isStatic` says whether a path is a file of `static/`. */
export function singlePage(files: BuiltFiles, isStatic: (path: string) => boolean): string {
  const megabytes = Object.values(files).reduce((sum, { length }) => sum + length, 0) / 1e6;
  if (megabytes > MAX_MEGABYTES)
    throw new UserError(
      `The game has ${Math.ceil(megabytes)} MB of files, and --single holds up to ${MAX_MEGABYTES}. Try --installable.`,
    );
  const inliner = new Inliner(files);
  const page = new HtmlPage(inliner.textOf('index.html'));
  const inlined = new Set(['index.html']);
  for (const element of page.elements) {
    const { tagName } = element;
    const address = attributeOf(element, tagName === 'script' ? 'src' : 'href');
    const path =
      address && (tagName === 'script' || tagName === 'link') ? inliner.pathOf(address) : undefined;
    // The game's code may ask for a static file too.
    if (path && !isStatic(path)) inlined.add(path);
    if (path && tagName === 'script')
      page.replace(element, inlineScript(element, path, inliner.textOf(path)));
    else if (
      path &&
      ['preload', 'modulepreload', 'prefetch', 'manifest'].some((relation) => isLink(element, relation))
    )
      page.replace(element, '');
    else if (tagName === 'style' && textIn(element)) page.setText(element, inliner.style(textIn(element)));
    else inlineAttributes(page, element, inliner);
  }
  for (const address of inliner.outside) console.error(`note: The page needs a network for ${address}.`);

  const contentsOf = (path: string): Uint8Array | string =>
    path.endsWith('.js') && !isStatic(path)
      ? withAddress(inliner.textOf(path), 'location.href')
      : files[path];
  const embedded = Object.keys(files).filter((path) => !inlined.has(path));
  const server = fileServerScript(embedded.map((path) => [path, typeOf(path), base64Of(contentsOf(path))]));
  page.openHeadWith(`<script>${server}</script>`);
  const notices = inliner
    .textOf(NOTICES_FILE)
    .replace(/--(!?)>/g, '--$1 >')
    .replaceAll('<!--', '<! --');
  return `${page}\n<!--\n${notices}-->\n`;
}
