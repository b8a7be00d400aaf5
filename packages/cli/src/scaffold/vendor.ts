import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create } from 'tar';
import { UserError } from '../errors.ts';
import { cliFolder } from '../installation.ts';

interface Manifest {
  name: string;
  version: string;
  files: string[];
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** It brings megabytes of WebAssembly, so a game installs it only if it names it. */
export const PHYSICS = '@tickwork/physics';

export interface Installed {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** This command and the Tickwork packages that it is installed with, by name. */
export function installedPackages(
  folder: string = cliFolder,
  found = new Map<string, Installed>(),
): Map<string, Installed> {
  const file = join(folder, 'package.json');
  const manifest: Manifest = JSON.parse(readFileSync(file, 'utf8'));
  found.set(manifest.name, { folder, manifest });
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    if (!name.startsWith('@tickwork/') || found.has(name)) continue;
    const place = createRequire(file)
      .resolve.paths(name)
      ?.find((modules) => existsSync(join(modules, name)));
    if (!place && name === PHYSICS) continue;
    if (!place) throw new UserError(`${name} is missing from this installation. Install Tickwork again.`);
    installedPackages(realpathSync(join(place, name)), found);
  }
  return found;
}

function pack({ folder, manifest }: Installed, packages: Map<string, Installed>, file: string): void {
  const { [PHYSICS]: physics, ...dependencies } = { ...manifest.dependencies };
  const optional = physics && {
    peerDependencies: { [PHYSICS]: '*' },
    peerDependenciesMeta: { [PHYSICS]: { optional: true } },
  };
  for (const name in dependencies)
    dependencies[name] = packages.get(name)?.manifest.version ?? dependencies[name];
  const staging = mkdtempSync(join(tmpdir(), 'tickwork-pack-'));
  try {
    for (const entry of [...manifest.files, 'README.md', 'LICENSE']) {
      const filter = (path: string): boolean => entry !== 'src' || !path.endsWith('.test.ts');
      if (existsSync(join(folder, entry)))
        cpSync(join(folder, entry), join(staging, 'package', entry), { recursive: true, filter });
    }
    const published = {
      ...manifest,
      ...optional,
      dependencies,
      devDependencies: undefined,
      scripts: undefined,
    };
    writeFileSync(join(staging, 'package/package.json'), JSON.stringify(published, null, 2));
    create({ file, cwd: staging, gzip: true, portable: true, sync: true }, ['package']);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/**
 * Packs the packages into a game's `vendor/`, and returns a dependency on each. With all of them named, npm
 * never asks a registry for one, and the game installs on any machine that it is copied to.
 */
export function vendor(packages: Map<string, Installed>, gameFolder: string): Record<string, string> {
  mkdirSync(join(gameFolder, 'vendor'));
  const ranges: Record<string, string> = {};
  for (const [name, installed] of packages) {
    const path = `vendor/${name.slice(1).replace('/', '-')}-${installed.manifest.version}.tgz`;
    pack(installed, packages, join(gameFolder, path));
    ranges[name] = `file:${path}`;
  }
  return ranges;
}
