import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defaultClientConditions, type InlineConfig } from 'vite';
import { missingPackages } from '../dependencies/missing-packages.ts';
import { requirePackage } from '../dependencies/packages.ts';
import { UserError } from '../errors.ts';
import { inRepository } from '../installation.ts';
import { portableMath } from '../math/plugin.ts';
import { defaultPage } from './default-page.ts';
import { moduleAddresses } from './module-addresses.ts';
import { PYTHON_GAME, python } from './python.ts';

const GAME_FILES = ['src/game.ts', 'src/game.js', 'game.ts', 'game.js', PYTHON_GAME];

/** A game's folder: it has a page of its own, or else a module whose default export is the game. */
export interface Project {
  readonly root: string;
  readonly gameFile?: string;
}

/** The module whose default export is the game, from the game's folder. */
export const findGameFile = (root: string): string | undefined =>
  GAME_FILES.find((file) => existsSync(join(root, file)));

export function findProject(folder: string): Project {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new UserError(`There is no folder ${folder}.`);
  const root = realpathSync(folder);
  const gameFile = findGameFile(root);
  if (gameFile === PYTHON_GAME) requirePackage('@tickwork/python', 'A game in Python');
  if (existsSync(join(root, 'index.html'))) return { root };
  if (!gameFile)
    throw new UserError(
      `${root} has no src/game.ts, run.py or index.html. Start a game with "tickwork init".`,
    );
  return { root, gameFile };
}

/** What `dev` and `build` share. Vite merges the game's own vite.config, if it has one. */
export function viteConfig({ root, gameFile }: Project, { nativeMath = false } = {}): InlineConfig {
  return {
    root,
    publicDir: 'static',
    // A missing asset must be a 404, not the page again.
    appType: 'mpa',
    clearScreen: false,
    resolve: { conditions: [...(inRepository ? ['@tickwork/source'] : []), ...defaultClientConditions] },
    plugins: [
      ...(findGameFile(root) === PYTHON_GAME ? [python(root)] : []),
      ...(nativeMath ? [] : [portableMath()]),
      moduleAddresses(),
      missingPackages(),
      ...(gameFile ? [defaultPage(root, gameFile, basename(root))] : []),
    ],
  };
}
