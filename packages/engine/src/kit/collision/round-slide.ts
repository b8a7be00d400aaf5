import type { Entity, Store, World } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Body, Collider } from './components.ts';
import { type Meet, type Solids, skinAt } from './solids.ts';
import { distanceFromBox, outward, sweep } from './sweep.ts';

/** How many surfaces one move can turn at. What is left of it after them is dropped. */
const MAX_TURNS = 4;
/** A surface whose normal is this near an axis, about 45°, is a floor or a wall. */
export const STEEP = 0.7;

/** Told of each surface that a move meets, with its normal. */
export type Touch = (mover: Entity, solid: Entity, normalX: number, normalY: number) => void;

/** Moves a body where it or a solid is a circle: straight to the first contact, then along that surface. */
export class RoundSlide {
  private readonly solids: Solids;
  private readonly at: Store<typeof Transform.schema>;
  private readonly collider: Store<typeof Collider.schema>;
  private readonly body: Store<typeof Body.schema>;
  // The move under way, and its first contact so far.
  private mover: Entity = 0;
  private dx = 0;
  private dy = 0;
  private hit: Entity = 0;
  private soonest = 1;
  private stop = 1;
  private normalX = 0;
  private normalY = 0;
  private roundSeen = false;

  constructor(world: World, solids: Solids) {
    this.solids = solids;
    this.at = world.store(Transform);
    this.collider = world.store(Collider);
    this.body = world.store(Body);
  }

  /** Whether a move involves a circle. */
  suits(mover: Entity, dx: number, dy: number): boolean {
    this.roundSeen = this.collider.radius[mover] > 0;
    if (!this.roundSeen && this.solids.anyRound) this.solids.along(mover, dx, dy, 0, this.noteRound);
    return this.roundSeen;
  }

  slide(mover: Entity, dx: number, dy: number, ignored: Entity, touch?: Touch): void {
    this.mover = mover;
    this.dx = dx;
    this.dy = dy;
    for (let turn = 0; turn < MAX_TURNS && (this.dx || this.dy); turn++) {
      this.hit = 0;
      this.soonest = this.stop = 1;
      if (this.solids.any) this.solids.along(mover, this.dx, this.dy, ignored, this.meet);
      const { hit, stop, normalX, normalY } = this;
      this.at.x[mover] += this.dx * stop;
      this.at.y[mover] += this.dy * stop;
      if (!hit) return;
      touch?.(mover, hit, normalX, normalY);
      const into = this.dx * normalX + this.dy * normalY;
      this.dx = (this.dx - into * normalX) * (1 - stop);
      this.dy = (this.dy - into * normalY) * (1 - stop);
    }
  }

  private readonly noteRound: Meet = (_owner, _left, _top, _right, _bottom, _oneWay, round) => {
    this.roundSeen ||= round;
  };

  // The two shapes add up to a box with round corners, which the mover's centre must stay out of. A contact
  // counts once it is a skin deep, so that the corners at a seam never do, and the mover stops where it began.
  private readonly meet: Meet = (owner, left, top, right, bottom, oneWay, round) => {
    const { mover, dx, dy, collider, at } = this;
    if (oneWay && (dy <= 0 || this.body.dropThrough[mover])) return;
    const x = at.x[mover] - (left + right) / 2;
    const y = at.y[mover] - (top + bottom) / 2;
    const own = collider.radius[mover];
    const radius = own + (round ? (right - left) / 2 : 0);
    const halfWidth = ((own ? 0 : collider.width[mover]) + (round ? 0 : right - left)) / 2;
    const halfHeight = ((own ? 0 : collider.height[mover]) + (round ? 0 : bottom - top)) / 2;
    const skin = skinAt(at.x[mover], at.y[mover]);
    const inset = radius > skin ? 0 : skin;
    const time = sweep(x, y, dx, dy, halfWidth - inset, halfHeight - inset, radius + inset - skin);
    if (time >= this.soonest) return;
    const depth = radius - distanceFromBox(x + dx * time, y + dy * time, halfWidth, halfHeight);
    // A body that starts well inside a solid is free to leave it, and one that goes along a surface to go on.
    if (depth > 4 * skin + radius / 2 || dx * outward.x + dy * outward.y > -1e-9) return;
    if (oneWay && (outward.y > -STEEP || depth > 2 * skin)) return;
    this.hit = owner;
    this.soonest = time;
    this.stop = Math.min(time, sweep(x, y, dx, dy, halfWidth, halfHeight, radius));
    this.normalX = outward.x;
    this.normalY = outward.y;
  };
}
