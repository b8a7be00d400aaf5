import type { Entity, Store, World } from '@tickwork/ecs-core';
import { Body } from '../components.ts';
import { Form } from '../shapes/form.ts';
import type { Meet } from '../shapes/piece.ts';
import type { Places } from '../shapes/places.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, STEEP, skinAt } from '../shapes/sweep.ts';
import { AxisSlide } from './axis-slide.ts';
import { Escape, SUNK } from './escape.ts';
import { FreeSlide } from './free-slide.ts';
import type { Touch } from './hit.ts';
import { Solids } from './solids.ts';
import { Walk } from './walk.ts';

/** How a body treats slopes: it slides on them, it walks on those that it meets, or it also follows them down. */
export type Gait = 'sliding' | 'walking' | 'afoot';

/** Moves bodies, never into a solid, each time by the simplest means that suits what is near. */
export class Navigator {
  readonly solids: Solids;
  readonly escape: Escape;
  /** What the last survey found: anything, a circle, a polygon, and bounds that the body's are well inside. */
  anyNear = false;
  maybeSunk = false;
  private roundNear = false;
  private polygonNear = false;
  /** In the move under way, a surface is a floor if it pushes up by this much. */
  level = STEEP;
  gravityY = 0;
  private mover: Entity = 0;
  private readonly places: Places;
  private readonly body: Store<typeof Body.schema>;
  private readonly axis: AxisSlide;
  private readonly free: FreeSlide;
  private readonly walk: Walk;
  private readonly form = new Form();
  private readonly sum = new Sum();

  constructor(world: World, places: Places) {
    this.places = places;
    this.body = world.store(Body);
    this.solids = new Solids(world, places);
    this.escape = new Escape(places, this.solids);
    this.axis = new AxisSlide(world, places, this.solids);
    this.free = new FreeSlide(world, places, this.solids);
    this.walk = new Walk(places, this.free);
  }

  /** Looks at what is near a move. `travel` needs it done first. */
  survey(mover: Entity, dx: number, dy: number, gait: Gait, extra = 0): void {
    const { solids } = this;
    this.mover = mover;
    this.anyNear = this.maybeSunk = this.roundNear = this.polygonNear = false;
    if (!solids.any) return;
    const margin = solids.anyPolygon && gait !== 'sliding' ? this.prepareWalk(mover, dx) : 0;
    solids.along(mover, dx, dy, 0, this.note, margin + extra);
  }

  travel(mover: Entity, dx: number, dy: number, gait: Gait, ignored: Entity, touch?: Touch): void {
    const { places } = this;
    this.level = STEEP;
    if (!this.anyNear) {
      places.x[mover] += dx;
      places.y[mover] += dy;
    } else if (this.polygonNear && gait !== 'sliding') {
      this.level = this.walk.level;
      this.walk.move(mover, dx, dy, ignored, gait === 'afoot', touch);
    } else if (this.polygonNear || this.roundNear || !places.isBox(mover))
      this.free.slide(mover, dx, dy, ignored, touch);
    else {
      this.axis.slide(mover, false, dx, ignored, touch);
      this.axis.slide(mover, true, dy, ignored, touch);
    }
  }

  /** Lifts a body that is up to `most` deep in a one-way solid, of `owner` or any, unless it has other footing. */
  riseFromOneWay(mover: Entity, most: number, owner?: Entity): void {
    const { places, form } = this;
    const skin = skinAt(places.x[mover], places.y[mover]);
    let rise = 0;
    places.form(mover, form);
    this.solids.along(mover, 0, 0, 0, (piece) => {
      if (!piece.oneWay || (owner && piece.owner !== owner)) return;
      const sum = this.sum.of(form, piece);
      const x = form.x - piece.x;
      const y = form.y - piece.y;
      if (sum.depth(x, y) <= skin) return;
      const above = most + skin;
      const depth = above * (1 - sum.sweep(x, y - above, 0, above));
      sum.depth(x, y - depth);
      if (depth <= most && outward.y <= -STEEP / 2) rise = Math.max(rise, depth);
    });
    if (rise === 0 || this.free.cast(mover, 0, 4 * skin, 0)) return;
    this.free.slide(mover, 0, -rise, 0);
  }

  private prepareWalk(mover: Entity, dx: number): number {
    const { maxSlope, gravityScale } = this.body;
    return this.walk.prepare(mover, maxSlope[mover], Math.sign(this.gravityY * gravityScale[mover]), dx);
  }

  private readonly note: Meet = ({ left, top, right, bottom, radius, corners }) => {
    const { places, mover } = this;
    const x = places.x[mover];
    const y = places.y[mover];
    const across = Math.min(right - x, x - left) + places.width[mover] / 2;
    const down = Math.min(bottom - y, y - top) + places.height[mover] / 2;
    this.anyNear = true;
    this.maybeSunk ||= Math.min(across, down) > skinAt(x, y) * SUNK;
    this.roundNear ||= radius > 0;
    this.polygonNear ||= corners !== undefined;
  };
}
