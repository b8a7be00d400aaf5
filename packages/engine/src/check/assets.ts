// The one check of declared files, which builds, the development server and headless runs share.
import { type AssetUse, chosenSize, type Inspection } from '@tickwork/assets/format';
import { type Assets, assetError, type ImageAsset, imageAssets } from '../assets/assets.ts';
import { sizeKey } from '../assets/converted.ts';
import { checkDeclarations } from '../assets/declarations.ts';
import type { FontAsset } from '../assets/fonts/font-asset.ts';

const MOST_SHOWN = 10;
const LONGEST_DRAWN_SIDE = 8192;

/** The `static` folder, as Node or a page reaches it. */
export interface StaticFiles {
  inspect(use: AssetUse, path: string): Promise<Inspection>;
  read(path: string): Promise<Uint8Array>;
}

type Entries = [key: string, value: unknown][];

async function usable(
  files: StaticFiles,
  use: AssetUse,
  kind: string,
  name: string,
  path: string,
): Promise<Inspection> {
  const found = await files.inspect(use, path);
  if (!found.problem) return found;
  throw new Error(assetError(kind, name, path, found.problem).message.replace(/\?\.$/, '?'));
}

function misfit([width, height]: readonly number[], { frames, rows = 1 }: ImageAsset): string | undefined {
  const fits =
    typeof frames === 'number'
      ? frames >= 1 && rows >= 1 && width >= frames / rows && height >= rows
      : frames.length > 0 &&
        frames.every(
          ([x, y, w, h]) => x >= 0 && y >= 0 && w > 0 && h > 0 && x + w <= width && y + h <= height,
        );
  return fits ? undefined : `its frames don't fit a ${width}×${height} image`;
}

async function checkImage(files: StaticFiles, assets: Assets, asset: ImageAsset): Promise<Entries> {
  const { name, image, frames, rows, width, height } = asset;
  if (typeof image !== 'string') {
    if (!image) throw new Error(`The sprite "${name}" needs a path or pixels, as its value or as its image.`);
    const size = [image.width, image.height];
    const isWhole = image.data?.length === image.width * image.height * 4;
    const reason = isWhole ? misfit(size, asset) : 'its pixels need a width, a height and 4 bytes for each';
    if (reason) throw new Error(`In the sprite "${name}": ${reason}.`);
    return [[sizeKey(name), [...size, frames, rows]]];
  }
  const use = assets.maps?.[name] ? 'map' : 'sprite';
  const isAnimation = typeof assets.animations?.[name] === 'string';
  const kind = assets.animations?.[name] ? 'animation' : use;
  const found = await usable(files, use, kind, name, image);
  const refuse = (reason: string): never => {
    throw assetError(kind, name, image, reason);
  };
  if (isAnimation && !Object(found.data).loop)
    refuse('it has no timing of its own. Declare it as { image, frames, durationSeconds }');
  const chosen = [width, height].filter((side) => side !== undefined);
  // Beside `frames`, a size may be the game's own note of it.
  if (chosen.length > 0 && !found.scalable && !('frames' in Object(assets.sprites?.[name] ?? asset)))
    refuse('only an SVG takes a width or a height. Scale other sprites when they are drawn');

  const entries: Entries = found.data ? [[name, found.data]] : [];
  if (found.frames) return [...entries, [sizeKey(name), [0, 0, found.frames]]];
  if (!found.size) return entries;
  const size = found.scalable ? chosenSize([0, 0, ...found.size], width, height) : found.size;
  if (found.scalable && !(Math.min(...size) >= 1 && Math.max(...size) <= LONGEST_DRAWN_SIDE))
    refuse(`its width and height must be from 1 to ${LONGEST_DRAWN_SIDE}, not ${size.join('×')}`);
  const reason = misfit(size, asset);
  return reason ? refuse(reason) : [...entries, [sizeKey(name), [...size, frames, rows]]];
}

async function checkFont(files: StaticFiles, name: string, font: string | FontAsset): Promise<void> {
  if (typeof font === 'string') {
    if (/\.(fnt|xml)$/i.test(font))
      throw assetError(
        'font',
        name,
        font,
        `a BMFont file needs bitmapFont('${font}'), from @tickwork/engine/text`,
      );
    await usable(files, 'font', 'font', name, font);
    return;
  }
  await font.load(name, {
    async read(path) {
      await usable(files, 'data', 'font', name, path);
      return files.read(path);
    },
    async image(path) {
      const { size } = await usable(files, 'image', 'font', name, path);
      if (!size) throw assetError('font', name, path, "it isn't a PNG, JPEG, GIF, WebP or AVIF image");
      return { width: size[0], height: size[1] };
    },
  });
}

function checksOf(assets: Assets, files: StaticFiles): Promise<Entries>[] {
  const { sounds = {}, fonts = {}, data = {} } = assets;
  return [
    ...imageAssets(assets).map((asset) => checkImage(files, assets, asset)),
    ...Object.entries(sounds).map(async ([name, sound]): Promise<Entries> => {
      const path = typeof sound === 'object' && 'stream' in sound ? sound.stream : sound;
      if (typeof path === 'string') await usable(files, 'sound', 'sound', name, path);
      return [];
    }),
    ...Object.entries(data).map(async ([name, { path, read }]): Promise<Entries> => {
      if (!read) throw new Error(`Declare the data "${name}" with jsonFile or textFile.`);
      await usable(files, 'data', 'data', name, path);
      return [read(name, await files.read(path))];
    }),
    ...Object.entries(fonts).map(([name, font]) => checkFont(files, name, font).then((): Entries => [])),
  ];
}

function assetsError(messages: readonly string[]): Error {
  const more =
    messages.length > MOST_SHOWN ? [`${messages.length - MOST_SHOWN} more can't be loaded either.`] : [];
  return Object.assign(new Error([...messages.slice(0, MOST_SHOWN), ...more].join('\n')), {
    name: 'AssetError',
  });
}

/** For each set of assets, the data that loading it would give. It throws an AssetError, with a line for each that fails. */
export async function checkAssetSets(
  sets: readonly Assets[],
  files: StaticFiles,
): Promise<Map<string, unknown>[]> {
  try {
    sets.forEach(checkDeclarations);
  } catch (error) {
    throw assetsError([(error as Error).message]);
  }
  const results = await Promise.all(sets.map((assets) => Promise.allSettled(checksOf(assets, files))));
  const messages = results
    .flat()
    .flatMap((result) => (result.status === 'rejected' ? result.reason.message : []));
  if (messages.length > 0) throw assetsError(messages);
  return results.map(
    (set) => new Map(set.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))),
  );
}
