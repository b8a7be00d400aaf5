import type { RgbaImage } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Sheet } from '@tickwork/render';
import type { FontAsset } from './fonts/font-asset.ts';

/** A mono sound, from −1 to 1. */
export interface Samples {
  /** Samples a second. */
  readonly sampleRate: number;
  /** The wave. */
  readonly samples: Float32Array;
}

/** A horizontal strip of equal frames. */
export interface AnimationAsset {
  /** The path of a file in `static/`, or pixels. */
  readonly image: string | RgbaImage;
  /** How many lie side by side. */
  readonly frames: number;
  /** The length of the whole loop. */
  readonly durationSeconds: number;
}

/** An SVG, with the size in pixels at which it becomes a sprite. A side that is left out keeps its shape. */
export interface SvgAsset extends Partial<Omit<Sheet, 'image'>> {
  /** The path of the file in `static/`. */
  readonly image: string;
  /** In pixels; the drawing's own by default. */
  readonly width?: number;
  /** In pixels; the drawing's own by default. */
  readonly height?: number;
}

/** A JSON or text file, whose contents are a `Value`. */
export interface DataFile<Value = unknown> {
  /** Of the file in `static/`. */
  readonly path: string;
  /** @internal Gives an entry for `loadedData`. It is here so that a game ships only the readers that it uses. */
  read(name: string, bytes: Uint8Array): [key: string, value: unknown];
  /** Carries the type; absent at run time. @hidden */
  readonly value?: Value;
}

/** What a game loads before it starts, by name. A string is the path of a file in `static/`. */
export interface Assets {
  /** Images and art. `{ image, frames, rows }` cuts one into frames. */
  readonly sprites?: Readonly<
    Record<string, string | RgbaImage | (Omit<Sheet, 'image'> & { image: string | RgbaImage }) | SvgAsset>
  >;
  /** A path alone is that of a file with timing of its own, such as a GIF. */
  readonly animations?: Readonly<Record<string, AnimationAsset | string>>;
  /** Tiled maps and LDtk projects, for the kit's `spawnMap`. Each is also a sprite, whose frames are its tiles. */
  readonly maps?: Readonly<Record<string, string>>;
  /** A `stream` needs `mixer()`. It is played as it downloads, and never held whole. */
  readonly sounds?: Readonly<Record<string, string | Samples | { readonly stream: string }>>;
  /** Files for `readData`, each from `jsonFile` or `textFile`. */
  readonly data?: Readonly<Record<string, DataFile>>;
  /** Font files, and bitmap fonts. A text's `font` names one. */
  readonly fonts?: Readonly<Record<string, string | FontAsset>>;
}

export interface ImageAsset extends Omit<Sheet, 'image'>, Pick<SvgAsset, 'width' | 'height'> {
  readonly name: string;
  readonly image: string | RgbaImage;
}

/** Sprites, animations and maps in one form. They share one set of names. */
export function imageAssets({ sprites, animations, maps }: Assets = {}): ImageAsset[] {
  return [sprites, animations, maps]
    .flatMap((group) => Object.entries(group ?? {}))
    .map(([name, asset]) => ({
      frames: 1,
      ...(Object(asset).image ? (asset as Sheet) : { image: asset as string }),
      name,
    }));
}

/** For the assets that a world can use now: the names of those in its other bundles, each with a message. */
export const absentAssets = /* @__PURE__ */ new WeakMap<Assets, Map<string, string>>();

export const unknownAsset = (assets: Assets, kind: string, name: string, known: Iterable<string>): Error =>
  new Error(absentAssets.get(assets)?.get(name) ?? unknownName(kind, name, known));

export const assetError = (kind: string, name: string, path: string, reason: string): Error =>
  new Error(`Can't load the ${kind} "${name}" from static/${path}: ${reason}.`);
