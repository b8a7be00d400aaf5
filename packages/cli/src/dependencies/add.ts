import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { unknownName } from '@tickwork/ecs-core/text';
import { UserError } from '../errors.ts';
import { type InstalledGame, install, isTarball, openGame } from './install.ts';
import { CLI, PACKAGES, SCOPE, shortName } from './packages.ts';

function fullName(typed: string): string {
  const name = typed.toLowerCase().replace(SCOPE, '');
  if (PACKAGES.includes(SCOPE + name)) return SCOPE + name;
  throw new UserError(unknownName('Tickwork package', name, PACKAGES.map(shortName)));
}

/** It is of the version that the game has, whatever this command's is. */
function rangeFor(name: string, { root, manifest, isVendored }: InstalledGame): string {
  const known = manifest.dependencies.find(({ range }) => isTarball(range)) ?? manifest.dependencies[0];
  if (!isVendored) return known.range;
  const range = known.range.replace(/tickwork-[a-z-]+(?=-\d[^/]*$)/, `tickwork-${shortName(name)}`);
  const path = range.replace(/^file:/, '');
  if (range === known.range || !existsSync(resolve(root, path)))
    throw new UserError(
      `This game has no tarball of ${name}. Run "tickwork upgrade" first, which writes them all.`,
    );
  return range;
}

/** Makes the game in `folder` depend on more of Tickwork's packages, and installs them. */
export async function addPackages(folder: string, typed: readonly string[]): Promise<void> {
  const names = [...new Set(typed.map(fullName))];
  const game = await openGame(folder);
  const listed = game.manifest.dependencies.map(({ name }) => name);
  for (const name of names.filter((wanted) => !listed.includes(wanted)))
    game.manifest.set([name === CLI ? 'devDependencies' : 'dependencies'], name, rangeFor(name, game));
  await install(game);
  console.log(`The game has ${names.join(' and ')} now.`);
}
