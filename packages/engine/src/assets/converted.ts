import type { Rect, Sheet } from '@tickwork/render';
import { type Assets, imageAssets, unknownAsset } from './assets.ts';

/** An animation: frames of a sprite, and how long each shows. */
export interface Clip {
  readonly name: string;
  readonly frames: readonly number[];
  readonly durationsMs: readonly number[];
  readonly image?: string;
  readonly once?: boolean;
}

export interface ArtData {
  readonly clips: readonly Clip[];
}

/** What a map or a piece of art becomes: one sheet, and the rest as data. It is made afresh by each build. */
export interface Converted {
  /** In base64. */
  readonly png: string;
  readonly frames: readonly Rect[];
  readonly data: unknown;
}

export const CONVERTIBLE = /\.(tmx|tmj|aseprite|ase|sprite|json)$/i;
/** Added to a file's path, this gives the path of what it became. */
export const CONVERTED_SUFFIX = '.tickwork.json';

/** The data of each game's converted files, by the asset's name. */
export const loadedData = /* @__PURE__ */ new WeakMap<Assets, Map<string, unknown>>();

/** Beside that data, under this key, lies each image's `ImageCut`. */
export const sizeKey = (name: string): string => `\n${name}`;

/** An image's size, and how it is cut into frames. */
export type ImageCut = readonly [width: number, height: number, frames: Sheet['frames'], rows?: number];

export function convertedData<Data>(assets: Assets = {}, name: string): Data {
  const files = loadedData.get(assets) ?? new Map();
  if (files.has(name)) return files.get(name);
  if (imageAssets(assets).some((asset) => asset.name === name))
    throw new Error(
      `"${name}" is a plain image. Maps and clips come from Tiled, .aseprite, .sprite and .json files.`,
    );
  const names = [...files.keys()].filter((key) => !key.startsWith(sizeKey('')));
  throw unknownAsset(assets, 'map or art', name, names);
}
