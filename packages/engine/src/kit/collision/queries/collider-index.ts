import { ChildOf, derived, type Entity, type World } from '@tickwork/ecs-core';
import { runningSystem, watchWrites } from '@tickwork/ecs-core/inspect';
import { ScreenSpace, Transform } from '@tickwork/render';
import { Collider } from '../components.ts';
import { Grid } from '../grid.ts';
import type { Form } from '../shapes/form.ts';
import { Places } from '../shapes/places.ts';
import type { SearchOptions } from './probe.ts';
import { StoreWatch } from './store-watch.ts';

/** A grid pays only after a few searches, and only among more colliders than this. */
const PLAIN_SEARCHES = 8;
const FEW = 512;
/** Only a look at every collider is sure to see what was written straight to a store. A system gets this many looks. */
const PLAIN_LOOKS = 250_000;
/** Room around each collider, for rounding and for small moves that haven't been noticed yet. */
const SLACK = 4;

/** Tests a collider, and tells whether the search has found it. */
type Visit = (entity: Entity) => boolean;

interface Line {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly soonest: () => number;
}

interface Reach extends Omit<Line, 'soonest'> {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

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
  private readonly watch: StoreWatch;
  /** Those that the last search ignored or found. A game moves who looks, or what is found, more often than others. */
  private readonly suspects: Entity[] = [];
  private readonly changed: Entity[] = [];
  private readonly hasChanged = new Set<Entity>();
  private visit: Visit = () => false;

  constructor(world: World) {
    this.world = world;
    this.places = new Places(world);
    this.watch = new StoreWatch(world);
    for (const component of [Transform, Collider, ChildOf, ScreenSpace])
      watchWrites(world, component, this.noteChange);
  }

  /** Visits each collider that may touch an area, perhaps more than once. */
  near({ x, y, width, height }: Form, { ignore }: SearchOptions, visit: Visit): void {
    const [halfWidth, halfHeight] = [width / 2, height / 2];
    const useGrid = this.begin(visit, ignore) && Number.isFinite(x + y + width + height);
    const entities = useGrid ? this.changed : this.world.query(Transform, Collider);
    this.scan(entities, { x, y, halfWidth, halfHeight, dx: 0, dy: 0 });
    if (useGrid) this.grid.near(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight, this.name);
  }

  /** The same for a ray, from its start until it is past the fraction that `soonest` gives. */
  along({ x, y, dx, dy, soonest }: Line, { ignore }: SearchOptions, visit: Visit): void {
    const { grid } = this;
    const scanAll = (entities: readonly Entity[]): void =>
      this.scan(entities, { x, y, halfWidth: 0, halfHeight: 0, dx, dy });
    if (!this.begin(visit, ignore) || !Number.isFinite(x + y + dx + dy)) {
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
  private begin(visit: Visit, ignored: Entity | undefined): boolean {
    const { world, suspects } = this;
    const system = runningSystem(world);
    if (world.ticks !== this.tick || system !== this.system) {
      this.tick = world.ticks;
      this.system = system;
      this.startAfresh();
    }
    if (this.built && !this.keepsUp()) this.startAfresh();
    this.visit = visit;
    this.searches++;
    suspects.length = 0;
    if (ignored) suspects.push(ignored);
    if (!this.built) this.buildIfDue();
    return this.built;
  }

  private startAfresh(): void {
    this.built = false;
    this.searches = 0;
  }

  /** Visits those that may touch a box, which has its middle at (x, y) and then moves by (dx, dy). */
  private scan(entities: readonly Entity[], { x, y, halfWidth, halfHeight, dx, dy }: Reach): void {
    if (entities.length === 0) return;
    const { world } = this;
    const { x: placeX, y: placeY } = world.store(Transform);
    const { width, height, radius, points, offsetX, offsetY } = this.places.collider;
    const anyChildren = world.query(Transform, Collider, ChildOf).length > 0;
    const middleX = x + dx / 2;
    const middleY = y + dy / 2;
    const lengthX = Math.abs(dx);
    const lengthY = Math.abs(dy);
    const roomX = halfWidth + SLACK;
    const roomY = halfHeight + SLACK;
    for (let i = 0; i < entities.length; i++) {
      const it = entities[i];
      if (points[it] !== undefined || (anyChildren && world.parent(it))) {
        this.visitIfLive(it);
        continue;
      }
      const awayX = placeX[it] + offsetX[it] - middleX;
      // More than a circle needs, but without a branch that can't be foreseen.
      const reachX = radius[it] + width[it] / 2 + roomX;
      if (Math.abs(awayX) > reachX + lengthX / 2) continue;
      const awayY = placeY[it] + offsetY[it] - middleY;
      const reachY = radius[it] + height[it] / 2 + roomY;
      if (Math.abs(awayY) > reachY + lengthY / 2) continue;
      if (Math.abs(awayX * dy - awayY * dx) > reachX * lengthY + reachY * lengthX) continue;
      this.visitIfLive(it);
    }
  }

  private buildIfDue(): void {
    const { world, places, grid } = this;
    const colliders = world.query(Transform, Collider);
    if (colliders.length <= FEW || this.searches <= Math.max(PLAIN_SEARCHES, PLAIN_LOOKS / colliders.length))
      return;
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
    this.watch.begin(this.children ? world.query(Transform) : colliders);
    this.changed.length = 0;
    this.hasChanged.clear();
    this.built = true;
  }

  /** Looks for changes that no `set` told of, and tells whether the grid is still worth having. */
  private keepsUp(): boolean {
    const { watch } = this;
    if (watch.isOutgrown || (this.children && this.children !== this.world.query(ChildOf))) return false;
    for (const entity of this.suspects) if (watch.hasChanged(entity)) this.noteChange(entity);
    watch.takeTurn(this.noteChange);
    return this.changed.length <= this.colliders.length / 4;
  }

  private visitIfLive(entity: Entity): void {
    if (!this.world.has(entity, Collider) || !this.world.has(entity, Transform)) return;
    if (this.visit(entity) && this.built) this.suspects.push(entity);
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
