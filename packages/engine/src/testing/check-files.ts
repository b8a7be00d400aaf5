import { readdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Assets, assetError, imageAssets } from '../assets/assets.ts';
import { catalogueOf } from '../assets/bundles/bundles.ts';
import { assetsOf } from '../assets/bundles/catalogue.ts';
import { CONVERTIBLE, loadedData } from '../assets/converted.ts';
import type { Game } from '../game/game.ts';

/** Does `checkFiles` for a game's own assets and for all of its bundles. */
export async function checkGameFiles(game: Game, folder: string | URL): Promise<void> {
  await checkFiles(game.assets ?? {}, folder);
  const catalogue = catalogueOf(game);
  if (!catalogue) return;
  const bundled = assetsOf(catalogue.items());
  await checkFiles(bundled, folder);
  catalogue.stores.set('headless', loadedData.get(bundled) ?? new Map());
}

/**
 * Throws for a declared file that isn't in `folder`, and converts maps and art. Letter case counts, as it does on
 * most web hosts.
 */
async function checkFiles(assets: Assets, folder: string | URL): Promise<void> {
  const declared = [
    ...imageAssets(assets).map(({ name, image }) => [assets.maps?.[name] ? 'map' : 'sprite', name, image]),
    ...Object.entries(assets.sounds ?? {}).map((entry) => ['sound', ...entry]),
    ...Object.entries(assets.fonts ?? {}).map((entry) => ['font', ...entry]),
  ].filter((entry): entry is string[] => typeof entry[2] === 'string');
  if (declared.length === 0) return;
  const tidy = (path: string): string => path.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');
  const files = (await readdir(folder, { recursive: true }).catch(() => [])).map(tidy);
  for (const [kind, name, path] of declared) {
    if (files.includes(tidy(path))) continue;
    const hint = /Did you mean.*/.exec(unknownName('file', path, files)) ?? '';
    throw new Error(`${assetError(kind, name, path, 'there is no such file').message} ${hint}`.trim());
  }
  const convertible = declared.filter(
    ([kind, , path]) => (kind === 'sprite' || kind === 'map') && CONVERTIBLE.test(path),
  );
  if (convertible.length === 0) return;
  const { convertAsset } = await import('../convert/index.ts');
  const root = typeof folder === 'string' ? folder : fileURLToPath(folder);
  loadedData.set(
    assets,
    new Map(convertible.map(([, name, path]) => [name, convertAsset(root, tidy(path)).data])),
  );
}
