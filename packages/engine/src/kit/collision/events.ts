import { type AnyComponent, type Entity, event, type World } from '@tickwork/ecs-core';

/** Two entities that meet. */
type Pair = readonly [Entity, Entity];

/** Two colliders have begun to touch, at any moment of the tick. The lower entity is first. */
export const CollisionEnter = /* @__PURE__ */ event<Pair>('CollisionEnter');
/** Two colliders still touch. */
export const CollisionStay = /* @__PURE__ */ event<Pair>('CollisionStay');
/** Two colliders have parted, or one is gone. */
export const CollisionExit = /* @__PURE__ */ event<Pair>('CollisionExit');

/** A body has landed on, run into or bounced off a solid. One that stays against it is not reported again. */
export const SolidHit = /* @__PURE__ */ event<{
  /** What moved. */
  readonly body: Entity;
  /** What stopped it. */
  readonly solid: Entity;
  /** The index of the tile among the cells of SolidTiles, or −1. */
  readonly cell: number;
  /** The way that the surface faces. */
  readonly normalX: number;
  readonly normalY: number;
  /** How fast the body came at the surface, in units a second. */
  readonly speed: number;
}>('SolidHit');

/** Carries each body that has just been left without room. */
export const Crushed = /* @__PURE__ */ event<Entity>('Crushed');

/** The pairs that have begun to touch, as `[one with first, one with second]`. It skips any despawned on the way. */
export function* collisions(
  world: World,
  first: AnyComponent,
  second: AnyComponent,
  type = CollisionEnter,
): Generator<Pair> {
  for (const [a, b] of world.read(type)) {
    if (world.has(a, first) && world.has(b, second)) yield [a, b];
    else if (world.has(b, first) && world.has(a, second)) yield [b, a];
  }
}
