import { derived, type Entity, type World } from '@tickwork/ecs-core';
import { readStore } from '@tickwork/ecs-core/inspect';
import { Hidden, rotate, ScreenSpace, Transform } from '@tickwork/render';

/** Where an entity is drawn, through all of its parents. Its own x axis runs along (a, b), and its y along (c, d). */
export class Pose {
  x = 0;
  y = 0;
  z = 0;
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  hidden = false;
  /** Whether it is in view coordinates. */
  screen = false;
  private readonly chain: Entity[] = [];

  /** Becomes the pose of an entity, or that of the world itself for none. */
  of(world: World, entity: Entity | undefined): this {
    const { chain } = this;
    for (let at = entity; at; at = world.parent(at)) chain.push(at);
    this.resetAxes();
    this.z = 0;
    this.hidden = this.screen = false;
    for (let next = chain.pop(); next; next = chain.pop()) this.descend(world, next);
    return this;
  }

  /** The x, in this pose's own axes, of a move in the world. Axes that a scale of 0 has flattened give 0. */
  localX(dx: number, dy: number): number {
    const area = this.a * this.d - this.b * this.c;
    return area ? (dx * this.d - dy * this.c) / area : 0;
  }

  localY(dx: number, dy: number): number {
    const area = this.a * this.d - this.b * this.c;
    return area ? (dy * this.a - dx * this.b) / area : 0;
  }

  private resetAxes(): void {
    this.x = this.y = this.b = this.c = 0;
    this.a = this.d = 1;
  }

  private descend(world: World, entity: Entity): void {
    this.hidden ||= world.has(entity, Hidden);
    if (!this.screen && world.has(entity, ScreenSpace)) {
      this.resetAxes();
      this.screen = true;
    }
    if (!world.has(entity, Transform)) return;
    const { x, y, z, rotation, scaleX, scaleY } = readStore(world, Transform);
    const { a, b, c, d } = this;
    const turn = rotation[entity] ? rotate(rotation[entity]) : undefined;
    const cos = turn ? turn[0][0] : 1;
    const sin = turn ? turn[1][0] : 0;
    this.x += a * x[entity] + c * y[entity];
    this.y += b * x[entity] + d * y[entity];
    this.z += z[entity];
    this.a = (a * cos + c * sin) * scaleX[entity];
    this.b = (b * cos + d * sin) * scaleX[entity];
    this.c = (c * cos - a * sin) * scaleY[entity];
    this.d = (d * cos - b * sin) * scaleY[entity];
  }
}

const scratchOf = /* @__PURE__ */ derived(() => new Pose());

/** An entity's pose, in an object that the next call reuses. */
export const poseOf = (world: World, entity: Entity | undefined): Pose =>
  world.derived(scratchOf).of(world, entity);

/** Where an entity is in the world, through all of its parents. */
export function positionOf(world: World, entity: Entity): [x: number, y: number] {
  // `get` still reads one that this tick has despawned, and explains any other that has no place.
  const own = world.has(entity, Transform) ? poseOf(world, entity) : world.get(entity, Transform);
  return [own.x, own.y];
}
