import type { Entity, Store, World } from '@tickwork/ecs-core';
import { Body } from '../components.ts';
import { Form } from '../shapes/form.ts';
import type { Meet } from '../shapes/piece.ts';
import type { Places } from '../shapes/places.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, STEEP, skinAt } from '../shapes/sweep.ts';
import { Hit, type Touch } from './hit.ts';
import type { Solids } from './solids.ts';

/** How many surfaces one move can turn at. What is left of it after them is dropped. */
export const MAX_TURNS = 4;
/** A one-way polygon stops a body at any side that faces up by this much. */
export const UPWARD = 0.1;

/** Moves a body of any shape among any others: straight to the first contact, then along that surface. */
export class FreeSlide {
  /** The first contact of the last cast, the share of the move before it, and how deep in it that leaves the body. */
  readonly hit = new Hit();
  stop = 1;
  sunk = 0;
  private readonly solids: Solids;
  private readonly places: Places;
  private readonly body: Store<typeof Body.schema>;
  private readonly form = new Form();
  private readonly sum = new Sum();
  // The cast under way.
  private mover: Entity = 0;
  private dx = 0;
  private dy = 0;
  private soonest = 1;

  constructor(world: World, places: Places, solids: Solids) {
    this.solids = solids;
    this.places = places;
    this.body = world.store(Body);
  }

  /** Whether a straight move would meet something. */
  cast(mover: Entity, dx: number, dy: number, ignored: Entity): boolean {
    this.mover = mover;
    this.dx = dx;
    this.dy = dy;
    this.hit.solid = this.sunk = 0;
    this.soonest = this.stop = 1;
    this.places.form(mover, this.form);
    this.solids.along(mover, dx, dy, ignored, this.meet);
    return this.hit.solid > 0;
  }

  /** Makes the move of the last cast, as far as it got. */
  go(): void {
    const { places, mover, hit, stop, sunk } = this;
    places.x[mover] += this.dx * stop + hit.normalX * sunk;
    places.y[mover] += this.dy * stop + hit.normalY * sunk;
  }

  slide(mover: Entity, dx: number, dy: number, ignored: Entity, touch?: Touch): void {
    const { hit } = this;
    let restX = dx;
    let restY = dy;
    for (let turn = 0; turn < MAX_TURNS && (restX || restY); turn++) {
      const met = this.cast(mover, restX, restY, ignored);
      this.go();
      if (!met) return;
      touch?.(mover, hit, hit.normalX, hit.normalY);
      const into = restX * hit.normalX + restY * hit.normalY;
      restX = (restX - into * hit.normalX) * (1 - this.stop);
      restY = (restY - into * hit.normalY) * (1 - this.stop);
    }
  }

  // A contact counts once it is a skin deep, so that the corners at a seam never do, and the mover stops where it began.
  private readonly meet: Meet = (piece) => {
    const { dx, dy, form, hit } = this;
    const { oneWay, corners } = piece;
    if (oneWay && ((dy <= 0 && !corners) || this.body.dropThrough[this.mover])) return;
    const x = form.x - piece.x;
    const y = form.y - piece.y;
    const sum = this.sum.of(form, piece);
    const skin = skinAt(form.x, form.y);
    const time = sum.sweep(x, y, dx, dy, skin);
    if (time >= this.soonest) return;
    const depth = sum.depth(x + dx * time, y + dy * time);
    const { x: normalX, y: normalY } = outward;
    // A body that starts well inside a solid is free to leave it, and one that goes along a surface to go on.
    if (depth > 4 * skin + sum.radius / 2 || dx * normalX + dy * normalY > -1e-9) return;
    if (oneWay && (normalY > -(corners ? UPWARD : STEEP) || depth > 2 * skin)) return;
    this.soonest = time;
    this.stop = Math.min(time, sum.sweep(x, y, dx, dy));
    // Rounding along a slanted face would otherwise add up, until the body caught on the next seam.
    const slanted = (corners ?? form.corners) && this.stop === 0;
    this.sunk = slanted ? Math.max(depth + (dx * normalX + dy * normalY) * time, 0) : 0;
    hit.solid = piece.owner;
    hit.cell = piece.cell;
    hit.normalX = normalX;
    hit.normalY = normalY;
  };
}
