import type { Sheet } from '@tickwork/render';
import { type Assets, imageAssets, unknownAsset } from './assets.ts';

export {
  type ArtData,
  type Clip,
  CONVERTED_SUFFIX,
  CONVERTIBLE,
  type Converted,
} from '@tickwork/assets/format';

/** The data of each game's converted files, by the asset's name. */
export const loadedData = /* @__PURE__ */ new WeakMap<Assets, Map<string, unknown>>();

/** Beside that data, under this key, lies each image's `ImageCut`. */
export const sizeKey = (name: string): string => `\n${name}`;

/** And under this one, the contents of each data file. */
export const dataKey = (name: string): string => sizeKey(sizeKey(name));

/** An image's size, and how it is cut into frames. */
export type ImageCut = readonly [width: number, height: number, frames: Sheet['frames'], rows?: number];

export function convertedData<Data>(assets: Assets = {}, name: string): Data {
  const files = loadedData.get(assets) ?? new Map();
  if (files.has(name)) return files.get(name);
  if (imageAssets(assets).some((asset) => asset.name === name))
    throw new Error(
      `"${name}" is a plain image. Maps come from Tiled and LDtk, and clips from atlases and .aseprite, .sprite and .gif files.`,
    );
  const names = [...files.keys()].filter((key) => !key.startsWith(sizeKey('')));
  throw unknownAsset(assets, 'map or art', name, names);
}
