import type { Entity, World } from '@tickwork/ecs-core';
import { cosine, sine } from '../math/angles.ts';
import { Placement } from '../nodes/placement.ts';
import { Hidden, ScreenSpace, Transform } from './components.ts';
import { type Blend, turnBetween } from './interpolation.ts';
import { pastTransforms } from './past-transforms.ts';

/** Works out placements through parents, for one frame at a time. Each parent is worked out once. */
export class Hierarchy {
  private readonly parents: Placement[] = [];
  private readonly frames: number[] = [];
  private readonly chain: Entity[] = [];
  private readonly result = new Placement();
  private frame = 0;
  private world!: World;
  private blend!: Blend;
  private camera!: Placement;
  private screen!: Placement;

  begin(world: World, blend: Blend, camera: Placement, screen: Placement): this {
    this.frame++;
    this.world = world;
    this.blend = blend;
    this.camera = camera;
    this.screen = screen;
    return this;
  }

  /** The result is reused. A hidden entity has an opacity of 0. */
  place(entity: Entity): Placement {
    const { world, chain, parents, frames } = this;
    let above = world.parent(entity);
    for (; above && frames[above] !== this.frame; above = world.parent(above)) chain.push(above);
    let at = above ? parents[above] : this.camera;
    for (let next = chain.pop(); next; next = chain.pop()) {
      parents[next] ??= new Placement();
      at = this.apply(next, parents[next].copy(at));
      frames[next] = this.frame;
    }
    return this.apply(entity, this.result.copy(at));
  }

  private apply(entity: Entity, at: Placement): Placement {
    const { world, screen } = this;
    if (world.has(entity, Hidden)) at.opacity = 0;
    if (!at.screen && world.has(entity, ScreenSpace)) {
      at.set(screen.a, screen.b, screen.c, screen.d, screen.e, screen.f).screen = true;
    }
    if (!world.has(entity, Transform)) return at;
    const now = world.store(Transform);
    const past = world.derived(pastTransforms);
    const { lag, jump } = this.blend;
    let x = now.x[entity];
    let y = now.y[entity];
    let rotation = now.rotation[entity];
    if (lag > 0 && Math.abs(x - past.x[entity]) + Math.abs(y - past.y[entity]) < jump) {
      x -= (x - past.x[entity]) * lag;
      y -= (y - past.y[entity]) * lag;
      rotation -= turnBetween(past.rotation[entity], rotation) * lag;
    }
    const cos = cosine(rotation);
    const sin = sine(rotation);
    const scaleX = now.scaleX[entity];
    const scaleY = now.scaleY[entity];
    at.z += now.z[entity];
    return at.prepend(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y);
  }
}
