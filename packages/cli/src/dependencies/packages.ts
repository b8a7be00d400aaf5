import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../errors.ts';
import { cliFolder } from '../installation.ts';

export const SCOPE = '@tickwork/';
export const CLI = '@tickwork/cli';

const scoped = (names: string[]): string[] => names.map((name) => SCOPE + name);

/** The engine, and the packages that come with it. */
export const BASE_PACKAGES: readonly string[] = scoped([
  'assets',
  'ecs-core',
  'engine',
  'render',
  'sprite-gen',
]);

/** A game installs these only if it names them. The command does without them until it needs one. */
export const OPTIONAL_PACKAGES: readonly string[] = scoped(['grammar', 'physics', 'python', 'sim']);

export const PACKAGES: readonly string[] = [...BASE_PACKAGES, ...OPTIONAL_PACKAGES, CLI].sort();

export const shortName = (name: string): string => name.slice(SCOPE.length);

export interface PackageManifest {
  name: string;
  version: string;
  files: string[];
  dependencies?: Record<string, string>;
  /** In a copy from `vendor/`: a hash of all the packages, which tells two commits of one version apart. */
  tickworkBuild?: string;
}

export const manifestIn = (folder: string): PackageManifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** A folder, and each one above it. */
export const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];

/** The folder of the package that code in the folder `from` would import. */
export function findPackage(name: string, from: string): string | undefined {
  const places = upFrom(from).map((folder) => join(folder, 'node_modules', name));
  const place = places.find((folder) => existsSync(join(folder, 'package.json')));
  return place && realpathSync(place);
}

export const howToAdd = (name: string): string => `Add it with "npx tickwork add ${shortName(name)}".`;

/** Call it before the command imports an optional package. */
export function requirePackage(name: string, purpose: string): void {
  if (!findPackage(name, cliFolder))
    throw new UserError(`${purpose} needs ${name}, which this game hasn't installed. ${howToAdd(name)}`);
}
