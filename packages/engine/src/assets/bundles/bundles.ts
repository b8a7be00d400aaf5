import { type Plugin, system, type World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { Mixer } from '../../audio/audio.ts';
import { extendGame } from '../../game/extend-game.ts';
import type { Game } from '../../game/game.ts';
import { gameOf } from '../../game/game-of.ts';
import type { Assets } from '../assets.ts';
import { Catalogue } from './catalogue.ts';
import { loaderOf } from './loader.ts';
import { BundleNews, type BundleStatus, Bundles, namesIn } from './status.ts';

const catalogues = /* @__PURE__ */ new WeakMap<Plugin | World, Catalogue>();

/** The bundles among a game's plugins, at any depth. */
export function catalogueOf({ plugins = [] }: Pick<Game, 'plugins'>): Catalogue | undefined {
  return plugins.map((plugin) => catalogues.get(plugin) ?? catalogueOf(plugin)).find(Boolean);
}

function takeNews(world: World): void {
  const statuses = world.resource(Bundles);
  for (const { name, status } of world.read(BundleNews)) {
    if (statuses.get(name)?.state === 'loading') statuses.set(name, status);
  }
}

/** From now on, the assets that this world can use follow from its state, wherever it runs. */
function join(world: World, catalogue: Catalogue): void {
  const own = catalogue.ownOf(gameOf(world).assets);
  catalogue.checkNames(own);
  catalogues.set(world, catalogue);
  let last: { key: string; assets: Assets } | undefined;
  extendGame(world, {
    get assets() {
      const ready = namesIn(world.resource(Bundles), 'ready');
      const key = JSON.stringify([catalogue.version, ready]);
      if (last?.key !== key) last = { key, assets: catalogue.available(own, ready) };
      return last.assets;
    },
    awaitsBundles: (page, send) => loaderOf(page).follow(world, catalogue, own, send),
  });
}

/** Declares sets of assets, by name, which the game loads and unloads as it goes: one for each level, say. */
export function bundles(declared: Readonly<Record<string, Assets>>): Plugin {
  const catalogue = new Catalogue(declared);
  const plugin: Plugin = {
    name: 'bundles',
    systems: [system('bundles', takeNews, { stage: 'first' })],
    setup: (world) => join(world, catalogue),
  };
  catalogues.set(plugin, catalogue);
  return plugin;
}

function requireBundle(world: World, name: string): Catalogue {
  const catalogue = catalogues.get(world);
  if (!catalogue) throw new Error(`The game has no bundles. Add bundles({ ${name}: … }) to its plugins.`);
  if (!catalogue.bundles.has(name)) throw new Error(unknownName('bundle', name, catalogue.bundles.keys()));
  return catalogue;
}

/** Whether a bundle is unloaded, loading, ready or failed, and its progress. It changes only in a tick. */
export function bundleStatus(world: World, name: string): BundleStatus {
  requireBundle(world, name);
  return world.resource(Bundles).get(name) ?? { state: 'unloaded', progress: 0 };
}

/** Starts to load a bundle, unless it is loading or ready. The game goes on meanwhile. */
export function loadBundle(world: World, name: string): void {
  const { state } = bundleStatus(world, name);
  if (state === 'unloaded' || state === 'failed') {
    world.resource(Bundles).set(name, { state: 'loading', progress: 0 });
  }
}

/** Frees a bundle's assets and stops its loops, but for those that another loaded bundle has too. */
export function unloadBundle(world: World, name: string): void {
  const catalogue = requireBundle(world, name);
  const statuses = world.resource(Bundles);
  if (!statuses.delete(name)) return;
  const kept = new Set(catalogue.items(namesIn(statuses, 'ready')).map(({ key }) => key));
  for (const item of catalogue.items([name])) {
    if (item.group === 'sounds' && !kept.has(item.key)) world.resource(Mixer).loops.delete(item.name);
  }
}
