import { type Entity, type Store, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { poseOf } from '../../pose.ts';
import { Paused } from '../../scenes.ts';
import { Body, Collider, Solid, SolidTiles, Velocity } from '../components.ts';
import { Grid } from '../grid.ts';
import { Form } from '../shapes/form.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, STEEP } from '../shapes/sweep.ts';
import type { Bodies } from './bodies.ts';

/** A moving solid passes a body that it would overlap by less than this. */
const GRAZE = 0.05;
/** A solid whose Transform the game changes by this much in a tick has jumped, and takes nothing along. */
const JUMP = 16;

interface Move {
  readonly solid: Entity;
  readonly isTiles: boolean;
  readonly dx: number;
  readonly dy: number;
}

/** Lets the solids that move, by whatever means, carry the bodies on them and shove those in their way. */
export class Platforms {
  private readonly bodies: Bodies;
  private readonly solid: Store<typeof Solid.schema>;
  private readonly moves = new Map<Entity, Move>();
  private readonly layerStarts = new Map<Entity, readonly [number, number]>();
  /** For each body that has been carried in this step, the solid that did it. */
  private readonly carriers = new Map<Entity, Entity>();
  private readonly grid = new Grid();
  private readonly rider = new Form();
  private readonly platform = new Form();
  private readonly sum = new Sum();

  constructor(bodies: Bodies) {
    this.bodies = bodies;
    this.solid = bodies.world.store(Solid);
  }

  /** Call before anything has moved by its Velocity. */
  begin(): void {
    const { world } = this.bodies;
    this.layerStarts.clear();
    for (const layer of world.query(Transform, SolidTiles, without(Paused))) {
      const { x, y } = poseOf(world, layer);
      this.layerStarts.set(layer, [x, y]);
    }
  }

  /** Call once the solids have moved. It tells whether any has. */
  carry(active: readonly Entity[]): boolean {
    const { world, body } = this.bodies;
    this.findMoves();
    if (this.moves.size === 0) return false;
    this.carriers.clear();
    for (let i = 0; i < active.length; i++) {
      const move = body.floor[active[i]] && this.moves.get(world.deref(body.floor[active[i]]) ?? 0);
      if (move) this.takeAlong(active[i], move);
    }
    this.shoveAll(active);
    return true;
  }

  private findMoves(): void {
    const { world, places, velocity, seconds, last, navigator } = this.bodies;
    const { x, y, startX, startY } = places;
    this.moves.clear();
    const solids = world.query(Transform, Collider, Solid, without(Body), without(Paused));
    for (let i = 0; i < solids.length; i++) {
      const it = solids[i];
      const moved = x[it] !== startX[it] || y[it] !== startY[it];
      const byVelocity = moved && world.has(it, Velocity) && !world.parent(it);
      const dx = byVelocity ? velocity.x[it] * seconds : x[it] - startX[it];
      const dy = byVelocity ? velocity.y[it] * seconds : y[it] - startY[it];
      this.noteMove(it, false, startX[it], startY[it], dx, dy);
      last.note(it, x[it], y[it]);
    }
    for (const layer of navigator.solids.layers) {
      const start = this.layerStarts.get(layer.entity);
      if (!start) continue;
      this.noteMove(layer.entity, true, start[0], start[1], layer.x - start[0], layer.y - start[1]);
      last.note(layer.entity, layer.x, layer.y);
    }
  }

  /** Adds what was done to a solid since the last step, unless that was a jump, to its move within this one. */
  private noteMove(
    solid: Entity,
    isTiles: boolean,
    startX: number,
    startY: number,
    dx: number,
    dy: number,
  ): void {
    const { last } = this.bodies;
    const sinceX = last.sinceX(solid, startX);
    const sinceY = last.sinceY(solid, startY);
    if (!(sinceX || sinceY || dx || dy)) return;
    const jumped = Math.max(Math.abs(sinceX), Math.abs(sinceY)) >= JUMP && !last.hasGlided(solid);
    this.moves.set(solid, { solid, isTiles, dx: jumped ? dx : dx + sinceX, dy: jumped ? dy : dy + sinceY });
  }

  private isStoppedBy(entity: Entity, solid: Entity): boolean {
    const { body, navigator } = this.bodies;
    return navigator.solids.stops(solid, entity) && !(this.solid.oneWay[solid] && body.dropThrough[entity]);
  }

  private takeAlong(entity: Entity, { solid, isTiles, dx, dy }: Move): void {
    const { bodies, rider, platform } = this;
    const { places, last } = bodies;
    // Its parent, or the game, may have moved it with the solid already, or taken it off.
    const movedX = last.sinceX(entity, places.x[entity]);
    const movedY = last.sinceY(entity, places.y[entity]);
    if ((movedX || movedY) && Math.abs(movedX - dx) + Math.abs(movedY - dy) < GRAZE) {
      this.carriers.set(entity, solid);
      return;
    }
    if (isTiles) {
      if (Math.abs(movedY) < GRAZE) bodies.shift(entity, dx, dy, solid);
      return;
    }
    if (!this.isStoppedBy(entity, solid)) return;
    const sum = this.sum.of(places.form(entity, rider), places.form(solid, platform));
    const gap = -sum.depth(rider.x - platform.x + dx, rider.y - platform.y + dy);
    if (Math.abs(gap) >= 2 * GRAZE) return;
    this.carriers.set(entity, solid);
    bodies.shift(entity, dx - gap * outward.x, dy - gap * outward.y, solid);
  }

  private shoveAll(active: readonly Entity[]): void {
    const { grid } = this;
    const { x, y, width, height } = this.bodies.places;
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
    for (const move of this.moves.values()) {
      const { solid, isTiles, dx, dy } = move;
      if (isTiles) continue;
      const reachX = width[solid] / 2 + Math.abs(dx) + margin;
      const reachY = height[solid] / 2 + Math.abs(dy) + margin;
      near.clear();
      grid.near(x[solid] - reachX, y[solid] - reachY, x[solid] + reachX, y[solid] + reachY, addNear);
      let furthest = 0;
      for (const entity of near) furthest = Math.max(furthest, this.shove(entity, move));
      margin += furthest;
    }
  }

  /** Returns how far it tried to move the body. */
  private shove(entity: Entity, { solid, dx, dy }: Move): number {
    const { bodies, rider, platform } = this;
    if (this.carriers.get(entity) === solid || !this.isStoppedBy(entity, solid)) return 0;
    const sum = this.sum.of(bodies.places.form(entity, rider), bodies.places.form(solid, platform));
    const fromX = rider.x - platform.x + dx;
    const fromY = rider.y - platform.y + dy;
    const time = sum.sweep(fromX, fromY, -dx, -dy, GRAZE);
    if (time > 1) return 0;
    const depth = sum.depth(fromX - dx * time, fromY - dy * time);
    if (this.solid.oneWay[solid] && (outward.y > -STEEP || depth > 2 * GRAZE)) return 0;
    const distance = Math.max(depth + (dx * outward.x + dy * outward.y) * (1 - time), 0);
    bodies.shoved.add(entity);
    bodies.shift(entity, outward.x * distance, outward.y * distance, solid);
    return distance;
  }
}
