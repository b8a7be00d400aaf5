import type { Entity, Store } from '@tickwork/ecs-core';
import { Solid } from '../components.ts';
import { Grid } from '../grid.ts';
import { Form } from '../shapes/form.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, STEEP } from '../shapes/sweep.ts';
import { UPWARD } from '../solids/free-slide.ts';
import type { Bodies } from './bodies.ts';

/** A moving solid passes a body that it would overlap by less than this. */
export const GRAZE = 0.05;

/** How far a solid, or a layer of tiles, has moved in this step. */
export interface Move {
  readonly solid: Entity;
  readonly isTiles: boolean;
  readonly dx: number;
  readonly dy: number;
}

/** Lets the solids that have moved shove the bodies that were in their way. */
export class Shoves {
  private readonly bodies: Bodies;
  /** For each body that has been carried in this step, the solid that did it. */
  private readonly carriers: ReadonlyMap<Entity, Entity>;
  private readonly solid: Store<typeof Solid.schema>;
  private readonly grid = new Grid();
  private readonly form = new Form();
  private readonly platform = new Form();
  private readonly sum = new Sum();
  // The first contact of the shove under way.
  private soonest = Infinity;
  private distance = 0;
  private wayX = 0;
  private wayY = 0;

  constructor(bodies: Bodies, carriers: ReadonlyMap<Entity, Entity>) {
    this.bodies = bodies;
    this.carriers = carriers;
    this.solid = bodies.world.store(Solid);
  }

  all(active: readonly Entity[], moves: readonly Move[]): void {
    const { grid } = this;
    const { x, y, width, height } = this.bodies.places;
    for (const move of moves) if (move.isTiles) for (const entity of active) this.byTiles(entity, move);
    grid.reset(active.length);
    for (let i = 0; i < active.length; i++) {
      const it = active[i];
      grid.place(i, x[it], y[it], width[it] / 2, height[it] / 2, 0, 0);
    }
    grid.sort();
    // No body is further than this from where the grid has it.
    let margin = GRAZE;
    const near = new Set<Entity>();
    const addNear = (index: number): unknown => near.add(active[index]);
    for (const move of moves) {
      const { solid, isTiles, dx, dy } = move;
      if (isTiles) continue;
      const reachX = width[solid] / 2 + Math.abs(dx) + margin;
      const reachY = height[solid] / 2 + Math.abs(dy) + margin;
      near.clear();
      grid.near(x[solid] - reachX, y[solid] - reachY, x[solid] + reachX, y[solid] + reachY, addNear);
      let furthest = 0;
      for (const entity of near) furthest = Math.max(furthest, this.byCollider(entity, move));
      margin += furthest;
    }
  }

  isStoppedBy(entity: Entity, solid: Entity): boolean {
    const { body, navigator } = this.bodies;
    return navigator.solids.stops(solid, entity) && !(this.solid.oneWay[solid] && body.dropThrough[entity]);
  }

  /** Returns how far it tried to move the body. */
  private byCollider(entity: Entity, move: Move): number {
    const { solid } = move;
    if (this.carriers.get(entity) === solid || !this.isStoppedBy(entity, solid)) return 0;
    this.meet(entity, this.bodies.places.form(solid, this.platform), this.solid.oneWay[solid] > 0, move);
    return this.shove(entity, solid);
  }

  /** A floor and a wall of one layer may each have their turn. */
  private byTiles(entity: Entity, move: Move): void {
    const { body, navigator } = this.bodies;
    const { solid, dx, dy } = move;
    if (this.carriers.get(entity) === solid) return;
    for (let turn = 0; turn < 2; turn++) {
      navigator.solids.along(entity, dx, dy, 0, (piece) => {
        if (piece.owner === solid && !(piece.oneWay && body.dropThrough[entity]))
          this.meet(entity, piece, piece.oneWay, move);
      });
      if (this.shove(entity, solid) === 0) return;
    }
  }

  private meet(entity: Entity, part: Form, oneWay: boolean, { isTiles, dx, dy }: Move): void {
    const form = this.bodies.places.form(entity, this.form);
    const sum = this.sum.of(form, part);
    const fromX = form.x - part.x + dx;
    const fromY = form.y - part.y + dy;
    const time = sum.sweep(fromX, fromY, -dx, -dy, GRAZE);
    // The way out of one tile may lead into the next, so a body that was in them already is left to find its own.
    if (time >= this.soonest || (isTiles && time === 0)) return;
    const depth = sum.depth(fromX - dx * time, fromY - dy * time);
    if (oneWay && (outward.y > -(part.corners ? UPWARD : STEEP) || depth > 2 * GRAZE)) return;
    this.soonest = time;
    this.distance = Math.max(depth + (dx * outward.x + dy * outward.y) * (1 - time), 0);
    this.wayX = outward.x;
    this.wayY = outward.y;
  }

  /** Moves a body out of the way of the first part that has met it, if any has, and returns how far it tried to. */
  private shove(entity: Entity, solid: Entity): number {
    const { bodies, distance } = this;
    if (this.soonest > 1) return 0;
    this.soonest = Infinity;
    bodies.shoved.add(entity);
    bodies.shift(entity, this.wayX * distance, this.wayY * distance, solid);
    return distance;
  }
}
