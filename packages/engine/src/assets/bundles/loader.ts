import type { World } from '@tickwork/ecs-core';
import { progressBar } from '../../browser/overlays.ts';
import { gameOf } from '../../game/game-of.ts';
import type { InputEvent } from '../../input/events.ts';
import { type Assets, absentAssets } from '../assets.ts';
import { type Catalogue, dataKeysOf, type Item, itemsOf } from './catalogue.ts';
import { Download, type Shelves } from './download.ts';
import { type BundleStatus, Bundles, namesIn, newsOf } from './status.ts';

/** The page that a game runs on. */
export interface Page extends Shelves {
  readonly parent: HTMLElement;
}

function statusOf(downloads: readonly Download[]): BundleStatus {
  const error = downloads.find((download) => download.error)?.error;
  const done = downloads.filter((download) => download.done).length;
  if (done === downloads.length) return { state: 'ready', progress: 1 };
  const progress = done / downloads.length;
  return error ? { state: 'failed', progress, error: error.message } : { state: 'loading', progress };
}

/** Keeps on one page just the bundles that its world has asked for, whichever way the world came to be so. */
export class BundleLoader {
  /** Set by the development tools, whose rewind plays earlier levels without a pause to load their maps. */
  keepsData = false;
  /** Converted data by name. */
  readonly data = new Map<string, unknown>();
  /** Every bundle that has been asked for. */
  readonly visited = new Set<string>();
  readonly downloads = new Map<string, Download>();
  private readonly page: Page;
  private readonly bar = progressBar();
  private catalogue: Catalogue | undefined;
  private wantedKey = '';
  /** Whether all that is wanted has arrived. */
  private complete = false;

  constructor(page: Page) {
    this.page = page;
    page.signal.addEventListener('abort', () => {
      for (const download of this.downloads.values()) download.release();
      this.downloads.clear();
      this.bar.remove();
      this.use(undefined);
    });
    explainAbsentImages(page);
  }

  /**
   * Loads and frees to match the world, and with `send` tells it of progress. Returns whether the world must wait:
   * after a restore or a rewind, it may have a bundle ready that this page lacks.
   */
  follow(
    world: World,
    catalogue: Catalogue,
    own: Assets | undefined,
    send?: (event: InputEvent) => void,
  ): boolean {
    if (this.page.signal.aborted) return true;
    const statuses = world.resource(Bundles);
    this.use(catalogue);
    this.hold(catalogue, namesIn(statuses, 'loading', 'ready'), own);
    const failed = send ? this.tell(catalogue, statuses, send) : false;
    if (this.complete) return false;

    this.complete = [...this.downloads.values()].every(({ done }) => done);
    const needed = this.downloadsOf(catalogue, namesIn(statuses, 'ready'));
    const { state, progress, error } = statusOf(needed);
    this.bar.value = progress;
    if (state !== 'loading') this.bar.remove();
    else if (!this.bar.isConnected) this.page.parent.append(this.bar);
    if (failed || error) this.forgetFailures();
    if (error) throw new Error(error);
    return state === 'loading';
  }

  download(item: Item): Download {
    return new Download(item, this.page, (key, data) => {
      this.data.set(key, data);
      if (this.catalogue) this.catalogue.version++;
    });
  }

  /** Lets the worlds of this catalogue read the page's data. */
  use(catalogue: Catalogue | undefined): void {
    if (catalogue === this.catalogue) return;
    this.catalogue?.stores.delete(this);
    catalogue?.stores.set(this, this.data);
    this.catalogue = catalogue;
    this.wantedKey = '';
  }

  private hold(catalogue: Catalogue, names: readonly string[], own: Assets | undefined): void {
    const wantedKey = JSON.stringify(names);
    if (wantedKey === this.wantedKey) return;
    this.wantedKey = wantedKey;
    this.complete = false;
    for (const name of names) this.visited.add(name);
    const wanted = new Map(catalogue.items(names).map((item) => [item.key, item]));
    // New code may have moved an asset from a bundle to the game's own.
    const ownKeys = new Set(itemsOf(own).map(({ key }) => key));
    for (const [key, download] of this.downloads) {
      if (wanted.has(key)) continue;
      this.downloads.delete(key);
      if (ownKeys.has(key)) download.cancel();
      else download.release();
      if (!this.keepsData) for (const dataKey of dataKeysOf(download.item)) this.data.delete(dataKey);
    }
    for (const [key, item] of wanted)
      if (!this.downloads.has(key)) this.downloads.set(key, this.download(item));
    catalogue.version++;
  }

  /** Returns whether a bundle has failed. */
  private tell(
    catalogue: Catalogue,
    statuses: Map<string, BundleStatus>,
    send: (event: InputEvent) => void,
  ): boolean {
    let failed = false;
    for (const name of namesIn(statuses, 'loading')) {
      const status = statusOf(this.downloadsOf(catalogue, [name]));
      if (status.state === 'loading' && status.progress <= (statuses.get(name)?.progress ?? 0)) continue;
      send(newsOf(name, status));
      if (status.error) console.error(`The bundle "${name}" has failed. ${status.error}`);
      failed ||= status.state === 'failed';
    }
    return failed;
  }

  /** A bundle that is asked for again then tries again. */
  private forgetFailures(): void {
    for (const [key, { error }] of this.downloads) if (error) this.downloads.delete(key);
    this.wantedKey = '';
  }

  private downloadsOf(catalogue: Catalogue, names: readonly string[]): Download[] {
    return catalogue.items(names).map(({ key }) => this.downloads.get(key) as Download);
  }
}

/** The renderer knows nothing of bundles, and would only call such a sprite unknown. */
function explainAbsentImages({ renderer }: Page): void {
  const { render } = renderer;
  renderer.render = (world, scene) => {
    try {
      render(world, scene);
    } catch (cause) {
      const name = /^Unknown sprite "(.*?)"\./.exec((cause as Error)?.message)?.[1];
      const reason = name && absentAssets.get(gameOf(world).assets ?? {})?.get(name);
      throw reason ? new Error(reason, { cause }) : cause;
    }
  };
}

const loaders = /* @__PURE__ */ new WeakMap<AbortSignal, BundleLoader>();

export function loaderOf(page: Page): BundleLoader {
  const loader = loaders.get(page.signal) ?? new BundleLoader(page);
  loaders.set(page.signal, loader);
  return loader;
}
