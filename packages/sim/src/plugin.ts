import { createWorld, job, type Plugin, system, type World } from '@tickwork/ecs-core';
import type { Terrain } from './actions/checks.ts';
import type { Catalogue } from './catalogue/catalogue.ts';
import { defaultCatalogue } from './catalogue/default-catalogue.ts';
import { rulesOf } from './catalogue/rules.ts';
import { Factory } from './factory.ts';
import { modularising } from './modules/modularise.ts';
import { resetState } from './structures/components.ts';

/** What a game supplies. */
export interface FactoryOptions {
  /** The items, recipes and structures; `defaultCatalogue` by default. */
  readonly catalogue?: Catalogue;
  /** Without terrain, anything can be built anywhere, and a miner digs the `item` of its placement. */
  readonly terrain?: Terrain;
  /** The first value of `factory.speed`; 1 by default. In a world of 60 ticks a second, 4 is real time. */
  readonly speed?: number;
  /** How fast a type of miner or lab works outside modules, for upgrades; 100 by default. It must depend only on its arguments. */
  readonly speedPercentOf?: (type: string, world: World) => number;
}

const factories = /* @__PURE__ */ new WeakMap<World, Factory>();

/** The factory of a world that has the plugin. */
export function factoryOf(world: World): Factory {
  const factory = factories.get(world);
  if (!factory) throw new Error('This world has no factory. Add factoryPlugin() to its plugins.');
  return factory;
}

/** Gives a world a factory, which the system "factory" advances. A faulty catalogue throws. */
export function factoryPlugin({
  catalogue = defaultCatalogue,
  terrain,
  speed = 1,
  speedPercentOf,
}: FactoryOptions = {}): Plugin {
  const rules = rulesOf(catalogue);
  const Modularise = job('sim.Modularise', modularising(rules));
  const advance = system('factory', (world) => {
    const factory = factoryOf(world);
    factory.advance(factory.speed);
  });
  return {
    name: 'factory',
    plugins: [Modularise.plugin],
    systems: [advance],
    setup(world) {
      resetState(world, rules);
      const factory = new Factory(world, rules, terrain, Modularise, speedPercentOf);
      factory.speed = speed;
      factories.set(world, factory);
    },
  };
}

/** An empty factory in a world of its own. */
export function createFactory(options?: FactoryOptions): Factory {
  return factoryOf(createWorld({ plugins: [factoryPlugin(options)] }));
}
