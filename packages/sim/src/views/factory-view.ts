import type { Entity } from '@tickwork/ecs-core';
import { contentsOf } from '../actions/edits.ts';
import type { Placement } from '../actions/placement.ts';
import type { Items } from '../catalogue/catalogue.ts';
import { type Area, MAP_LIMIT, type Rotation } from '../map/geometry.ts';
import type { ModuleDefinition } from '../modules/definition.ts';
import { itemOf, passedBy } from '../structures/ends.ts';
import type { Status } from '../structures/kind.ts';
import { recipeOf } from '../structures/machines.ts';
import { itemsMade } from '../structures/module.ts';
import { heldBy } from '../structures/transport.ts';
import { BELT, FLAGS, NODE, TURNS_LEFT, TURNS_RIGHT } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { otherEnd } from '../tick/wiring.ts';
import { type ItemVisitor, visitBeltItems } from './belt-items.ts';
import { placementOf, structuresIn } from './placement-of.ts';

/** How many of an item the factory has made, has used up, and of those has studied in labs, since it began. */
export interface ItemStatistics {
  /** How many were made. */
  readonly produced: number;
  /** How many were used up. */
  readonly consumed: number;
  /** How many of those went to labs. */
  readonly studied: number;
}

/** The half of a factory that only reads. `fraction` is the part of a tick that has passed, for smooth drawing. */
export abstract class FactoryView {
  /** @internal */
  abstract get sim(): Sim;

  /** How many ticks the factory has run. */
  get ticks(): number {
    return this.sim.state.ticks;
  }

  /** How many structures stand in it. */
  get count(): number {
    return this.sim.state.count;
  }

  /** The library of module definitions, in the order they were added. */
  get modules(): readonly ModuleDefinition[] {
    return this.sim.state.modules;
  }

  /** The structure that covers a point. */
  at(x: number, y: number): Entity | undefined {
    if (!(Math.abs(x) <= MAP_LIMIT && Math.abs(y) <= MAP_LIMIT)) return undefined;
    return this.sim.grid.at(Math.floor(x), Math.floor(y)) || undefined;
  }

  /** The structures that touch an area, or all of them. */
  structuresIn(area?: Area): Entity[] {
    return structuresIn(this.sim, area);
  }

  /** A number that changes whenever a structure in a chunk comes, goes, or changes its shape or settings. */
  chunkVersion(column: number, row: number): number {
    return this.sim.grid.version(column, row);
  }

  /** The placement that would build a structure again. */
  placement(entity: Entity): Placement & { readonly rotation: Rotation } {
    return placementOf(this.require(entity), entity);
  }

  /** The tiles that a structure covers. */
  footprint(entity: Entity): Area {
    return this.require(entity).footprint(entity);
  }

  /** The items in a structure. */
  contents(entity: Entity): Items {
    return contentsOf(this.require(entity), entity);
  }

  /** Whether a structure is working, or what it waits for. */
  status(entity: Entity): Status {
    const sim = this.require(entity);
    sim.settle();
    return sim.kindOf(entity).status(sim, entity);
  }

  /** How far a machine's work or a module's batch is, from 0 to 1. For an arm, 0 is behind it and 1 ahead. */
  progress(entity: Entity, fraction = 0): number {
    const sim = this.require(entity);
    return sim.kindOf(entity).progress(sim, entity, sim.state.ticks + fraction);
  }

  /** The item that an arm holds, a Source gives, a Sink took first, or a miner, furnace or assembler makes. */
  item(entity: Entity): string | undefined {
    const sim = this.require(entity);
    const { items, recipes } = sim.rules;
    const { kind } = sim.typeOf(entity);
    let item = 0;
    if (kind === 'arm') item = heldBy(sim, entity);
    else if (kind === 'source' || kind === 'sink' || kind === 'miner') item = itemOf(sim, entity);
    else if (kind === 'furnace' || kind === 'assembler') item = recipes[recipeOf(sim, entity)]?.product ?? 0;
    return items[item] || undefined;
  }

  /** How many items a Source has given, a Sink has taken, or a module has made. */
  itemsPassed(entity: Entity): number {
    const sim = this.require(entity);
    const { kind } = sim.typeOf(entity);
    if (kind === 'module') return itemsMade(sim, entity);
    return kind === 'source' || kind === 'sink' ? passedBy(sim, entity) : 0;
  }

  /** Which way a belt turns. One that turns left is fed from its left side. */
  beltShape(entity: Entity): 'straight' | 'left' | 'right' {
    const sim = this.require(entity);
    sim.settle();
    const flags = sim.nodes[entity * NODE + FLAGS];
    return flags & TURNS_LEFT ? 'left' : flags & TURNS_RIGHT ? 'right' : 'straight';
  }

  /** Visits the items on a belt or an underground belt, without allocating. */
  beltItems(entity: Entity, visit: ItemVisitor, fraction = 0): void {
    const sim = this.require(entity);
    sim.settle();
    if (sim.nodes[entity * NODE + FLAGS] & BELT) visitBeltItems(sim, entity, visit, fraction);
  }

  /** The other end of an underground belt, if it has one. */
  otherEnd(entity: Entity): Entity | undefined {
    const sim = this.require(entity);
    return (sim.typeOf(entity).kind === 'underground' && otherEnd(sim, entity)) || undefined;
  }

  /** The totals of every item, by name. */
  statistics(): Record<string, ItemStatistics> {
    const { rules, state } = this.sim;
    return Object.fromEntries(
      [...rules.itemIds].map(([name, id]) => [
        name,
        { produced: state.produced[id], consumed: state.consumed[id], studied: state.studied[id] },
      ]),
    );
  }

  private require(entity: Entity): Sim {
    const { sim } = this;
    if (!sim.isStructure(entity)) throw new Error(`Entity ${entity} is not a structure of this factory.`);
    return sim;
  }
}
