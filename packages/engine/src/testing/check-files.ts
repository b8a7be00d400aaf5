import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspectAsset, staticFile } from '@tickwork/assets/inspect';
import { catalogueOf } from '../assets/bundles/bundles.ts';
import { assetsOf } from '../assets/bundles/catalogue.ts';
import { loadedData } from '../assets/converted.ts';
import { checkAssetSets } from '../check/assets.ts';
import type { Game } from '../game/game.ts';

/**
 * Checks the files of a game and of all its bundles, and gives it their data: maps, clips, fonts and sizes. Returns
 * the paths of those that were converted.
 */
export async function checkGameFiles(game: Game, folder: string | URL): Promise<string[]> {
  const root = typeof folder === 'string' ? folder : fileURLToPath(folder);
  const catalogue = catalogueOf(game);
  const converted = new Set<string>();
  const [own, bundled] = await checkAssetSets([game.assets ?? {}, assetsOf(catalogue?.items() ?? [])], {
    async inspect(use, path) {
      const found = await inspectAsset(root, use, path);
      if (found.data) converted.add(staticFile(root, path));
      return found;
    },
    read: async (path) => new Uint8Array(await readFile(join(root, staticFile(root, path)))),
  });
  if (game.assets) loadedData.set(game.assets, own);
  catalogue?.stores.set('headless', bundled);
  return [...converted];
}

/**
 * Throws an error named AssetError if a file that a game or its bundles declare is missing or can't be used, as
 * `tickwork build` does. Otherwise it gives the paths of those that a page loads in their converted form.
 */
export async function checkAssets(game: Game, staticFolder: string | URL = 'static'): Promise<string[]> {
  return checkGameFiles({ ...game, ...(await game.launch?.(0)) }, staticFolder);
}
