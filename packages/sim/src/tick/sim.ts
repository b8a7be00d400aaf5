import type { Entity, Store, World } from '@tickwork/ecs-core';
import type { Rules, TypeRule } from '../catalogue/rules.ts';
import type { Area } from '../map/geometry.ts';
import { Grid } from '../map/grid.ts';
import { cycleFinder } from '../modules/cycle.ts';
import {
  Arm,
  Belt,
  Crafter,
  type FactoryState,
  Junction,
  Lab,
  Miner,
  Sink,
  Source,
  State,
  Stock,
  Structure,
} from '../structures/components.ts';
import { type Kind, kind } from '../structures/kind.ts';
import { kinds } from '../structures/kinds.ts';
import { moduleState } from '../structures/module.ts';
import { Beat, beginBeats, moveBelts } from './belts.ts';
import { grown, IntList, stampOf, WHEEL_TICKS, Wheel } from './lists.ts';
import { Movers } from './movers.ts';
import { DIRTY, FLAGS, NODE, PREVIOUS, TIMER, TYPE } from './nodes.ts';
import { wireAll } from './wiring.ts';

const nothing = /* @__PURE__ */ kind({});

/**
 * A world's factory at work: its stores, and the indexes and schedules derived from them. Waking a structure
 * for nothing is harmless, so these can always be built again by waking everything.
 */
export class Sim {
  readonly world: World;
  readonly rules: Rules;
  readonly state: FactoryState;
  readonly structures: Store<typeof Structure.schema>;
  readonly belts: Store<typeof Belt.schema>;
  readonly arms: Store<typeof Arm.schema>;
  readonly junctions: Store<typeof Junction.schema>;
  readonly sources: Store<typeof Source.schema>;
  readonly sinks: Store<typeof Sink.schema>;
  readonly miners: Store<typeof Miner.schema>;
  readonly crafters: Store<typeof Crafter.schema>;
  readonly labs: Store<typeof Lab.schema>;
  readonly stocks: Store<typeof Stock.schema>;

  readonly grid: Grid;
  readonly cycleOf: ReturnType<typeof cycleFinder>;
  readonly movers = new Movers(this);
  nodes = new Int32Array(NODE * 64);
  readonly dirty = new IntList();
  /** How many times dirty structures have been wired. */
  wirings = 0;
  readonly beats: Beat[];
  /** By type, whether its belts step in this tick. */
  readonly onBeat: Uint8Array;
  /** The belts that the search for full loops has passed in this tick. */
  readonly walked = new Set<Entity>();
  private readonly kindsByType: Kind[];
  private readonly beatsByType: Beat[];
  private readonly timers = new Wheel();
  private readonly soon = new IntList();

  constructor(world: World, rules: Rules, edits: { count: number }) {
    this.world = world;
    this.rules = rules;
    this.state = world.resource(State);
    this.structures = world.store(Structure);
    this.belts = world.store(Belt);
    this.arms = world.store(Arm);
    this.junctions = world.store(Junction);
    this.sources = world.store(Source);
    this.sinks = world.store(Sink);
    this.miners = world.store(Miner);
    this.crafters = world.store(Crafter);
    this.labs = world.store(Lab);
    this.stocks = world.store(Stock);
    this.grid = new Grid(edits);
    this.cycleOf = cycleFinder(rules);
    this.kindsByType = rules.types.map((type) => (type.id ? kinds[type.kind] : nothing));
    this.beatsByType = rules.types.map((type) => new Beat(type.id, type.ticks));
    this.beats = this.beatsByType.filter(({ type }) => this.kindsByType[type] === kinds.belt);
    this.onBeat = new Uint8Array(rules.types.length);
    if (this.state.count === 0) return;
    const { type } = this.structures;
    this.nodes = new Int32Array(type.length * NODE);
    for (let entity = 1; entity < type.length; entity++)
      if (type[entity] && world.alive(entity)) this.enter(entity);
  }

  isStructure(entity: Entity): boolean {
    return Number.isInteger(entity) && this.nodes[entity * NODE + TYPE] > 0;
  }

  typeOf(entity: Entity): TypeRule {
    return this.rules.types[this.nodes[entity * NODE + TYPE]];
  }

  kindOf(entity: Entity): Kind {
    return this.kindsByType[this.nodes[entity * NODE + TYPE]];
  }

  footprint(entity: Entity): Area {
    const type = this.typeOf(entity);
    const { width, height } = type.kind === 'module' ? moduleState(this, entity).definition : type;
    const { x, y, rotation } = this.structures;
    const turned = rotation[entity] & 1;
    return { x: x[entity], y: y[entity], width: turned ? height : width, height: turned ? width : height };
  }

  /** Puts a structure on the map. */
  enter(entity: Entity): void {
    if (entity * NODE >= this.nodes.length) this.nodes = grown(this.nodes, entity * NODE * 2);
    this.nodes[entity * NODE + TYPE] = this.structures.type[entity];
    if (this.kindOf(entity) === kinds.belt) this.beatsByType[this.structures.type[entity]].admit(entity);
    this.grid.fill(this.footprint(entity), entity);
    this.markDirty(entity);
  }

  /** Takes a structure, to which nothing is wired any more, off the map. */
  leave(entity: Entity): void {
    if (this.kindOf(entity) === kinds.belt) this.beatsByType[this.structures.type[entity]].dismiss(entity);
    this.grid.fill(this.footprint(entity), 0);
    this.nodes.fill(0, entity * NODE, (entity + 1) * NODE);
  }

  markDirty(entity: Entity): void {
    if (!entity || this.nodes[entity * NODE + FLAGS] & DIRTY) return;
    this.nodes[entity * NODE + FLAGS] |= DIRTY;
    this.dirty.push(entity);
  }

  /** Catches up with edits. */
  settle(): void {
    if (this.dirty.length > 0) wireAll(this);
  }

  wakeBelt(belt: Entity): void {
    this.beatsByType[this.nodes[belt * NODE + TYPE]].wake(belt);
  }

  wakeBeltBefore(belt: Entity): void {
    const before = this.nodes[belt * NODE + PREVIOUS];
    if (before && this.belts.slots[before]) this.wakeBelt(before);
  }

  /** Has a structure updated at the next chance. */
  updateSoon(entity: Entity): void {
    this.soon.push(entity);
  }

  /** Sets a structure's timer. One beyond the wheel rings early, and the structure sets it again. */
  updateAt(entity: Entity, tick: number): void {
    const stamp = stampOf(Math.min(tick, this.state.ticks + WHEEL_TICKS - 1));
    if (this.nodes[entity * NODE + TIMER] === stamp) return;
    this.nodes[entity * NODE + TIMER] = stamp;
    this.timers.add(stamp, entity);
  }

  advance(ticks: number): void {
    this.settle();
    for (let i = 0; i < ticks; i++) {
      this.state.ticks++;
      const beltsStep = beginBeats(this);
      this.movers.give();
      this.updateMachines();
      if (beltsStep) moveBelts(this);
      this.movers.take();
    }
  }

  private updateMachines(): void {
    const { nodes, soon } = this;
    const stamp = stampOf(this.state.ticks);
    const due = this.timers.take(stamp);
    if (due) {
      for (let i = 0; i < due.length; i++) {
        const entity = due.values[i];
        if (nodes[entity * NODE + TIMER] !== stamp) continue;
        nodes[entity * NODE + TIMER] = 0;
        this.kindOf(entity).update(this, entity);
      }
      this.timers.recycle(due);
    }
    for (let i = 0; i < soon.length; i++) this.kindOf(soon.values[i]).update(this, soon.values[i]);
    soon.length = 0;
  }
}
