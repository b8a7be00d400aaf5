import type { Renderer } from '@tickwork/render';
import { loadedData } from '../converted.ts';
import { type Loading, loadAssets } from '../load-assets.ts';
import { assetsOf, type Item, isImage } from './catalogue.ts';

/** Where a game's assets come from and go. */
export interface Shelves extends Pick<Loading, 'base' | 'sounds' | 'signal'> {
  readonly renderer: Renderer;
}

/** One asset on its way to the page, and then there until it is released. */
export class Download {
  readonly item: Item;
  /** It never rejects: see `error`. */
  readonly ended: Promise<void>;
  done = false;
  error: Error | undefined;
  private readonly shelves: Shelves;
  private readonly lifetime = new AbortController();

  /** `onData` gets what an image, a map or a piece of art has beside its pixels. */
  constructor(item: Item, shelves: Shelves, onData: (key: string, data: unknown) => void) {
    this.item = item;
    this.shelves = shelves;
    this.ended = this.load(onData).catch((error: Error) => {
      this.error = error;
    });
  }

  /** Ends the download, and takes a font off the page. An image or a sound stays, for another to replace. */
  cancel(): void {
    this.lifetime.abort();
  }

  release(): void {
    this.cancel();
    const { item, shelves } = this;
    if (isImage(item)) shelves.renderer.removeImage(item.name);
    else if (item.group === 'fonts') shelves.renderer.removeImage(`font ${item.name}`);
    else if (item.group === 'sounds') shelves.sounds.delete(item.name);
  }

  private async load(onData: (key: string, data: unknown) => void): Promise<void> {
    const { item, shelves } = this;
    const { signal } = this.lifetime;
    const assets = assetsOf([item]);
    const sounds: Shelves['sounds'] = new Map();
    // Decoding can't be stopped, so what it gives may no longer be wanted.
    const addImage: Renderer['addImage'] = (name, source) => {
      if (!signal.aborted) shelves.renderer.addImage(name, source);
    };
    await loadAssets(assets, { base: shelves.base, renderer: { addImage }, sounds, signal, onProgress() {} });
    if (signal.aborted) return;
    for (const [name, sound] of sounds) shelves.sounds.set(name, sound);
    for (const [key, data] of loadedData.get(assets) ?? []) onData(key, data);
    this.done = true;
  }
}
