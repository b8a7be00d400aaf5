import { type Entity, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { poseOf } from '../../pose.ts';
import { Paused } from '../../scenes.ts';
import { Body, Collider, Solid, SolidTiles, Velocity } from '../components.ts';
import { Form } from '../shapes/form.ts';
import type { Meet } from '../shapes/piece.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, STEEP } from '../shapes/sweep.ts';
import type { Bodies } from './bodies.ts';
import { GRAZE, type Move, Shoves } from './shoves.ts';

/** A solid whose Transform the game changes by this much in a tick has jumped, and takes nothing along. */
const JUMP = 16;

/** Lets the solids that move, by whatever means, carry the bodies on them and shove those in their way. */
export class Platforms {
  private readonly bodies: Bodies;
  private readonly moves = new Map<Entity, Move>();
  private readonly layerStarts = new Map<Entity, readonly [number, number]>();
  /** For each body that has been carried in this step, the solid that did it. */
  private readonly carriers = new Map<Entity, Entity>();
  private readonly shoves: Shoves;
  private readonly rider = new Form();
  private readonly platform = new Form();
  private readonly sum = new Sum();

  constructor(bodies: Bodies) {
    this.bodies = bodies;
    this.shoves = new Shoves(bodies, this.carriers);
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
    this.findMoves();
    if (this.moves.size === 0) return false;
    this.carriers.clear();
    for (let i = 0; i < active.length; i++) {
      const move = this.moves.get(this.footingOf(active[i]));
      if (move) this.takeAlong(active[i], move);
    }
    this.shoves.all(active, [...this.moves.values()]);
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
      // To put back what a Velocity has moved across makes a conveyor, so that takes nothing along.
      const isBelt = byVelocity && dx !== 0 && !places.cornersOf(it) && !last.hasGlided(it);
      const changeX = last.sinceX(it, startX[it]);
      const sinceX = isBelt && Math.abs(changeX) < JUMP ? 0 : changeX;
      this.noteMove(it, false, sinceX, last.sinceY(it, startY[it]), dx, dy);
      last.note(it, x[it], y[it]);
    }
    for (const layer of navigator.solids.layers) {
      const start = this.layerStarts.get(layer.entity);
      if (!start) continue;
      const sinceX = last.sinceX(layer.entity, start[0]);
      const sinceY = last.sinceY(layer.entity, start[1]);
      this.noteMove(layer.entity, true, sinceX, sinceY, layer.x - start[0], layer.y - start[1]);
      last.note(layer.entity, layer.x, layer.y);
    }
  }

  /** Adds what was done to a solid since the last step, unless that was a jump, to its move within this one. */
  private noteMove(
    solid: Entity,
    isTiles: boolean,
    sinceX: number,
    sinceY: number,
    dx: number,
    dy: number,
  ): void {
    const { last } = this.bodies;
    if (!(sinceX || sinceY || dx || dy)) return;
    const jumped = Math.max(Math.abs(sinceX), Math.abs(sinceY)) >= JUMP && !last.hasGlided(solid);
    this.moves.set(solid, { solid, isTiles, dx: jumped ? dx : dx + sinceX, dy: jumped ? dy : dy + sinceY });
  }

  /** What a body stands on, or 0. Nothing remembers a ceiling, so for one that is upside down it looks for any that moves. */
  private footingOf(entity: Entity): Entity {
    const { bodies, rider } = this;
    const { world, body, places, navigator } = bodies;
    if (!bodies.standsUpsideDown(entity)) return (body.floor[entity] && world.deref(body.floor[entity])) || 0;
    places.form(entity, rider);
    let footing = 0;
    for (const { solid, dx, dy } of this.moves.values()) {
      const meet: Meet = (piece) => {
        if (piece.owner !== solid || piece.oneWay) return;
        const depth = this.sum.of(rider, piece).depth(rider.x - piece.x + dx, rider.y - piece.y + dy);
        if (Math.abs(depth) < 2 * GRAZE && outward.y > STEEP / 2) footing = solid;
      };
      navigator.solids.along(entity, dx, dy, 0, meet, 2 * GRAZE);
    }
    return footing;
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
      if (Math.abs(movedY) >= GRAZE) return;
      this.carriers.set(entity, solid);
      bodies.shift(entity, dx, dy, solid);
      return;
    }
    if (!this.shoves.isStoppedBy(entity, solid)) return;
    const sum = this.sum.of(places.form(entity, rider), places.form(solid, platform));
    const gap = -sum.depth(rider.x - platform.x + dx, rider.y - platform.y + dy);
    if (Math.abs(gap) >= 2 * GRAZE) return;
    this.carriers.set(entity, solid);
    bodies.shift(entity, dx - gap * outward.x, dy - gap * outward.y, solid);
  }
}
