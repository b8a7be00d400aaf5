import { ChildOf, type Entity, type Store, type World } from '@tickwork/ecs-core';
import { queryIds, readStore } from '@tickwork/ecs-core/inspect';
import { Placement } from '../nodes/placement.ts';
import { Hidden, ScreenSpace, Transform } from './components.ts';
import type { Blend } from './interpolation.ts';
import { type PastTransforms, pastTransforms } from './past-transforms.ts';
import { SiblingRuns } from './sibling-runs.ts';
import { CAMERA_SPACE, HIDDEN_SPACE, type Poses, SPACE, Spaces } from './spaces.ts';
import { type Traits, traitsOf } from './traits.ts';

/** Bit `i` of an entity's marks says that it has component `i`. The next says that it is detached. */
const MARKED = [ChildOf, Hidden, ScreenSpace];
const IS_CHILD = 1;
const IS_HIDDEN = 2;
const IS_ON_SCREEN = 4;
const IS_DETACHED = 8;
const NOBODY = /* @__PURE__ */ new Uint32Array(0);

/** The spaces of this many entities stay in the processor's cache. */
const PLACED_TOGETHER = 256;

function lookUpSpaces(
  children: Uint32Array,
  parents: Uint32Array,
  inner: Int32Array,
  spaceOf: Int32Array,
): void {
  for (let i = 0; i < children.length; i++) spaceOf[children[i]] = inner[parents[children[i]]];
}

/** Works out, for one frame at a time, the space that each entity lies in. Each parent is worked out once. */
export class Hierarchy implements Poses {
  readonly spaces = new Spaces(this);
  readonly siblings = new SiblingRuns();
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
  private world!: World;
  private parents!: Uint32Array;
  private readonly chain: Entity[] = [];
  private readonly result = new Placement();

  /** The `detached` entities take nothing from their parents but being hidden. */
  begin(
    world: World,
    blend: Blend,
    camera: Placement,
    screen: Placement,
    detached: Uint32Array = NOBODY,
  ): this {
    this.world = world;
    this.blend = blend;
    this.transform = readStore(world, Transform);
    this.past = pastTransforms(world);
    this.traits = traitsOf(world);
    this.parents = world.store(ChildOf).parent;
    this.spaces.begin(camera, screen);
    if (this.lastParent > 0) this.inner.fill(0, 0, this.lastParent + 1);
    this.lastParent = 0;
    this.mark([...MARKED.map((component) => queryIds(world, component)), detached]);
    this.siblings.cut(this.marked[0], this.parents);
    if (this.siblings.count > 0) this.locateChildren();
    for (let i = 1; i < this.marked.length; i++) this.locateTagged(this.marked[i]);
    return this;
  }

  /** An entity's parent, or 0. */
  parentOf(entity: Entity): Entity {
    return this.marks[entity] & IS_CHILD ? this.parents[entity] : 0;
  }

  hides(entity: Entity): boolean {
    return this.spaceOf[entity] === HIDDEN_SPACE;
  }

  /** The result is reused. A hidden entity has an opacity of 0. */
  place(entity: Entity): Placement {
    const { spaces } = this;
    const space = spaces.within(this.spaceOf[entity], this.world.has(entity, Transform) ? entity : 0);
    spaces.workOut();
    spaces.dropFrom(space);
    const result = this.placementOf(space);
    if (this.hides(entity)) result.opacity = 0;
    return result;
  }

  /** Gives the place of each of these entities that isn't hidden. They all have a Transform. The place is reused. */
  placeEach(entities: readonly Entity[], visit: (entity: Entity, at: Placement) => void): void {
    const { spaces, spaceOf } = this;
    for (let start = 0; start < entities.length; start += PLACED_TOGETHER) {
      const end = Math.min(start + PLACED_TOGETHER, entities.length);
      const first = spaces.withinEach(spaceOf, entities, start, end);
      spaces.workOut();
      for (let i = start, space = first; i < end; i++, space += SPACE)
        if (!this.hides(entities[i])) visit(entities[i], this.placementOf(space));
      spaces.dropFrom(first);
    }
  }

  private placementOf(space: number): Placement {
    const { result } = this;
    result.opacity = 1;
    result.additive = false;
    const { numbers } = this.spaces;
    result.a = numbers[space];
    result.b = numbers[space | 1];
    result.c = numbers[space | 2];
    result.d = numbers[space | 3];
    result.e = numbers[space | 4];
    result.f = numbers[space | 5];
    result.z = numbers[space | 6];
    result.screen = numbers[space | 7] > 0;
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

  private locateChildren(): void {
    this.markTransforms(this.world.query(Transform));
    const { inner, spaceOf } = this;
    const { count, parents, children } = this.siblings;
    for (let run = 0; run < count; run++) if (!inner[parents[run]]) this.open(parents[run]);
    this.spaces.workOut();
    lookUpSpaces(children, this.parents, inner, spaceOf);
  }

  private locateTagged(entities: Uint32Array): void {
    const { marks, parents, inner, spaceOf } = this;
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i] | 0;
      const mark = marks[entity];
      spaceOf[entity] = this.afterTags(mark & IS_CHILD ? inner[parents[entity]] : CAMERA_SPACE, mark);
    }
  }

  /** Makes the inner space of a parent, and first those of its ancestors. Families may be any depth. */
  private open(parent: Entity): void {
    const { marks, parents, inner, chain } = this;
    let entity = parent;
    for (; marks[entity] & IS_CHILD && !inner[parents[entity]]; entity = parents[entity]) chain.push(entity);
    let space = marks[entity] & IS_CHILD ? inner[parents[entity]] : CAMERA_SPACE;
    for (; entity; entity = chain.pop() ?? 0) {
      space = this.afterTags(space, marks[entity]);
      if (space !== HIDDEN_SPACE) space = this.spaces.within(space, this.transformed[entity] ? entity : 0);
      inner[entity] = space;
      if (entity > this.lastParent) this.lastParent = entity;
    }
  }

  private afterTags(outer: number, mark: number): number {
    if (mark & IS_HIDDEN || outer === HIDDEN_SPACE) return HIDDEN_SPACE;
    const space = mark & IS_DETACHED ? CAMERA_SPACE : outer;
    return mark & IS_ON_SCREEN ? this.spaces.onScreen(space) : space;
  }
}
