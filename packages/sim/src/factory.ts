import {
  type Derived,
  derived,
  type Entity,
  type Job,
  keepComponents,
  resource,
  type World,
} from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { checkBlueprint, checkPlacement, oreUnder, type Terrain, typeNamed } from './actions/checks.ts';
import { alter, build, demolish } from './actions/edits.ts';
import {
  areaOf,
  moduleFault,
  type Placement,
  type Refusal,
  refuse,
  type Settings,
} from './actions/placement.ts';
import type { Catalogue, Items } from './catalogue/catalogue.ts';
import { isBelt, type Rules } from './catalogue/rules.ts';
import type { Rotation } from './map/geometry.ts';
import type { Grid } from './map/grid.ts';
import type { ModuleDefinition } from './modules/definition.ts';
import type { ModuleRequest, ModuleResult } from './modules/modularise.ts';
import { renewed, withRenewedModule } from './modules/renewal.ts';
import { COMPONENT_NAMES, type Columns, columnsOf, resume } from './saves/columns.ts';
import { stockChest } from './structures/chest.ts';
import { Sim } from './tick/sim.ts';
import { FactoryView } from './views/factory-view.ts';

/** What an action did, or why it did nothing. */
export type Outcome<Done> = ({ readonly ok: true } & Readonly<Done>) | Refusal;

const Speed = /* @__PURE__ */ resource('sim.Speed', () => 1);

const MISSING = /* @__PURE__ */ refuse('missing', 'There is no structure there.');

function requireTicks(ticks: number): void {
  if (!Number.isSafeInteger(ticks) || ticks < 0)
    throw new Error(`Expected a whole number of ticks, not ${ticks}.`);
}

/** A world's factory. It stays valid across restores and loads. */
export class Factory extends FactoryView {
  /** The world that it is in. */
  readonly world: World;
  /** Its items, recipes and structures. */
  readonly catalogue: Catalogue;
  /** The job that modularises over many ticks: `world.spawn(factory.Modularise({ input: request }))`. */
  readonly Modularise: Job<ModuleRequest, ModuleResult>;
  private readonly terrain: Terrain | undefined;
  /** The world forgets this when it is changed from outside, by a restore or in the inspector. */
  private readonly index: Derived<{ sim?: Sim }> = derived(() => ({}));
  /** What has the state of the structures: the latest simulation, or the snapshot that was restored since. */
  private kept: Sim | Columns = {};
  private readonly rules: Rules;
  private readonly speedPercentOf: Sim['speedPercentOf'];
  private readonly edits = { count: 0 };

  /** @internal */
  constructor(
    world: World,
    rules: Rules,
    terrain: Terrain | undefined,
    job: Job<ModuleRequest, ModuleResult>,
    speedPercentOf: Sim['speedPercentOf'],
  ) {
    super();
    this.world = world;
    this.catalogue = rules.catalogue;
    this.terrain = terrain;
    this.Modularise = job;
    this.rules = rules;
    this.speedPercentOf = speedPercentOf;
    keepComponents(world, {
      names: COMPONENT_NAMES,
      save: () => columnsOf(this.sim),
      restore: (components) => {
        this.kept = components;
      },
    });
  }

  /** @internal */
  get sim(): Sim {
    return this.world.derived(this.index).sim ?? this.resumed();
  }

  /** @internal Replaces the simulation with one that has no structures, or none yet but those in a grid. */
  reset(grid?: Grid): Sim {
    const sim = new Sim(this.world, this.rules, this.edits, grid);
    sim.speedPercentOf = this.speedPercentOf;
    this.world.derived(this.index).sim = sim;
    this.kept = sim;
    return sim;
  }

  /** How many ticks the factory runs in each tick of its world. 0 pauses it. */
  get speed(): number {
    return this.world.resource(Speed);
  }

  set speed(ticks: number) {
    requireTicks(ticks);
    this.world.setResource(Speed, ticks);
  }

  /** Runs the factory alone, without the world's other systems. */
  advance(ticks = 1): void {
    requireTicks(ticks);
    // A world that never ticks would otherwise keep every column that it has outgrown.
    this.world.reserve(0);
    this.sim.advance(ticks);
  }

  /** Why `add` or `paste` would refuse, if it would. It changes nothing. */
  check(plan: Placement | readonly Placement[]): Refusal | undefined {
    const { sim, terrain } = this;
    return 'type' in plan ? checkPlacement(sim, terrain, plan) : checkBlueprint(sim, terrain, plan);
  }

  /** Builds a structure, or says why it can't. */
  add(placement: Placement): Outcome<{ entity: Entity }> {
    const { sim } = this;
    return (
      checkPlacement(sim, this.terrain, placement) ?? {
        ok: true,
        entity: build(sim, this.asBuilt(placement)),
      }
    );
  }

  /** Adds a whole blueprint, or none of it. */
  paste(blueprint: readonly Placement[]): Outcome<{ entities: Entity[] }> {
    const { sim } = this;
    const refusal = checkBlueprint(sim, this.terrain, blueprint);
    return (
      refusal ?? { ok: true, entities: blueprint.map((placement) => build(sim, this.asBuilt(placement))) }
    );
  }

  /** Removes a structure, and hands back what was in it. */
  remove(entity: Entity | undefined): Outcome<{ placement: Placement; items: Items }> {
    if (!this.exists(entity)) return MISSING;
    return { ok: true, placement: this.placement(entity), items: demolish(this.sim, entity) };
  }

  /** Turns a structure, by default a quarter clockwise. It keeps its top-left tile and its items. */
  rotate(entity: Entity | undefined, rotation?: Rotation): Outcome<{ items: Items }> {
    if (!this.exists(entity)) return MISSING;
    const before = this.placement(entity);
    return this.change(entity, {
      ...before,
      rotation: rotation ?? (((before.rotation + 1) & 3) as Rotation),
    });
  }

  /** Changes the settings that are given; `undefined` clears one. A new recipe hands back the old one's items. */
  configure(entity: Entity | undefined, settings: Settings): Outcome<{ items: Items }> {
    if (!this.exists(entity)) return MISSING;
    const known = ['item', 'limit', 'recipe', 'filter', 'exit'];
    const stray = Object.keys(settings).find((key) => !known.includes(key));
    if (stray) return refuse('invalid', unknownName('setting', stray, known));
    return this.change(entity, { ...this.placement(entity), ...settings });
  }

  /** Swaps a belt, or an end of an underground belt, for another type of its kind. It keeps its items. */
  upgrade(entity: Entity | undefined, type: string): Outcome<{ items: Items }> {
    if (!this.exists(entity)) return MISSING;
    const before = this.placement(entity);
    const { kind } = this.sim.typeOf(entity);
    const after = typeNamed(this.sim, type);
    if (after.id && !(isBelt(kind) && after.kind === kind))
      return refuse('invalid', `The ${before.type} can't become a ${type}. Remove it, and add one.`, before);
    return this.change(entity, { ...before, type });
  }

  /** Puts up to `count` items into a chest, and says how many fitted. */
  insert(chest: Entity | undefined, item: string, count: number): Outcome<{ count: number }> {
    return this.stock(chest, item, count, 1);
  }

  /** Takes up to `count` items from a chest, by default all, and says how many there were. */
  extract(chest: Entity | undefined, item: string, count = Infinity): Outcome<{ count: number }> {
    return this.stock(chest, item, count, -1);
  }

  /** Keeps a definition in the library, which is saved with the factory. One that the catalogue can't build throws. */
  addModule(definition: ModuleDefinition): void {
    const fault = moduleFault(this.rules, definition);
    if (fault) throw new Error(fault);
    const { state } = this.sim;
    if (state.modules.some(({ id }) => id === definition.id)) return;
    state.modules = [...state.modules, renewed(this.rules, definition)];
  }

  /** Drops a definition from the library. Placed copies go on working. */
  removeModule(id: string): void {
    const { state } = this.sim;
    state.modules = state.modules.filter((definition) => definition.id !== id);
  }

  private resumed(): Sim {
    const columns = this.kept instanceof Sim ? columnsOf(this.kept) : this.kept;
    const sim = this.reset();
    resume(sim, columns);
    return sim;
  }

  private exists(entity: Entity | undefined): entity is Entity {
    return entity !== undefined && this.sim.isStructure(entity);
  }

  /** A placement as it is built: a miner with the ore beneath it, and a module with a plan for this catalogue. */
  private asBuilt(placement: Placement): Placement {
    if (placement.module) return withRenewedModule(this.rules, placement);
    const { sim, terrain } = this;
    const type = typeNamed(sim, placement.type);
    if (!terrain || type.kind !== 'miner') return placement;
    return { ...placement, item: oreUnder(sim, terrain, areaOf(placement, type)) };
  }

  private change(entity: Entity, after: Placement): Outcome<{ items: Items }> {
    const { sim } = this;
    const refusal = checkPlacement(sim, this.terrain, after, entity);
    return refusal ?? { ok: true, items: alter(sim, entity, this.placement(entity), this.asBuilt(after)) };
  }

  private stock(
    chest: Entity | undefined,
    item: string,
    count: number,
    sign: number,
  ): Outcome<{ count: number }> {
    if (!this.exists(chest)) return MISSING;
    const { sim } = this;
    const { kind, name } = sim.typeOf(chest);
    if (kind !== 'chest') return refuse('invalid', `The ${name} is not a chest.`, sim.footprint(chest));
    if (!sim.rules.itemIds.has(item))
      return refuse('invalid', unknownName('item', item, sim.rules.itemIds.keys()));
    if (!(count >= 0 && Math.floor(count) === count))
      return refuse('invalid', `${count} is not a count of items.`);
    return { ok: true, count: stockChest(sim, chest, item, count * sign) };
  }
}
