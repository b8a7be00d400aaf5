import { type Entity, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused } from '../scenes.ts';
import type { Bodies } from './bodies/bodies.ts';
import { energyOf, holdEnergy } from './bodies/energy.ts';
import { Collider } from './components.ts';
import { Grid } from './grid.ts';
import { Form } from './shapes/form.ts';
import { Sum } from './shapes/sum.ts';
import { SPAN } from './touching.ts';

/** Finds the colliders that have overlapped at any moment of a step. */
export class Overlaps {
  /** The bounds of each collider's whole move, by its index in `colliders`. */
  readonly grid = new Grid();
  colliders: readonly Entity[] = [];
  /** By entity: 1 for a body that pushes others. */
  pushes = new Uint8Array(0);
  private indexes = new Int32Array(0);
  /** The keys of the pairs, and a body of each pair that push each other. */
  pairs: number[] = [];
  pushers: Entity[] = [];
  /** For bodies fast enough to pass through each other: the share of the move at which they had just met. */
  private readonly stops = new Map<Entity, number>();
  private readonly bodies: Bodies;
  private readonly first = new Form();
  private readonly second = new Form();
  private readonly sum = new Sum();

  constructor(bodies: Bodies) {
    this.bodies = bodies;
  }

  find(active: readonly Entity[]): void {
    const { bodies, grid } = this;
    const { x, y, width, height, startX, startY } = bodies.places;
    const colliders = bodies.world.query(Transform, Collider, without(Paused));
    this.colliders = colliders;
    if (this.pushes.length !== x.length) {
      this.pushes = new Uint8Array(x.length);
      this.indexes = new Int32Array(x.length);
    }
    this.pushes.fill(0);
    grid.reset(colliders.length);
    for (let i = 0; i < colliders.length; i++) {
      const it = colliders[i];
      this.indexes[it] = i;
      grid.place(i, x[it], y[it], width[it] / 2, height[it] / 2, startX[it] - x[it], startY[it] - y[it]);
    }
    for (let i = 0; i < active.length; i++) this.pushes[active[i]] = Number(bodies.body.mass[active[i]] > 0);
    grid.sort();
    this.pairs = [];
    this.pushers = [];
    this.stops.clear();
    grid.pairs(this.test);
    for (const [it, time] of this.stops) this.rewind(it, 1 - time);
  }

  /** How far a collider has been moved out of the bounds that the grid has for it. */
  beyondBounds(entity: Entity): number {
    const { x, y, width, height } = this.bodies.places;
    const { bounds } = this.grid;
    const i = this.indexes[entity] * 4;
    const across = Math.max(bounds[i] - x[entity], x[entity] - bounds[i + 2]) + width[entity] / 2;
    const down = Math.max(bounds[i + 1] - y[entity], y[entity] - bounds[i + 3]) + height[entity] / 2;
    return Math.max(across, down, 0);
  }

  /** Whether two colliders' layers, and spaces, let them meet. */
  mayMeet(a: Entity, b: Entity): boolean {
    const { collider, screen } = this.bodies.places;
    const { mask, layer } = collider;
    return ((mask[a] & layer[b]) | (mask[b] & layer[a])) !== 0 && screen[a] === screen[b];
  }

  /** Takes back a share of a body's move, and of the speed that it gained on the way. */
  private rewind(entity: Entity, share: number): void {
    const { bodies } = this;
    const { x, y, startX, startY } = bodies.places;
    const energy = energyOf(bodies, entity);
    bodies.shift(entity, (startX[entity] - x[entity]) * share, (startY[entity] - y[entity]) * share);
    if (!bodies.body.grounded[entity]) {
      bodies.velocity.x[entity] -= bodies.pull(entity, share, 0);
      bodies.velocity.y[entity] -= bodies.pull(entity, 0, share);
    }
    // That is too little, or the wrong way, for one that has bounced since.
    if (bodies.body.bounce[entity] > 0) holdEnergy(bodies, [entity], energy);
  }

  private readonly test = (i: number, j: number): void => {
    const a = this.colliders[i];
    const b = this.colliders[j];
    if (!this.mayMeet(a, b)) return;
    const { places } = this.bodies;
    const { x, y, startX, startY } = places;
    const fromX = startX[a] - startX[b];
    const fromY = startY[a] - startY[b];
    const dx = x[a] - x[b] - fromX;
    const dy = y[a] - y[b] - fromY;
    const sum = this.sum.of(places.form(a, this.first), places.form(b, this.second));
    const time = sum.sweep(fromX, fromY, dx, dy);
    if (time > 1) return;
    this.pairs.push(a * SPAN + b);
    if (!this.pushes[a] || !this.pushes[b]) return;
    this.pushers.push(a);
    const travel = Math.abs(dx) + Math.abs(dy);
    const { thickness } = sum;
    if (time === 0 || travel * (1 - time) < thickness / 2) return;
    for (const it of [a, b])
      this.stops.set(it, Math.min(this.stops.get(it) ?? 1, time + thickness / 8 / travel));
  };
}
