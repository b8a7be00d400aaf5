import type { Entity, Store, World } from '@tickwork/ecs-core';
import { Body } from '../components.ts';
import type { Meet } from '../shapes/piece.ts';
import type { Places } from '../shapes/places.ts';
import { skinAt } from '../shapes/sweep.ts';
import { Hit, type Touch } from './hit.ts';
import type { Solids } from './solids.ts';

/** Moves a box among boxes, one axis at a time. */
export class AxisSlide {
  private readonly solids: Solids;
  private readonly places: Places;
  private readonly body: Store<typeof Body.schema>;
  // The slide under way.
  private readonly hit = new Hit();
  private mover: Entity = 0;
  private vertical = false;
  private direction = 1;
  private reach = 0;
  private aside = 0;

  constructor(world: World, places: Places, solids: Solids) {
    this.solids = solids;
    this.places = places;
    this.body = world.store(Body);
  }

  /** Goes as far as the first obstacle. */
  slide(mover: Entity, vertical: boolean, distance: number, ignored: Entity, touch?: Touch): void {
    if (distance === 0) return;
    const { hit } = this;
    hit.solid = 0;
    this.mover = mover;
    this.vertical = vertical;
    this.direction = distance > 0 ? 1 : -1;
    this.reach = Math.abs(distance);
    this.solids.along(mover, vertical ? 0 : distance, vertical ? distance : 0, ignored, this.meet);
    (vertical ? this.places.y : this.places.x)[mover] += this.reach * this.direction;
    if (!hit.solid) return;
    hit.normalX = vertical ? 0 : -this.direction;
    hit.normalY = vertical ? -this.direction : 0;
    touch?.(mover, hit, hit.normalX, hit.normalY);
  }

  private readonly meet: Meet = ({ owner, cell, left, top, right, bottom, oneWay }) => {
    const { vertical, direction, mover, places, hit } = this;
    if (oneWay && (!vertical || direction < 0 || this.body.dropThrough[mover])) return;
    const x = places.x[mover];
    const y = places.y[mover];
    const halfWidth = places.width[mover] / 2;
    const halfHeight = places.height[mover] / 2;
    const skin = skinAt(x, y);
    const toLeft = left - x - halfWidth;
    const toRight = x - halfWidth - right;
    const toTop = top - y - halfHeight;
    const toBottom = y - halfHeight - bottom;
    const aside = vertical ? Math.max(toLeft, toRight) : Math.max(toTop, toBottom);
    if (aside > -skin) return;
    const gap = vertical ? (direction > 0 ? toTop : toBottom) : direction > 0 ? toLeft : toRight;
    if (gap < -skin || gap > this.reach) return;
    // Of tiles that are met together, the one most squarely in the way is hit.
    if (gap === this.reach && owner === hit.solid && aside > this.aside) return;
    this.reach = gap;
    this.aside = aside;
    hit.solid = owner;
    hit.cell = cell;
  };
}
