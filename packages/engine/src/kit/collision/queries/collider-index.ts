import { ChildOf, derived, type Entity, type World } from '@tickwork/ecs-core';
import { runningSystem, watchWrites } from '@tickwork/ecs-core/inspect';
import { ScreenSpace, Transform } from '@tickwork/render';
import { Collider } from '../components.ts';
import { Grid } from '../grid.ts';
import { Places } from '../shapes/places.ts';

/** A grid pays only after a few searches, and only among more colliders than this. */
const PLAIN_SEARCHES = 8;
const FEW = 128;
/** Each search looks at so many entities, in turn, for a position that was written straight to the store. */
const CHECKED = 512;
/** Room around each collider in the grid, for rounding and for small moves that haven't been noticed yet. */
const SLACK = 4;

type Visit = (entity: Entity) => void;

/**
 * The broad phase of rays and areas. It names the colliders that may be somewhere, and the caller tests them as they are
 * now. A grid lasts for one run of one system, and colliders that change meanwhile are looked at in every search.
 */
class ColliderIndex {
  private readonly world: World;
  private readonly places: Places;
  private readonly grid = new Grid();
  private built = false;
  private searches = 0;
  private tick = -1;
  private system = '';
  /** What the grid was built from, and by index the last search that named each. */
  private colliders: readonly Entity[] = [];
  private named = new Float64Array(0);
  /** All children at that time, if any had a collider. */
  private children: readonly Entity[] | undefined;
  /** The entities that give colliders their places, and the x and y of each at that time. */
  private watched: readonly Entity[] = [];
  private positions = new Float32Array(0);
  private nextChecked = 0;
  private readonly changed: Entity[] = [];
  private readonly hasChanged = new Set<Entity>();
  private visit: Visit = () => {};

  constructor(world: World) {
    this.world = world;
    this.places = new Places(world);
    for (const component of [Transform, Collider, ChildOf, ScreenSpace])
      watchWrites(world, component, this.noteChange);
  }

  /** Visits each collider that may touch an area, perhaps more than once. */
  near(left: number, top: number, right: number, bottom: number, visit: Visit): void {
    const useGrid = this.begin(visit) && Number.isFinite(left + top + right + bottom);
    this.scan(useGrid ? this.changed : this.world.query(Transform, Collider), left, top, right, bottom);
    if (useGrid) this.grid.near(left, top, right, bottom, this.name);
  }

  /** The same for a ray, from its start until it is past the fraction that `soonest` gives. */
  along(x: number, y: number, dx: number, dy: number, visit: Visit, soonest: () => number): void {
    const { grid } = this;
    const scanAll = (entities: readonly Entity[]): void =>
      this.scan(entities, x + Math.min(dx, 0), y + Math.min(dy, 0), x + Math.max(dx, 0), y + Math.max(dy, 0));
    if (!this.begin(visit) || !Number.isFinite(x + y + dx + dy)) {
      scanAll(this.world.query(Transform, Collider));
      return;
    }
    scanAll(this.changed);
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / grid.cellSize) || 1;
    for (let step = 0; step < steps && step / steps <= soonest(); step++) {
      if (step > this.colliders.length / 4) {
        scanAll(this.world.query(Transform, Collider));
        return;
      }
      const left = x + (dx * (step + Number(dx < 0))) / steps;
      const top = y + (dy * (step + Number(dy < 0))) / steps;
      grid.near(left, top, left + Math.abs(dx) / steps, top + Math.abs(dy) / steps, this.name);
    }
  }

  /** Tells whether there is a grid to ask. */
  private begin(visit: Visit): boolean {
    const { world } = this;
    const system = runningSystem(world);
    if (world.ticks !== this.tick || system !== this.system || (this.built && !this.keepsUp())) {
      this.tick = world.ticks;
      this.system = system;
      this.built = false;
      this.searches = 0;
    }
    this.visit = visit;
    this.searches++;
    if (!this.built && this.searches > PLAIN_SEARCHES) this.build();
    return this.built;
  }

  private scan(entities: readonly Entity[], left: number, top: number, right: number, bottom: number): void {
    if (entities.length === 0) return;
    const { world } = this;
    const { x, y } = world.store(Transform);
    const { width, height, radius, points, offsetX, offsetY } = this.places.collider;
    const anyChildren = world.query(Transform, Collider, ChildOf).length > 0;
    for (let i = 0; i < entities.length; i++) {
      const it = entities[i];
      const middleX = x[it] + offsetX[it];
      const middleY = y[it] + offsetY[it];
      const isAway =
        Math.max(left - middleX, middleX - right) > (radius[it] || width[it] / 2) ||
        Math.max(top - middleY, middleY - bottom) > (radius[it] || height[it] / 2);
      if (!isAway || points[it] || (anyChildren && world.parent(it))) this.visitIfLive(it);
    }
  }

  private build(): void {
    const { world, places, grid } = this;
    const colliders = world.query(Transform, Collider);
    if (colliders.length <= FEW) return;
    places.begin();
    grid.reset(colliders.length);
    for (let i = 0; i < colliders.length; i++) {
      const it = colliders[i];
      grid.place(
        i,
        places.x[it],
        places.y[it],
        places.width[it] / 2 + SLACK,
        places.height[it] / 2 + SLACK,
        0,
        0,
      );
    }
    grid.sort();
    if (this.named.length < colliders.length) this.named = new Float64Array(colliders.length * 2);
    this.named.fill(0);
    this.colliders = colliders;
    this.children = world.query(Transform, Collider, ChildOf).length > 0 ? world.query(ChildOf) : undefined;
    this.watch(this.children ? world.query(Transform) : colliders);
    this.built = true;
  }

  private watch(entities: readonly Entity[]): void {
    const { x, y } = this.world.store(Transform);
    if (this.positions.length < entities.length * 2) this.positions = new Float32Array(entities.length * 4);
    for (let i = 0; i < entities.length; i++) {
      this.positions[i * 2] = x[entities[i]];
      this.positions[i * 2 + 1] = y[entities[i]];
    }
    this.watched = entities;
    this.nextChecked = this.changed.length = 0;
    this.hasChanged.clear();
  }

  /** Looks for changes that no `set` told of, and tells whether the grid is still worth having. */
  private keepsUp(): boolean {
    const { world, watched, positions } = this;
    if (this.children && this.children !== world.query(ChildOf)) return false;
    const { x, y } = world.store(Transform);
    const end = Math.min(this.nextChecked + CHECKED, watched.length);
    for (let i = this.nextChecked; i < end; i++) {
      const it = watched[i];
      if (x[it] === positions[i * 2] && y[it] === positions[i * 2 + 1]) continue;
      this.noteChange(it);
      positions[i * 2] = x[it];
      positions[i * 2 + 1] = y[it];
    }
    this.nextChecked = end % watched.length;
    return this.changed.length <= this.colliders.length / 4;
  }

  private visitIfLive(entity: Entity): void {
    if (this.world.has(entity, Collider) && this.world.has(entity, Transform)) this.visit(entity);
  }

  private readonly noteChange = (entity: Entity): void => {
    const { world } = this;
    if (!this.built) return;
    if (world.ticks !== this.tick) {
      this.built = false;
      return;
    }
    const family = [entity];
    for (const member of family) {
      if (world.has(member, Collider) && !this.hasChanged.has(member)) {
        this.hasChanged.add(member);
        this.changed.push(member);
      }
      if (this.children) family.push(...world.children(member));
    }
  };

  private readonly name = (index: number): void => {
    if (this.named[index] === this.searches) return;
    this.named[index] = this.searches;
    this.visitIfLive(this.colliders[index]);
  };
}

export const colliderIndexOf = /* @__PURE__ */ derived((world) => new ColliderIndex(world));
