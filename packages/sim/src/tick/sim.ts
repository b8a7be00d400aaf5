import type { Entity, World } from '@tickwork/ecs-core';
import { Lines } from '../belts/lines.ts';
import { Loops } from '../belts/loops.ts';
import { beginBeats, moveBelts } from '../belts/moving.ts';
import { turnFullLoops } from '../belts/turning.ts';
import type { Rules, TypeRule } from '../catalogue/rules.ts';
import type { Area } from '../map/geometry.ts';
import { Grid } from '../map/grid.ts';
import { cycleFinder } from '../modules/cycle.ts';
import { give } from '../movers/giving.ts';
import { Movers } from '../movers/movers.ts';
import { take } from '../movers/taking.ts';
import { type FactoryState, State } from '../structures/components.ts';
import { forms } from '../structures/forms.ts';
import { type Kind, kind } from '../structures/kind.ts';
import { kinds } from '../structures/kinds.ts';
import { moduleState } from '../structures/module.ts';
import type { Stocks } from '../structures/stocks.ts';
import { IntList, stampOf, WHEEL_TICKS, Wheel } from './lists.ts';
import { BELT, COMMON_FIELDS, DIRTY, FLAGS, JUNCTION, NODE, TIMER, TYPE } from './nodes.ts';
import { beginsBatch, prefetchMachines } from './prefetch.ts';
import { type Places, storeFor } from './store.ts';
import { wireAll } from './wiring.ts';

const FIRST_CAPACITY = 64;

const nothing = /* @__PURE__ */ kind({});

/**
 * A world's factory at work: its structures' records, and the lines and schedules derived from them. Waking a
 * structure for nothing is harmless, so these can always be built again by waking everything.
 */
export class Sim {
  readonly world: World;
  readonly rules: Rules;
  readonly state: FactoryState;
  /** Where each structure stands, by entity. */
  structures: Places;
  readonly stocks: Stocks = { values: [undefined], free: [] };

  /** Three views of the records: see nodes.ts. */
  nodes: Int32Array;
  shorts: Uint16Array;
  floats: Float64Array;
  /** One more than the highest entity that has been a structure. */
  used = 1;
  /** The game's upgrades of miners and labs. A module's trial has none. */
  speedPercentOf: ((type: string, world: World) => number) | undefined = undefined;

  readonly grid: Grid;
  readonly cycleOf: ReturnType<typeof cycleFinder>;
  readonly movers = new Movers(this);
  readonly lines: Lines;
  readonly loops = new Loops(this);
  readonly dirty = new IntList();
  /** By type, the index of a belt's beat. */
  readonly beatsByType: number[];
  /** A trial may give its own types their behaviour here. */
  readonly kindsByType: Kind[];
  private readonly timers = new Wheel();
  private readonly soon = new IntList();

  /** It starts without structures, whatever the world holds. */
  constructor(world: World, rules: Rules, edits: { count: number }, grid = new Grid(edits)) {
    const store = storeFor(FIRST_CAPACITY);
    this.structures = store.structures;
    this.nodes = store.nodes;
    this.shorts = store.shorts;
    this.floats = store.floats;
    this.world = world;
    this.rules = rules;
    this.state = world.resource(State);
    this.grid = grid;
    grid.countEditsIn(edits);
    this.cycleOf = cycleFinder(rules);
    this.lines = new Lines(this);
    this.beatsByType = rules.types.map(({ ticks }) => rules.beats.indexOf(ticks));
    this.kindsByType = rules.types.map((type) => (type.id ? kinds[type.kind] : nothing));
  }

  /** Makes sure that there are records up to this entity's. It may replace their arrays. */
  reserve(entity: Entity): void {
    const before = this.structures.type.length;
    if (entity >= before) Object.assign(this, storeFor(Math.max(entity + 1, before * 2), this));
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
    this.admit(entity);
    this.grid.fill(this.footprint(entity), entity);
  }

  /** All of `enter` but filling the grid. */
  admit(entity: Entity): void {
    const { nodes } = this;
    nodes[entity * NODE + TYPE] = this.structures.type[entity];
    if (entity >= this.used) this.used = entity + 1;
    const kind = this.kindOf(entity);
    if (kind.form === forms.junction) nodes[entity * NODE + FLAGS] = JUNCTION;
    else if (kind.form === forms.belt) {
      nodes[entity * NODE + FLAGS] = BELT;
      this.lines.loose.push(entity);
    }
    this.markDirty(entity);
  }

  /** Takes a structure, to which nothing is wired any more, off the map. It keeps its state. */
  leave(entity: Entity): void {
    this.grid.fill(this.footprint(entity), 0);
    this.nodes.fill(0, entity * NODE, entity * NODE + COMMON_FIELDS);
  }

  markDirty(entity: Entity): void {
    if (!entity || this.nodes[entity * NODE + FLAGS] & DIRTY) return;
    this.nodes[entity * NODE + FLAGS] |= DIRTY;
    this.dirty.push(entity);
  }

  /** Catches up with edits. */
  settle(): void {
    if (this.dirty.length + this.lines.loose.length > 0 || this.loops.isStale) wireAll(this);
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
      give(this);
      this.updateMachines();
      if (beltsStep) {
        moveBelts(this);
        turnFullLoops(this);
      }
      take(this);
    }
  }

  private updateMachines(): void {
    const { nodes, soon } = this;
    const stamp = stampOf(this.state.ticks);
    const due = this.timers.take(stamp);
    if (due) {
      for (let i = 0; i < due.length; i++) {
        if (beginsBatch(this, i)) prefetchMachines(this, due, i);
        const entity = due.values[i];
        if (nodes[entity * NODE + TIMER] !== stamp) continue;
        nodes[entity * NODE + TIMER] = 0;
        this.kindOf(entity).update(this, entity);
      }
      this.timers.recycle(due);
    }
    for (let i = 0; i < soon.length; i++) {
      if (beginsBatch(this, i)) prefetchMachines(this, soon, i);
      this.kindOf(soon.values[i]).update(this, soon.values[i]);
    }
    soon.length = 0;
  }
}
