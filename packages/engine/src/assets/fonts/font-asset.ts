import type { RgbaImage } from '@tickwork/ecs-core';
import type { Renderer } from '@tickwork/render';
import { addFont, type Font } from '@tickwork/render/text';
import { assetError } from '../assets.ts';
import { decodeImage } from '../load-assets.ts';

type FetchFile = <Value>(
  kind: string,
  name: string,
  path: string,
  decode: (file: Blob) => Promise<Value>,
) => Promise<Value>;

/** The files of `static/`, as a page or a headless run reaches them. The second has no pixels to give. */
export interface FontFiles {
  read(path: string): Promise<Uint8Array>;
  image(path: string): Promise<Pick<RgbaImage, 'width' | 'height'> | RgbaImage>;
}

/** A font that the engine reads itself, for a game's `fonts`. `bitmapFont`, `gridFont` and `measuredFont` make one. */
export interface FontAsset {
  /** The file in `static/`, unless the font was given as pixels. */
  readonly path: string | undefined;
  /** @internal */
  load(name: string, files: FontFiles): Promise<Font>;
  /** @internal Gives the path of a file that the browser needs too, if it is the one to draw the letters. */
  loadOnPage(
    name: string,
    fetchFile: FetchFile,
    renderer: Pick<Renderer, 'addImage'>,
  ): Promise<string | undefined>;
  /** @internal What was last loaded, without its pixels. */
  loaded(): Font | undefined;
}

export function fontAsset(path: string | undefined, read: (files: FontFiles) => Promise<Font>): FontAsset {
  let loaded: Font | undefined;
  async function load(name: string, files: FontFiles): Promise<Font> {
    try {
      const font = await read(files);
      loaded = { ...font, bitmap: font.bitmap && { ...font.bitmap, pages: [] } };
      return font;
    } catch (error) {
      const { message } = error as Error;
      if (message.startsWith("Can't load")) throw error;
      const reason = message.replace(/\.$/, '');
      throw path ? assetError('font', name, path, reason) : new Error(`In the font "${name}": ${reason}.`);
    }
  }
  return {
    path,
    load,
    loaded: () => loaded,
    async loadOnPage(name, fetchFile, renderer) {
      const font = await load(name, {
        read: (file) =>
          fetchFile('font', name, file, async (blob) => new Uint8Array(await blob.arrayBuffer())),
        image: (file) => fetchFile('font', name, file, decodeImage),
      });
      addFont(renderer, name, font);
      return font.bitmap ? undefined : path;
    },
  };
}

export const withPixels = (images: readonly object[]): RgbaImage[] =>
  images.filter((image): image is RgbaImage => 'data' in image);
