import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Size } from '@tickwork/render';
import { imageDimensionsFromData } from 'image-dimensions';
import { type Assets, assetError, imageAssets } from '../assets/assets.ts';
import { catalogueOf } from '../assets/bundles/bundles.ts';
import { assetsOf } from '../assets/bundles/catalogue.ts';
import { CONVERTIBLE, loadedData, sizeKey } from '../assets/converted.ts';
import type { FontAsset } from '../assets/fonts/font-asset.ts';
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

const tidy = (path: string): string => path.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');

/**
 * Throws for a declared file that isn't in `folder`, converts maps and art, and reads data, fonts and image sizes.
 * Letter case counts, as it does on most web hosts.
 */
async function checkFiles(assets: Assets, folder: string | URL): Promise<void> {
  const root = typeof folder === 'string' ? folder : fileURLToPath(folder);
  let listing: Promise<string[]> | undefined;
  async function find(kind: string, name: string, path: string): Promise<string> {
    listing ??= readdir(root, { recursive: true }).catch(() => []);
    const files = (await listing).map(tidy);
    if (files.includes(tidy(path))) return join(root, tidy(path));
    const hint = /Did you mean.*/.exec(unknownName('file', path, files)) ?? '';
    throw new Error(`${assetError(kind, name, path, 'there is no such file').message} ${hint}`.trim());
  }

  const data = new Map<string, unknown>();
  for (const { name, image, frames, rows } of imageAssets(assets)) {
    const isFile = typeof image === 'string';
    const file = isFile ? await find(assets.maps?.[name] ? 'map' : 'sprite', name, image) : '';
    if (isFile && CONVERTIBLE.test(image)) {
      const { convertAsset } = await import('../convert/index.ts');
      const converted = convertAsset(root, tidy(image));
      data.set(name, converted.data).set(sizeKey(name), [0, 0, converted.frames]);
      continue;
    }
    const size = isFile ? await imageSize(file) : image;
    if (size) data.set(sizeKey(name), [size.width, size.height, frames, rows]);
  }
  for (const [name, sound] of Object.entries(assets.sounds ?? {})) {
    const path = typeof sound === 'object' && 'stream' in sound ? sound.stream : sound;
    if (typeof path === 'string') await find('sound', name, path);
  }
  for (const [name, { path, read }] of Object.entries(assets.data ?? {})) {
    if (!read) throw new Error(`Declare the data "${name}" with jsonFile or textFile.`);
    data.set(...read(name, await readFile(await find('data', name, path))));
  }
  for (const [name, font] of Object.entries(assets.fonts ?? {}))
    await checkFont(name, font, (path) => find('font', name, path));
  loadedData.set(assets, data);
}

const imageSize = async (file: string): Promise<Size | undefined> =>
  imageDimensionsFromData(new Uint8Array(await readFile(file)));

async function checkFont(
  name: string,
  font: string | FontAsset,
  find: (path: string) => Promise<string>,
): Promise<void> {
  if (typeof font === 'string') {
    if (/\.(fnt|xml)$/i.test(font))
      throw assetError(
        'font',
        name,
        font,
        `a BMFont file needs bitmapFont('${font}'), from @tickwork/engine/text`,
      );
    await find(font);
    return;
  }
  await font.load(name, {
    read: async (path) => new Uint8Array(await readFile(await find(path))),
    async image(path) {
      const size = await imageSize(await find(path));
      if (!size) throw assetError('font', name, path, "it isn't a PNG, JPEG, GIF, WebP or AVIF image");
      return size;
    },
  });
}
