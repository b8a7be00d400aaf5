import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { create, list } from 'tar';
import { UserError } from '../errors.ts';
import { pathsIn } from '../files.ts';
import { cliFolder, version } from '../installation.ts';
import {
  CLI,
  findPackage,
  manifestIn,
  OPTIONAL_PACKAGES,
  PACKAGES,
  type PackageManifest,
  shortName,
  upFrom,
} from './packages.ts';

/** This command's version of every package, as the tarballs of a game's `vendor/`. */
export interface Tarballs {
  /** A hash of their contents. It is in their names, since npm takes a name that it knows for the same code. */
  readonly build: string;
  /** From the game's folder. */
  pathOf(name: string): string;
  bytesOf(name: string): Uint8Array;
  fileOf(name: string, path: string): Buffer;
}

type Files = Map<string, Buffer>;

const tarballName = (name: string, build: string): string =>
  `tickwork-${shortName(name)}-${version}-${build}.tgz`;

function publishedFiles(name: string): Files {
  const folder = name === CLI ? cliFolder : findPackage(name, cliFolder);
  if (!folder) throw new UserError(`${name} is missing from this installation. Install Tickwork again.`);
  const manifest = manifestIn(folder);
  const files: Files = new Map();
  for (const entry of [...manifest.files, 'README.md', 'LICENSE']) {
    const place = join(folder, entry);
    if (!existsSync(place))
      throw new UserError(`${name} has no ${entry}. Build Tickwork, or install it again.`);
    const paths = statSync(place).isFile() ? [entry] : pathsIn(place).map((path) => `${entry}/${path}`);
    for (const path of paths) files.set(path, readFileSync(join(folder, path)));
  }
  const published = { ...manifest, devDependencies: undefined, scripts: undefined };
  return files.set('package.json', Buffer.from(JSON.stringify(published)));
}

/**
 * A package asks for the others by the names of the tarballs beside it, or not at all. So no install looks for one
 * on a registry, and a game lists only what it imports.
 */
function vendoredManifest(manifest: PackageManifest, build: string): object {
  const dependencies = { ...manifest.dependencies };
  const optional = OPTIONAL_PACKAGES.filter((name) => name in dependencies);
  for (const name of optional) delete dependencies[name];
  for (const name of PACKAGES)
    if (name in dependencies) dependencies[name] = `file:${tarballName(name, build)}`;
  const peers = optional.length > 0 && {
    peerDependencies: Object.fromEntries(optional.map((name) => [name, '*'])),
    peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
  };
  return { ...manifest, dependencies, ...peers, tickworkBuild: build };
}

function pack(files: Files, build: string): Uint8Array {
  const manifest = vendoredManifest(JSON.parse(String(files.get('package.json'))), build);
  const staging = mkdtempSync(join(tmpdir(), 'tickwork-pack-'));
  try {
    for (const [path, bytes] of files) {
      mkdirSync(dirname(join(staging, 'package', path)), { recursive: true });
      writeFileSync(join(staging, 'package', path), bytes);
    }
    writeFileSync(join(staging, 'package/package.json'), JSON.stringify(manifest, null, 2));
    const file = join(staging, 'package.tgz');
    const paths = [...files.keys()].map((path) => `package/${path}`);
    // With a fixed time, a tarball that is made again matches the lockfile's checksum.
    create({ file, cwd: staging, gzip: true, portable: true, sync: true, mtime: new Date(1e12) }, paths);
    return readFileSync(file);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function packInstallation(): Tarballs {
  const packages = new Map(PACKAGES.map((name) => [name, publishedFiles(name)]));
  const hash = createHash('sha256');
  for (const [name, files] of packages)
    for (const [path, bytes] of files) hash.update(`${name}/${path} ${bytes.length}\n`).update(bytes);
  const build = hash.digest('hex').slice(0, 8);
  return {
    build,
    pathOf: (name) => `vendor/${tarballName(name, build)}`,
    bytesOf: (name) => pack(packages.get(name) as Files, build),
    fileOf: (name, path) => packages.get(name)?.get(path) as Buffer,
  };
}

/** A game's own copy of the command hands on the tarballs that it came from, since not all of them are installed. */
function copyVendor(build: string): Tarballs {
  const pathOf = (name: string): string => `vendor/${tarballName(name, build)}`;
  function find(name: string): string {
    const places = upFrom(cliFolder).map((folder) => join(folder, pathOf(name)));
    const file = places.find((place) => existsSync(place));
    if (file) return file;
    throw new UserError(
      `This command came from a game's vendor/, which has lost ${tarballName(name, build)}. Restore it from version control, or use another copy of Tickwork.`,
    );
  }
  return {
    build,
    pathOf,
    bytesOf: (name) => readFileSync(find(name)),
    fileOf(name, path) {
      const chunks: Buffer[] = [];
      list(
        {
          file: find(name),
          sync: true,
          onReadEntry: (entry) => entry.on('data', (chunk) => chunks.push(chunk)),
        },
        [`package/${path}`],
      );
      return Buffer.concat(chunks);
    },
  };
}

export function tarballs(): Tarballs {
  const { tickworkBuild } = manifestIn(cliFolder);
  return tickworkBuild ? copyVendor(tickworkBuild) : packInstallation();
}

export const PNPM_HOOK_FILE = '.pnpmfile.cjs';

export const PNPM_HOOK = `// Tickwork's packages name each other's tarballs from vendor/, as npm wants. pnpm wants them from this folder.
function readPackage(manifest) {
  if (manifest.name?.startsWith('@tickwork/'))
    for (const [name, range] of Object.entries(manifest.dependencies ?? {}))
      manifest.dependencies[name] = range.replace(/^file:tickwork-/, 'file:vendor/tickwork-');
  return manifest;
}

module.exports = { hooks: { readPackage } };
`;
