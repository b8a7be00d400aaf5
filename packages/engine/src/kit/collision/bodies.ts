import { derived, type Entity, type Ref, type Store, type World } from '@tickwork/ecs-core';
import { AxisSlide } from './axis-slide.ts';
import { Body, Velocity } from './components.ts';
import { RoundSlide, STEEP, type Touch } from './round-slide.ts';
import { Solids } from './solids.ts';

/** Moves a world's bodies, never into a solid. */
class Bodies {
  readonly solids: Solids;
  private readonly world: World;
  private readonly axis: AxisSlide;
  private readonly round: RoundSlide;
  private readonly body: Store<typeof Body.schema>;
  private readonly velocity: Store<typeof Velocity.schema>;

  constructor(world: World) {
    this.world = world;
    this.solids = new Solids(world);
    this.axis = new AxisSlide(world, this.solids);
    this.round = new RoundSlide(world, this.solids);
    this.body = world.store(Body);
    this.velocity = world.store(Velocity);
  }

  /** Moves one by its velocity, which turns at what it meets. */
  advance(entity: Entity, seconds: number): void {
    const { body, velocity } = this;
    body.wall[entity] = body.grounded[entity] = 0;
    body.floor[entity] = 0 as Ref;
    this.shift(entity, velocity.x[entity] * seconds, velocity.y[entity] * seconds, 0, this.rebound);
  }

  shift(entity: Entity, dx: number, dy: number, ignored: Entity = 0, touch?: Touch): void {
    if (this.round.suits(entity, dx, dy)) {
      this.round.slide(entity, dx, dy, ignored, touch);
      return;
    }
    const beside = this.axis.slide(entity, false, dx, ignored);
    if (beside) touch?.(entity, beside, -Math.sign(dx), 0);
    const aboveOrBelow = this.axis.slide(entity, true, dy, ignored);
    if (aboveOrBelow) touch?.(entity, aboveOrBelow, 0, -Math.sign(dy));
  }

  private readonly rebound: Touch = (entity, solid, normalX, normalY) => {
    const { body, velocity } = this;
    const into = Math.min(velocity.x[entity] * normalX + velocity.y[entity] * normalY, 0);
    velocity.x[entity] -= into * (1 + body.bounce[entity]) * normalX;
    velocity.y[entity] -= into * (1 + body.bounce[entity]) * normalY;
    if (Math.abs(normalX) > STEEP) body.wall[entity] = -Math.sign(normalX);
    if (normalY > -STEEP) return;
    body.grounded[entity] = 1;
    body.floor[entity] = this.world.ref(solid);
  };
}

export const bodiesOf = /* @__PURE__ */ derived((world) => new Bodies(world));
