import { catalogueOf } from '../assets/bundles/bundles.ts';
import { assetsOf } from '../assets/bundles/catalogue.ts';
import { assetUrl } from '../assets/load-assets.ts';
import { checkAssetSets } from '../check/assets.ts';
import type { Game } from '../game/game.ts';

/** Checks a game's files, and those of all its bundles, as a build would. The server at `address` looks into each. */
export async function checkServedFiles(game: Game, address: string): Promise<void> {
  await checkAssetSets([game.assets ?? {}, assetsOf(catalogueOf(game)?.items() ?? [])], {
    inspect: async (use, path) => (await fetch(`${address}?${new URLSearchParams({ use, path })}`)).json(),
    read: async (path) => new Uint8Array(await (await fetch(assetUrl('./', path))).arrayBuffer()),
  });
}
