import type { Entity } from '@tickwork/ecs-core';
import { Body } from '../components.ts';
import type { Bodies } from './bodies.ts';

/** A body that is further than this above another doesn't stand on it. */
const FOOTING = 0.1;

/**
 * What a rider must add to its own move. Its velocity may be its own walk, or a push that the body under it got too. So
 * the two add up only where they are opposed, and otherwise the longer counts.
 */
const topUp = (own: number, under: number): number =>
  own * under <= 0 ? under : Math.abs(under) > Math.abs(own) ? under - own : 0;

/** Lets bodies carry the bodies that stand on them, from the bottom up. */
export class Riders {
  /** By entity: where each body was once the solids had moved it, and before it moved itself. */
  fromX = new Float32Array(0);
  fromY = new Float32Array(0);
  private readonly bodies: Bodies;

  constructor(bodies: Bodies) {
    this.bodies = bodies;
  }

  /** Passes on what moving solids have done to the bodies underneath. */
  followPlatforms(active: readonly Entity[]): void {
    const { x, y, startX, startY } = this.bodies.places;
    for (const rider of this.bottomUp(active)) {
      const under = this.carrierOf(rider);
      const dx = topUp(x[rider] - startX[rider], x[under] - startX[under]);
      const dy = topUp(y[rider] - startY[rider], y[under] - startY[under]);
      const lifted = this.bodies.last.sinceY(rider, startY[rider]) < -FOOTING;
      if ((dx || dy) && !lifted) this.bodies.shift(rider, dx, dy);
    }
  }

  /** Call between the moves of solids and those of bodies. */
  mark(active: readonly Entity[]): void {
    const { x, y } = this.bodies.places;
    if (this.fromX.length !== x.length) {
      this.fromX = new Float32Array(x.length);
      this.fromY = new Float32Array(x.length);
    }
    const end = (active.at(-1) ?? -1) + 1;
    this.fromX.set(x.subarray(0, end));
    this.fromY.set(y.subarray(0, end));
  }

  /** Passes on what the bodies underneath have done sideways since `mark`, and returns the riders that it moved. */
  followBodies(standing: readonly Entity[]): Entity[] {
    const { x, radius } = this.bodies.places;
    const { fromX } = this;
    // What is round turns under a rider, and doesn't take it along.
    const moveOf = (under: Entity): number => (under && !radius[under] ? x[under] - fromX[under] : 0);
    return this.bottomUp([...new Set(standing)]).filter((rider) => {
      const dx = topUp(x[rider] - fromX[rider], moveOf(this.carrierOf(rider)));
      if (dx) this.bodies.shift(rider, dx, 0);
      return dx !== 0;
    });
  }

  /** The body that one stands on, or 0. */
  private carrierOf(rider: Entity): Entity {
    const { world, body } = this.bodies;
    const floor = body.floor[rider] && world.deref(body.floor[rider]);
    return floor && world.has(floor, Body) ? floor : 0;
  }

  private bottomUp(entities: readonly Entity[]): Entity[] {
    const { startY } = this.bodies.places;
    return entities.filter((it) => this.carrierOf(it)).sort((a, b) => startY[b] - startY[a]);
  }
}
