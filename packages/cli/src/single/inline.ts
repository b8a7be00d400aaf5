import { posix } from 'node:path';
import MagicString from 'magic-string';
import { lookup } from 'mrmime';
import { parseSync } from 'vite';
import type { BuiltFiles } from '../files.ts';

const OTHER_TYPES: Record<string, string> = { '.ico': 'image/x-icon', '.cur': 'image/x-icon' };
const STYLE_ADDRESS =
  /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|(?<=@import\s*)(?:"([^"]*)"|'([^']*)')/gi;

export const typeOf = (path: string): string =>
  lookup(path) ?? OTHER_TYPES[posix.extname(path).toLowerCase()] ?? 'application/octet-stream';

export const base64Of = (contents: Uint8Array | string): string => Buffer.from(contents).toString('base64');

/** Gives a script that no longer comes from its own address the `import.meta` of the expression `address`. */
export function withAddress(code: string, address: string): string {
  if (!code.includes('import.meta')) return code;
  const text = new MagicString(code);
  const meta = `({url:${address},resolve:(path)=>new URL(path,${address}).href})`;
  // With `Object` first, a statement that begins with it can't continue the line before.
  for (const { start, end } of parseSync('script.js', code).module.importMetas)
    text.update(start, end, `Object${meta}`);
  return text.toString();
}

/** Turns the addresses in a build's page and styles into the files that they name. */
export class Inliner {
  /** The addresses that lead to other sites. */
  readonly outside = new Set<string>();
  private readonly files: BuiltFiles;

  constructor(files: BuiltFiles) {
    this.files = files;
  }

  /** The path of the file that an address names in the file `from`, if the build has it. */
  pathOf(address: string, from = 'index.html'): string | undefined {
    if (/^\s*(https?:)?\/\//i.test(address)) this.outside.add(address);
    try {
      const { protocol, host, pathname } = new URL(address, `file:///${from}`);
      const path = decodeURIComponent(pathname.slice(1));
      return protocol === 'file:' && !host && path !== from && Object.hasOwn(this.files, path)
        ? path
        : undefined;
    } catch {
      return undefined;
    }
  }

  textOf(path: string): string {
    return new TextDecoder().decode(this.files[path]);
  }

  /** `within` lists the style sheets that led here, of which the last holds the address. */
  address(address: string, within: readonly string[] = []): string {
    const path = this.pathOf(address, within.at(-1));
    if (!path || within.includes(path)) return address;
    const contents = path.endsWith('.css')
      ? this.style(this.textOf(path), [...within, path])
      : this.files[path];
    const charset = typeOf(path).startsWith('text/') ? ';charset=utf-8' : '';
    return `data:${typeOf(path)}${charset};base64,${base64Of(contents)}${/#.*/.exec(address)?.[0] ?? ''}`;
  }

  style(css: string, within: readonly string[] = []): string {
    return css.replace(STYLE_ADDRESS, (whole, ...groups) => {
      const address: string = groups.find((group) => group !== undefined);
      const inlined = this.address(address.replace(/\\(\W)/g, '$1'), within);
      return inlined.startsWith('data:') && !address.startsWith('data:') ? `url("${inlined}")` : whole;
    });
  }
}
