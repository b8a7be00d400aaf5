import type { Entity, Store, World } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Body, Collider } from './components.ts';
import { type Meet, type Solids, skinAt } from './solids.ts';

/** Moves a box among boxes, one axis at a time. */
export class AxisSlide {
  private readonly solids: Solids;
  private readonly at: Store<typeof Transform.schema>;
  private readonly collider: Store<typeof Collider.schema>;
  private readonly body: Store<typeof Body.schema>;
  // The slide under way.
  private hit: Entity = 0;
  private mover: Entity = 0;
  private vertical = false;
  private direction = 1;
  private reach = 0;

  constructor(world: World, solids: Solids) {
    this.solids = solids;
    this.at = world.store(Transform);
    this.collider = world.store(Collider);
    this.body = world.store(Body);
  }

  /** Goes as far as the first obstacle, and returns it, or 0. */
  slide(mover: Entity, vertical: boolean, distance: number, ignored: Entity = 0): Entity {
    if (distance === 0) return 0;
    this.hit = 0;
    this.mover = mover;
    this.vertical = vertical;
    this.direction = distance > 0 ? 1 : -1;
    this.reach = Math.abs(distance);
    if (this.solids.any)
      this.solids.along(mover, vertical ? 0 : distance, vertical ? distance : 0, ignored, this.meet);
    (vertical ? this.at.y : this.at.x)[mover] += this.reach * this.direction;
    return this.hit;
  }

  private readonly meet: Meet = (owner, left, top, right, bottom, oneWay) => {
    const { vertical, direction, mover } = this;
    if (oneWay && (!vertical || direction < 0 || this.body.dropThrough[mover])) return;
    const x = this.at.x[mover];
    const y = this.at.y[mover];
    const halfWidth = this.collider.width[mover] / 2;
    const halfHeight = this.collider.height[mover] / 2;
    const skin = skinAt(x, y);
    const toLeft = left - x - halfWidth;
    const toRight = x - halfWidth - right;
    const toTop = top - y - halfHeight;
    const toBottom = y - halfHeight - bottom;
    if ((vertical ? Math.max(toLeft, toRight) : Math.max(toTop, toBottom)) > -skin) return;
    const gap = vertical ? (direction > 0 ? toTop : toBottom) : direction > 0 ? toLeft : toRight;
    if (gap < -skin || gap > this.reach) return;
    this.reach = gap;
    this.hit = owner;
  };
}
