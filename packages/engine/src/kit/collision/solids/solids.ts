import { ChildOf, type Entity, type Store, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { isPersistent, Paused } from '../../scenes.ts';
import { Body, Collider, Solid, SolidTiles, Velocity } from '../components.ts';
import { Grid } from '../grid.ts';
import { type Meet, Piece } from '../shapes/piece.ts';
import type { Places } from '../shapes/places.ts';
import { TileLayer } from '../shapes/tile-layer.ts';

/** Finds the solids and solid tiles that may be in a body's way. */
export class Solids {
  /** Whether there are any, and whether any may be a polygon. */
  any = false;
  anyPolygon = false;
  /** The solid colliders and the layers of tiles. */
  colliders: readonly Entity[] = [];
  readonly layers: TileLayer[] = [];
  private readonly grid = new Grid();
  private readonly piece = new Piece();
  private anyPaused = false;
  private anyChild = false;
  private readonly world: World;
  private readonly places: Places;
  private readonly body: Store<typeof Body.schema>;
  private readonly solid: Store<typeof Solid.schema>;
  // The search under way.
  private mover: Entity = 0;
  private ignored: Entity = 0;
  private meet: Meet = () => {};

  constructor(world: World, places: Places) {
    this.world = world;
    this.places = places;
    this.body = world.store(Body);
    this.solid = world.store(Solid);
  }

  /** Notes where the solids are now. */
  index(): void {
    const { world, grid, layers } = this;
    const { x, y, width, height, collider } = this.places;
    const maps = world.query(Transform, SolidTiles);
    const solids = world.query(Transform, Collider, Solid, without(Body));
    const stillBodies = world
      .query(Transform, Collider, Velocity, Body, Paused)
      .filter((it) => this.body.mass[it] > 0);
    this.colliders = stillBodies.length > 0 ? [...solids, ...stillBodies] : solids;
    this.anyPaused = world.query(Paused).length > 0;
    this.anyChild = world.query(Solid, ChildOf).length + world.query(SolidTiles, ChildOf).length > 0;
    layers.length = maps.length;
    for (const [i, map] of maps.entries()) layers[i] = (layers[i] ?? new TileLayer()).read(world, map);
    this.any = this.colliders.length + layers.length > 0;
    this.anyPolygon = layers.some(({ kinds }) => kinds) || this.colliders.some((it) => collider.points[it]);
    grid.reset(this.colliders.length);
    for (let i = 0; i < this.colliders.length; i++) {
      const it = this.colliders[i];
      grid.place(i, x[it], y[it], width[it] / 2, height[it] / 2, 0, 0);
    }
    grid.sort();
  }

  /** Meets, perhaps more than once, each that blocks `mover` and is within `margin` of its move by (dx, dy). */
  along(mover: Entity, dx: number, dy: number, ignored: Entity, meet: Meet, margin = 0): void {
    const { x, y, width, height } = this.places;
    const halfWidth = width[mover] / 2 + margin;
    const halfHeight = height[mover] / 2 + margin;
    this.ignored = ignored;
    this.search(
      mover,
      x[mover] - halfWidth + Math.min(dx, 0),
      y[mover] - halfHeight + Math.min(dy, 0),
      x[mover] + halfWidth + Math.max(dx, 0),
      y[mover] + halfHeight + Math.max(dy, 0),
      meet,
    );
  }

  /** The same for an area. */
  within(mover: Entity, left: number, top: number, right: number, bottom: number, meet: Meet): void {
    this.ignored = 0;
    this.search(mover, left, top, right, bottom, meet);
  }

  /** Whether a solid collider stops a body. */
  stops(solid: Entity, mover: Entity): boolean {
    const { collider, screen } = this.places;
    return this.blocks(solid, collider.layer[solid], screen[solid] > 0, mover);
  }

  private search(mover: Entity, left: number, top: number, right: number, bottom: number, meet: Meet): void {
    const { layers } = this;
    this.mover = mover;
    this.meet = meet;
    if (this.colliders.length > 0) this.grid.near(left, top, right, bottom, this.meetCollider);
    for (let i = 0; i < layers.length; i++) {
      const { entity, layer, screen } = layers[i];
      if (entity !== this.ignored && this.blocks(entity, layer, screen, mover))
        layers[i].near(left, top, right, bottom, meet);
    }
  }

  private blocks(solid: Entity, layer: number, screen: boolean, mover: Entity): boolean {
    const { world, body } = this;
    if (!(layer & body.blockedBy[mover]) || screen !== this.places.screen[mover] > 0) return false;
    if (this.anyChild)
      for (let above = world.parent(solid); above; above = world.parent(above))
        if (above === mover) return false;
    if (!this.anyPaused || !world.has(solid, Paused)) return true;
    // A covered scene still bears the bodies that belong to none, but is nothing to the scene on top.
    return isPersistent(world, mover) && (!world.has(solid, Body) || body.mass[mover] > 0);
  }

  private readonly meetCollider = (index: number): void => {
    const { piece, places } = this;
    const solid = this.colliders[index];
    if (solid === this.ignored || !this.stops(solid, this.mover)) return;
    const { bounds } = this.grid;
    const i = index * 4;
    piece.owner = solid;
    piece.oneWay = this.solid.oneWay[solid] > 0;
    piece.enclose(
      bounds[i],
      bounds[i + 1],
      bounds[i + 2],
      bounds[i + 3],
      places.radius[solid] > 0,
      places.cornersOf(solid),
    );
    this.meet(piece);
  };
}
