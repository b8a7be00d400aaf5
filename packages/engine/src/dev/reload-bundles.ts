import { imageAssets } from '../assets/assets.ts';
import { catalogueOf } from '../assets/bundles/bundles.ts';
import { assetsOf, type Item } from '../assets/bundles/catalogue.ts';
import type { BundleLoader } from '../assets/bundles/loader.ts';
import { CONVERTIBLE } from '../assets/converted.ts';
import type { Game } from '../game/game.ts';

const hasData = (item: Item): boolean =>
  item.group === 'data' ||
  item.group === 'maps' ||
  imageAssets(assetsOf([item])).some(({ image }) => typeof image === 'string' && CONVERTIBLE.test(image));

/** Each map of a bundle that the page has loaded, as text to compare. */
export function bundledMaps(game: Game, { data }: BundleLoader): [name: string, map: string][] {
  return (catalogueOf(game)?.items() ?? [])
    .filter(({ group, name }) => group === 'maps' && data.has(name))
    .map(({ name }) => [name, JSON.stringify(data.get(name))]);
}

/**
 * Loads anew, by the declarations of new code, the bundles that are on the page, and the maps and clips of those
 * that have been, which a rewind may need.
 */
export async function reloadBundles(game: Game, loader: BundleLoader): Promise<void> {
  const { downloads, visited } = loader;
  const fresh = (catalogueOf(game)?.items(visited) ?? [])
    .filter((item) => downloads.has(item.key) || hasData(item))
    .map((item) => loader.download(item));
  await Promise.all(fresh.map(({ ended }) => ended));
  for (const download of fresh) {
    const old = downloads.get(download.item.key);
    if (!old) download.release();
    else if (!download.error) {
      old.cancel();
      downloads.set(download.item.key, download);
    }
  }
  const error = fresh.find((download) => download.error)?.error;
  if (error) throw error;
}
