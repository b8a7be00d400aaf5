import { ChildOf, type Entity, type Store, type World } from '@tickwork/ecs-core';
import { queryIds, readStore } from '@tickwork/ecs-core/inspect';
import { cosine, sine } from '../math/angles.ts';
import { Placement } from '../nodes/placement.ts';
import { SCREEN } from '../queue/queue.ts';
import { Hidden, ScreenSpace, Transform } from './components.ts';
import { type Blend, turnBetween } from './interpolation.ts';
import { type PastTransforms, pastTransforms } from './past-transforms.ts';
import { RAISED, SCALED, type Traits, TURNED, traitsOf } from './traits.ts';

/**
 * A space is what an entity's Transform is relative to: eight numbers in `spaces`, known by the index of the first.
 * They are a placement's `a` to `f`, its depth, and `SCREEN` or 0. The hidden space is all NaN, so it is never in view.
 */
const SPACE = 8;
export const CAMERA_SPACE = 0;
const SCREEN_SPACE = SPACE;
const HIDDEN_SPACE = 2 * SPACE;
const SCRATCH_SPACE = 3 * SPACE;

/** Bit `i` of an entity's marks says that it has component `i`. */
const MARKED = [ChildOf, Hidden, ScreenSpace];
const IS_CHILD = 1;
const IS_HIDDEN = 2;
const IS_ON_SCREEN = 4;

/** Works out, for one frame at a time, the space that each entity lies in. Each parent is worked out once. */
export class Hierarchy {
  spaces = new Float64Array(64 * SPACE);
  /** By entity. Those without a mark stay in the camera's space, and cost nothing here. */
  spaceOf = new Int32Array(0);
  transform!: Store<typeof Transform.schema>;
  past!: PastTransforms;
  traits!: Traits;
  blend!: Blend;
  /** By entity. Only one with a mark can lie in another space than the camera's. */
  marks = new Uint8Array(0);
  /** The entities of each marked component. A query's list is replaced when it changes, so these tell when to mark anew. */
  private marked: Uint32Array[] = [];
  /** By entity, in a world with families: whether it has a Transform. A parent need not. */
  private transformed = new Uint8Array(0);
  private withTransform: readonly Entity[] = [];
  /** By parent: the space that it makes for its children, or 0 until that is known. */
  private inner = new Int32Array(0);
  private lastParent = 0;
  private used = 0;
  private world!: World;
  private parents!: Uint32Array;
  private readonly chain: Entity[] = [];
  private readonly result = new Placement();

  begin(world: World, blend: Blend, camera: Placement, screen: Placement): this {
    this.world = world;
    this.blend = blend;
    this.transform = readStore(world, Transform);
    this.past = pastTransforms(world);
    this.traits = traitsOf(world);
    this.parents = world.store(ChildOf).parent;
    this.spaces.set([camera.a, camera.b, camera.c, camera.d, camera.e, camera.f, 0, 0], CAMERA_SPACE);
    this.spaces.set([screen.a, screen.b, screen.c, screen.d, screen.e, screen.f, 0, SCREEN], SCREEN_SPACE);
    this.spaces.fill(Number.NaN, HIDDEN_SPACE, HIDDEN_SPACE + SPACE);
    this.used = SCRATCH_SPACE + SPACE;
    this.inner.fill(0, 0, this.lastParent + 1);
    this.lastParent = 0;
    this.mark(MARKED.map((component) => queryIds(world, component)));
    if (this.marked[0].length > 0) this.markTransforms(world.query(Transform));
    for (const entities of this.marked) this.locate(entities);
    return this;
  }

  hides(entity: Entity): boolean {
    return this.spaceOf[entity] === HIDDEN_SPACE;
  }

  /** The result is reused. A hidden entity has an opacity of 0. */
  place(entity: Entity, hasTransform = this.world.has(entity, Transform)): Placement {
    const { spaces, result } = this;
    let space = this.spaceOf[entity];
    result.opacity = space === HIDDEN_SPACE ? 0 : 1;
    result.additive = false;
    if (hasTransform) space = this.compose(space, entity, SCRATCH_SPACE);
    result.a = spaces[space];
    result.b = spaces[space | 1];
    result.c = spaces[space | 2];
    result.d = spaces[space | 3];
    result.e = spaces[space | 4];
    result.f = spaces[space | 5];
    result.z = spaces[space | 6];
    result.screen = spaces[space | 7] > 0;
    return result;
  }

  private mark(marked: Uint32Array[]): void {
    const capacity = this.transform.x.length;
    if (capacity > this.marks.length) {
      this.marks = new Uint8Array(capacity);
      this.spaceOf = new Int32Array(capacity);
      this.inner = new Int32Array(capacity);
      this.marked = [];
    }
    const { marks, spaceOf } = this;
    for (const [index, entities] of marked.entries()) {
      const before = this.marked[index] ?? [];
      if (entities === before) continue;
      const bit = 1 << index;
      for (let i = 0; i < before.length; i++) {
        marks[before[i]] &= ~bit;
        spaceOf[before[i]] = CAMERA_SPACE;
      }
      for (let i = 0; i < entities.length; i++) marks[entities[i]] |= bit;
    }
    this.marked = marked;
  }

  private markTransforms(entities: readonly Entity[]): void {
    if (entities === this.withTransform && this.transformed.length === this.marks.length) return;
    if (this.transformed.length < this.marks.length) this.transformed = new Uint8Array(this.marks.length);
    const transformed = this.transformed.fill(0);
    for (let i = 0; i < entities.length; i++) transformed[entities[i]] = 1;
    this.withTransform = entities;
  }

  private locate(entities: Uint32Array): void {
    const { marks, parents, inner, spaceOf } = this;
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i] | 0;
      const mark = marks[entity];
      const outer = mark & IS_CHILD ? inner[parents[entity]] || this.open(parents[entity]) : CAMERA_SPACE;
      spaceOf[entity] = mark === IS_CHILD ? outer : this.afterTags(outer, mark);
    }
  }

  /** Works out the inner space of a parent, and first those of its ancestors. Families may be any depth. */
  private open(parent: Entity): number {
    const { marks, parents, inner, chain } = this;
    let entity = parent;
    for (; marks[entity] & IS_CHILD && !inner[parents[entity]]; entity = parents[entity]) chain.push(entity);
    let space = marks[entity] & IS_CHILD ? inner[parents[entity]] : CAMERA_SPACE;
    for (; entity; entity = chain.pop() ?? 0) {
      space = this.afterTags(space, marks[entity]);
      if (space !== HIDDEN_SPACE) {
        const next = this.allocate();
        if (this.transformed[entity]) this.compose(space, entity, next);
        else this.spaces.copyWithin(next, space, space + SPACE);
        space = next;
      }
      inner[entity] = space;
      if (entity > this.lastParent) this.lastParent = entity;
    }
    return space;
  }

  private afterTags(outer: number, mark: number): number {
    if (mark & IS_HIDDEN || outer === HIDDEN_SPACE) return HIDDEN_SPACE;
    if (!(mark & IS_ON_SCREEN) || this.spaces[outer | 7] > 0) return outer;
    if (outer === CAMERA_SPACE) return SCREEN_SPACE;
    // The screen's space, at the depth of the parent.
    const space = this.allocate();
    this.spaces.copyWithin(space, SCREEN_SPACE, SCREEN_SPACE + SPACE);
    this.spaces[space | 6] = this.spaces[outer | 6];
    return space;
  }

  private allocate(): number {
    if (this.used === this.spaces.length) {
      const { spaces } = this;
      this.spaces = new Float64Array(spaces.length * 2);
      this.spaces.set(spaces);
    }
    this.used += SPACE;
    return this.used - SPACE;
  }

  /** Writes the space `to`: the entity's Transform, as it is between the ticks, within the space `outer`. */
  private compose(outer: number, entity: Entity, to: number): number {
    const { spaces, transform, past } = this;
    const { lag, jump } = this.blend;
    let x = transform.x[entity];
    let y = transform.y[entity];
    const traits = this.traits.own[entity] | this.traits.lent;
    let rotation = traits & TURNED ? transform.rotation[entity] : 0;
    if (lag > 0) {
      const dx = x - past.x[entity];
      const dy = y - past.y[entity];
      if (Math.abs(dx) + Math.abs(dy) < jump) {
        x -= dx * lag;
        y -= dy * lag;
        if (traits & TURNED && past.rotation[entity] !== rotation)
          rotation -= turnBetween(past.rotation[entity], rotation) * lag;
      }
    }
    const cos = rotation === 0 ? 1 : cosine(rotation);
    const sin = rotation === 0 ? 0 : sine(rotation);
    const scaleX = traits & SCALED ? transform.scaleX[entity] : 1;
    const scaleY = traits & SCALED ? transform.scaleY[entity] : 1;
    const a = spaces[outer];
    const b = spaces[outer | 1];
    const c = spaces[outer | 2];
    const d = spaces[outer | 3];
    spaces[to] = (a * cos + c * sin) * scaleX;
    spaces[to | 1] = (b * cos + d * sin) * scaleX;
    spaces[to | 2] = (c * cos - a * sin) * scaleY;
    spaces[to | 3] = (d * cos - b * sin) * scaleY;
    spaces[to | 4] = a * x + c * y + spaces[outer | 4];
    spaces[to | 5] = b * x + d * y + spaces[outer | 5];
    spaces[to | 6] = spaces[outer | 6] + (traits & RAISED ? transform.z[entity] : 0);
    spaces[to | 7] = spaces[outer | 7];
    return to;
  }
}
