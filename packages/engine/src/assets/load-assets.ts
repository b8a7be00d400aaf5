import { chosenSize } from '@tickwork/assets/format';
import type { RgbaImage } from '@tickwork/ecs-core';
import { imageOf, type Renderer } from '@tickwork/render';
import { type Assets, assetError, imageAssets, type Samples } from './assets.ts';
import { CONVERTED_SUFFIX, CONVERTIBLE, type Converted, loadedData, sizeKey } from './converted.ts';

export const decodeImage = async (file: Blob): Promise<RgbaImage> => imageOf(await createImageBitmap(file));

async function decodeSvg(address: string, size: readonly number[]): Promise<RgbaImage> {
  const picture = new Image(...size);
  picture.src = address;
  await picture.decode();
  return imageOf(picture);
}

function toAudioBuffer({ samples, sampleRate }: Samples): AudioBuffer {
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.getChannelData(0).set(samples);
  return buffer;
}

/** An offline context decodes without waiting for a gesture. */
const decodeSound = async (file: Blob): Promise<AudioBuffer> =>
  new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await file.arrayBuffer());

/** A path is a file's name, not a URL: "#" and "?" are part of it, and it never leaves a sub-path. */
export const assetUrl = (base: string, path: string): string =>
  base + path.replace(/^\/+/, '').split(/[\\/]/).map(encodeURIComponent).join('/');

export interface Loading {
  /** The address of the `static/` folder, with its last slash. */
  readonly base: string;
  readonly renderer: Pick<Renderer, 'addImage'>;
  readonly sounds: Map<string, AudioBuffer>;
  /** Ends the downloads, and takes the fonts off the page. */
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

export async function loadAssets(
  assets: Assets,
  { base, renderer, sounds, signal, onProgress }: Loading,
): Promise<void> {
  let total = 0;
  let done = 0;
  const data = new Map<string, unknown>();

  async function load<Value>(
    kind: string,
    name: string,
    path: string,
    decode: (file: Blob) => Promise<Value>,
    suffix = '',
  ): Promise<Value> {
    onProgress(done / ++total);
    let reason = "the server can't be reached";
    try {
      const response = await fetch(assetUrl(base, path) + suffix, { signal });
      reason = response.status === 404 ? 'there is no such file' : `the server answered ${response.status}`;
      if (!response.ok) throw new Error(reason);
      reason = `it isn't a ${kind} file that this browser can read`;
      const value = await decode(await response.blob());
      onProgress(++done / total);
      return value;
    } catch (error) {
      throw assetError(kind, name, path, (error as Converted)?.problem ?? reason);
    }
  }

  await Promise.all([
    ...imageAssets(assets).map(async ({ name, image, frames, rows, width, height }) => {
      const kind = assets.maps?.[name] ? 'map' : 'sprite';
      const decodeConverted = async (file: Blob): Promise<RgbaImage> => {
        const converted: Converted = JSON.parse(await file.text());
        if (converted.problem) throw converted;
        if (!converted.uncut) frames = converted.frames;
        data.set(name, converted.data);
        if (converted.svg) return decodeSvg(converted.svg, chosenSize(converted.frames[0], width, height));
        return decodeImage(new Blob([Uint8Array.from(atob(converted.png), (char) => char.charCodeAt(0))]));
      };
      const loadFile = (path: string): Promise<RgbaImage> => {
        if (kind === 'sprite' && !CONVERTIBLE.test(path)) return load(kind, name, path, decodeImage);
        return load(kind, name, path, decodeConverted, CONVERTED_SUFFIX).catch((error) => {
          // Under a build tool that converts nothing, a GIF is its first frame.
          if (/gif$/i.test(path)) return load(kind, name, path, decodeImage);
          throw error;
        });
      };
      const pixels = typeof image === 'string' ? await loadFile(image) : image;
      data.set(sizeKey(name), [pixels.width, pixels.height, frames, rows]);
      renderer.addImage(name, { image: pixels, frames, rows });
    }),
    ...Object.entries(assets.sounds ?? {}).map(async ([name, sound]) => {
      if (typeof sound === 'string') sounds.set(name, await load('sound', name, sound, decodeSound));
      else if ('samples' in sound) sounds.set(name, toAudioBuffer(sound));
    }),
    ...Object.entries(assets.data ?? {}).map(async ([name, { path, read }]) => {
      data.set(...read(name, new Uint8Array(await load('data', name, path, (file) => file.arrayBuffer()))));
    }),
    ...Object.entries(assets.fonts ?? {}).map(async ([name, font]) => {
      const path = typeof font === 'string' ? font : await font.loadOnPage(name, load, renderer);
      if (!path) return;
      const face = await load('font', name, path, async (file) =>
        new FontFace(name, await file.arrayBuffer()).load(),
      );
      if (signal.aborted) return;
      document.fonts.add(face);
      signal.addEventListener('abort', () => document.fonts.delete(face));
    }),
  ]);
  loadedData.set(assets, data);
}
