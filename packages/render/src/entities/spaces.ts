import type { Entity, Store } from '@tickwork/ecs-core';
import { cosine, sine } from '../math/angles.ts';
import type { Placement } from '../nodes/placement.ts';
import { SCREEN } from '../queue/queue.ts';
import type { Transform } from './components.ts';
import { type Blend, turnBetween } from './interpolation.ts';
import type { PastTransforms } from './past-transforms.ts';
import { RAISED, SCALED, type Traits, TURNED } from './traits.ts';

/**
 * A space is what an entity's Transform is relative to: eight numbers, known by the index of the first. They are a
 * placement's `a` to `f`, its depth, and `SCREEN` or 0. The hidden space is all NaN, so it is never in view.
 */
export const SPACE = 8;
export const CAMERA_SPACE = 0;
const SCREEN_SPACE = SPACE;
export const HIDDEN_SPACE = 2 * SPACE;
const FIRST_OWN_SPACE = 3 * SPACE;
/** Above any space. An index that is masked with it has a known range, which spares its uses some checks. */
export const SPACE_INDEX = 0xfffffff;

/** Where entities are, between two ticks. */
export interface Poses {
  readonly transform: Store<typeof Transform.schema>;
  readonly past: PastTransforms;
  readonly traits: Traits;
  readonly blend: Blend;
}

/** One frame's spaces. They are asked for first, and then worked out in one loop, which calls nothing. */
export class Spaces {
  numbers = new Float64Array(64 * SPACE).fill(Number.NaN, HIDDEN_SPACE, HIDDEN_SPACE + SPACE);
  /** For each space, an eighth as far along: the one that it lies in, and the entity that it is made by. */
  private outers = new Int32Array(64);
  private makers = new Int32Array(64);
  private used = 0;
  private known = 0;
  private readonly poses: Poses;

  constructor(poses: Poses) {
    this.poses = poses;
  }

  begin(camera: Placement, screen: Placement): void {
    this.write(CAMERA_SPACE, camera, 0);
    this.write(SCREEN_SPACE, screen, SCREEN);
    this.used = this.known = FIRST_OWN_SPACE;
  }

  /** A new space: an entity's Transform within `outer`, or for entity 0 a copy. Its numbers wait for `workOut`. */
  within(outer: number, entity: Entity): number {
    const space = this.used;
    if (space === this.numbers.length) this.grow();
    this.outers[space >> 3] = outer;
    this.makers[space >> 3] = entity;
    this.used += SPACE;
    return space;
  }

  /** The same for a stretch of entities, one space after the other. Returns the first. */
  withinEach(outerOf: Int32Array, entities: readonly Entity[], start: number, end: number): number {
    const first = this.used;
    this.used += (end - start) * SPACE;
    while (this.used > this.numbers.length) this.grow();
    const { outers, makers } = this;
    for (let i = start, at = first >> 3; i < end; i++, at++) {
      outers[at] = outerOf[entities[i]];
      makers[at] = entities[i];
    }
    return first;
  }

  /** Makes way for others, from this space on. */
  dropFrom(space: number): void {
    this.used = this.known = space;
  }

  /** The screen's space, at the depth of `outer`. */
  onScreen(outer: number): number {
    if (outer === CAMERA_SPACE) return SCREEN_SPACE;
    this.workOut();
    if (this.numbers[outer + 7] > 0) return outer;
    const space = this.within(SCREEN_SPACE, 0);
    this.workOut();
    this.numbers[space + 6] = this.numbers[outer + 6];
    return space;
  }

  workOut(): void {
    const { numbers, outers, makers, used } = this;
    const { transform, past, traits, blend } = this.poses;
    const { x: xs, y: ys } = transform;
    const { x: pastX, y: pastY } = past;
    const { own: ownTraits, lent: lentTraits } = traits;
    const { lag, jump } = blend;
    for (let space = this.known; space < used; space += SPACE) {
      const to = space & SPACE_INDEX;
      const outer = outers[to >> 3] & SPACE_INDEX;
      const entity = makers[to >> 3];
      const own = entity && ownTraits[entity] | lentTraits;
      let x = xs[entity];
      let y = ys[entity];
      if (entity === 0) x = y = 0;
      let rotation = own & TURNED ? transform.rotation[entity] : 0;
      const dx = x - pastX[entity];
      const dy = y - pastY[entity];
      if (lag > 0 && Math.abs(dx) < jump - Math.abs(dy)) {
        x -= dx * lag;
        y -= dy * lag;
        if (own & TURNED && past.rotation[entity] !== rotation)
          rotation -= turnBetween(past.rotation[entity], rotation) * lag;
      }
      const cos = rotation === 0 ? 1 : cosine(rotation);
      const sin = rotation === 0 ? 0 : sine(rotation);
      const scaleX = own & SCALED ? transform.scaleX[entity] : 1;
      const scaleY = own & SCALED ? transform.scaleY[entity] : 1;
      const a = numbers[outer];
      const b = numbers[outer + 1];
      const c = numbers[outer + 2];
      const d = numbers[outer + 3];
      numbers[to] = (a * cos + c * sin) * scaleX;
      numbers[to + 1] = (b * cos + d * sin) * scaleX;
      numbers[to + 2] = (c * cos - a * sin) * scaleY;
      numbers[to + 3] = (d * cos - b * sin) * scaleY;
      numbers[to + 4] = a * x + c * y + numbers[outer + 4];
      numbers[to + 5] = b * x + d * y + numbers[outer + 5];
      numbers[to + 6] = numbers[outer + 6] + (own & RAISED ? transform.z[entity] : 0);
      numbers[to + 7] = numbers[outer + 7];
    }
    this.known = used;
  }

  private write(space: number, { a, b, c, d, e, f }: Placement, layer: number): void {
    const { numbers } = this;
    numbers[space] = a;
    numbers[space + 1] = b;
    numbers[space + 2] = c;
    numbers[space + 3] = d;
    numbers[space + 4] = e;
    numbers[space + 5] = f;
    numbers[space + 7] = layer;
  }

  private grow(): void {
    const { numbers, outers, makers } = this;
    this.numbers = new Float64Array(numbers.length * 2);
    this.outers = new Int32Array(outers.length * 2);
    this.makers = new Int32Array(makers.length * 2);
    this.numbers.set(numbers);
    this.outers.set(outers);
    this.makers.set(makers);
  }
}
