import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { SCOPE, upFrom } from '../dependencies/packages.ts';
import { cliFolder } from '../installation.ts';

/** A package, or a part of one that has a licence of its own, of which a build holds something. */
export interface Library {
  readonly title: string;
  readonly license?: string;
  readonly author?: string;
  readonly source?: string;
  readonly texts: Set<string>;
}

type Field = string | { name?: string; type?: string; url?: string };

interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  license?: Field;
  licenses?: Field[];
  author?: Field;
  repository?: Field;
  homepage?: string;
}

const LICENSE_FILE = /^((un)?licen[cs]es?|copying|notice|ofl)([._-].*)?(?<!\.([cm]?[jt]s|json|map))$/i;
const BLOCK_COMMENT = /^\/\*[\s\S]{0,6000}?\*\//gm;

/** What these packages hold and their own files don't say, in the command's notices/ folder. */
const SUPPLEMENTS: Record<string, string> = {
  '@micropython/micropython-webassembly-pyscript': 'micropython.txt',
  '@dimforge/rapier2d-deterministic': 'rapier.txt',
};

/** The parts of our own packages that others made. */
const PARTS: Record<string, Omit<Library, 'texts'>> = {
  '@tickwork/render/font': {
    title: 'Nunito, the default font',
    license: 'OFL-1.1',
    source: 'https://github.com/googlefonts/nunito',
  },
  '@tickwork/sprite-gen/codecs': {
    title: 'libwebp',
    license: 'BSD-3-Clause',
    source: 'https://chromium.googlesource.com/webm/libwebp',
  },
};

/** A library's text is kept whatever its encoding, since nobody can ask its author to save it again. */
export function readLoosely(file: string): string {
  const bytes = readFileSync(file);
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = new TextDecoder(wide ?? (isUtf8(bytes) ? 'utf-8' : 'latin1')).decode(bytes);
  return text.replace(/\r\n?/g, '\n').replace(/^\n+/, '').trimEnd();
}

const licensesIn = (folder: string): string[] =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => LICENSE_FILE.test(basename(file)) && statSync(file).isFile())
    // The rest of Vite's file is about code that runs only while a game is built.
    .map((file) => readLoosely(file).split('\n# Licenses of bundled dependencies')[0]);

function manifestAt(folder: string): Manifest {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readLoosely(file)) : {};
}

/** A package may have other manifests below its own, as Preact has for its hooks. */
function packageFolderOf(file: string): string | undefined {
  const installed = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/.exec(file)?.[0];
  return installed ?? upFrom(dirname(file)).find((folder) => manifestAt(folder).name);
}

const textOf = (field: Field | undefined, key: 'name' | 'type' | 'url'): string | undefined =>
  (typeof field === 'string' ? field : field?.[key]) || undefined;

function sourceOf({ repository, homepage }: Manifest): string | undefined {
  const address = textOf(repository, 'url')
    ?.replace(/^(github:)?(?=[\w.-]+\/[\w.-]+$)/, 'https://github.com/')
    .replace(/^(git\+)?(ssh:\/\/)?git@([^:/]+)[:/]/, 'https://$3/')
    .replace(/^git(\+https)?:/, 'https:')
    .replace(/\.git$/, '');
  return address ?? homepage;
}

function describe(folder: string, manifest: Manifest): Library {
  const { name = basename(folder), version = '', license, licenses, author } = manifest;
  if (name.startsWith(SCOPE))
    return { title: `Tickwork ${version}`, license: 'MIT', texts: new Set(licensesIn(cliFolder)) };
  const supplement = SUPPLEMENTS[name] ? [readLoosely(join(cliFolder, 'notices', SUPPLEMENTS[name]))] : [];
  return {
    title: `${name} ${version}`.trim(),
    license: [license ?? licenses]
      .flat()
      .map((field) => textOf(field, 'type'))
      .join(' OR '),
    author: textOf(author, 'name')?.replace(/\s*[<(].*/, ''),
    source: sourceOf(manifest),
    texts: new Set([...licensesIn(folder), ...supplement]),
  };
}

/** A file may be under other terms than its package, and the minifier drops the comment that says so. */
const legalComments = (file: string): string[] =>
  /\.([cm]?[jt]sx?|css)$/.test(file)
    ? (readLoosely(file).match(BLOCK_COMMENT) ?? []).filter((comment) =>
        /copyright|@license|©/i.test(comment),
      )
    : [];

/** The libraries that these files belong to, by title. The files of the game at `root` belong to none. */
export function librariesOf(files: Iterable<string>, root: string): Library[] {
  const libraries = new Map<string, Library>();
  const include = (library: Library): Library => {
    if (!libraries.has(library.title)) libraries.set(library.title, library);
    return libraries.get(library.title) as Library;
  };
  const byFolder = new Map<string, Library>();
  const ownFolders = upFrom(resolve(root));
  for (const file of [...files].map((path) => resolve(path)).sort()) {
    const folder = packageFolderOf(file);
    if (!folder || ownFolders.includes(folder)) continue;
    const manifest = manifestAt(folder);
    // Another project of the same workspace.
    if (manifest.private && !manifest.license) continue;
    const library = byFolder.get(folder) ?? include(describe(folder, manifest));
    byFolder.set(folder, library);
    if (!manifest.name?.startsWith(SCOPE))
      for (const comment of legalComments(file)) library.texts.add(comment);
    for (const part of upFrom(dirname(file)).filter((place) => place.length > folder.length)) {
      const texts = new Set(licensesIn(part));
      const title = `${manifest.name}/${relative(folder, part).replaceAll(sep, '/')}`;
      if (texts.size > 0) include({ ...(PARTS[title] ?? { title }), texts });
    }
  }
  return [...libraries.values()].sort((one, other) => one.title.localeCompare(other.title, 'en'));
}
