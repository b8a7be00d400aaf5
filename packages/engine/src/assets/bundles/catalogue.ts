import { type Assets, absentAssets } from '../assets.ts';
import { dataKey, loadedData, sizeKey } from '../converted.ts';
import { checkDeclarations } from '../declarations.ts';

/** One asset of a bundle. */
export interface Item {
  /** Unique in a game: images, sounds and fonts each have their own names. */
  readonly key: string;
  readonly group: string;
  readonly name: string;
  readonly source: unknown;
}

const IMAGE_GROUPS = ['sprites', 'animations', 'maps'];

export const isImage = ({ group }: Pick<Item, 'group'>): boolean => IMAGE_GROUPS.includes(group);

/** The keys under which an item has something in `loadedData`. */
export function dataKeysOf(item: Item): string[] {
  if (item.group === 'data') return [dataKey(item.name)];
  return isImage(item) ? [item.name, sizeKey(item.name)] : [];
}

export function itemsOf(assets: Assets = {}): Item[] {
  return Object.entries(assets).flatMap(([group, sources]) =>
    Object.entries(sources ?? {}).map(([name, source]) => {
      const key = `${isImage({ group }) ? 'images' : group} ${name}`;
      return { key, group, name, source };
    }),
  );
}

export function assetsOf(items: readonly Item[]): Assets {
  const assets: Record<string, Record<string, unknown>> = {};
  for (const { group, name, source } of items) {
    assets[group] ??= {};
    assets[group][name] = source;
  }
  return assets;
}

/** Whether two declarations say the same. Pixels and samples must be the very same. */
function sameSource(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object) || ArrayBuffer.isView(a)) return false;
  return Object.keys({ ...a, ...b }).every((key) => sameSource(Reflect.get(a, key), Reflect.get(b, key)));
}

/** A game's bundles, and the maps and clips that have been read from their files. */
export class Catalogue {
  readonly bundles = new Map<string, readonly Item[]>();
  /** Converted data by name. Each page that runs the game has a store, and so have headless runs. */
  readonly stores = new Map<unknown, ReadonlyMap<string, unknown>>();
  /** Counts changes to the stores. */
  version = 0;
  private readonly origins = new WeakMap<Assets, Assets | undefined>();

  constructor(bundles: Readonly<Record<string, Assets>>) {
    for (const [name, assets] of Object.entries(bundles)) {
      const isGroup = (sources: unknown): boolean => sources === undefined || sources instanceof Object;
      if (!(assets instanceof Object && Object.values(assets).every(isGroup))) {
        throw new Error(
          `The bundle "${name}" needs the form of a game's assets: { sprites: { hero: 'hero.png' } }.`,
        );
      }
      checkDeclarations(assets);
      this.bundles.set(name, itemsOf(assets));
    }
  }

  /** The items of these bundles, each once. A bundle that the game no longer has is passed over. */
  items(names: Iterable<string> = this.bundles.keys()): Item[] {
    const items = [...names].flatMap((name) => this.bundles.get(name) ?? []);
    return [...new Map(items.map((item) => [item.key, item])).values()];
  }

  /** Throws unless each name means one asset throughout the game. */
  checkNames(own: Assets | undefined): void {
    const ownKeys = new Set(itemsOf(own).map(({ key }) => key));
    const seen = new Map<string, { bundle: string; item: Item }>();
    for (const [bundle, items] of this.bundles) {
      for (const item of items) {
        if (ownKeys.has(item.key)) {
          throw new Error(
            `"${item.name}" is in the game's assets and in the bundle "${bundle}". Remove or rename one.`,
          );
        }
        const first = seen.get(item.key) ?? { bundle, item };
        if (first.item.group !== item.group || !sameSource(first.item.source, item.source)) {
          throw new Error(
            `The bundles "${first.bundle}" and "${bundle}" have different assets named "${item.name}". Rename one.`,
          );
        }
        seen.set(item.key, first);
      }
    }
  }

  /** The game's own assets together with those of the bundles that are ready. */
  available(own: Assets | undefined, ready: readonly string[]): Assets {
    const items = this.items(ready);
    const assets = assetsOf([...itemsOf(own), ...items]);
    const data = new Map(own && loadedData.get(own));
    for (const key of items.flatMap(dataKeysOf)) {
      for (const store of this.stores.values()) if (store.has(key)) data.set(key, store.get(key));
    }
    loadedData.set(assets, data);

    const absent = new Map<string, string>();
    for (const [bundle, others] of this.bundles) {
      if (ready.includes(bundle)) continue;
      for (const { name } of others) {
        absent.set(
          name,
          `"${name}" is in the bundle "${bundle}", which isn't ready. Use it only while bundleStatus says so.`,
        );
      }
    }
    absentAssets.set(assets, absent);
    this.origins.set(assets, own);
    return assets;
  }

  /** Undoes `available`, for a world that is made from the definition that another world runs. */
  ownOf(assets: Assets | undefined): Assets | undefined {
    return assets && this.origins.has(assets) ? this.origins.get(assets) : assets;
  }
}
