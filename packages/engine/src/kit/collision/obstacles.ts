import { type Entity, type Store, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused } from '../scenes.ts';
import { Body, Collider, Solid, SolidTiles } from './components.ts';
import { Grid } from './grid.ts';

/** An overlap thinner than this is rounding. Ignoring it is what keeps bodies from catching on seams. */
const SKIN = 1 / 64;

/** The solids and solid tiles of a world, for bodies to slide against, one axis at a time. */
export class Obstacles {
  /** What stopped the last slide, or 0. */
  hit: Entity = 0;
  private readonly grid = new Grid();
  private solids: readonly Entity[] = [];
  private maps: readonly Entity[] = [];
  private readonly world: World;
  private readonly at: Store<typeof Transform.schema>;
  private readonly collider: Store<typeof Collider.schema>;
  private readonly body: Store<typeof Body.schema>;
  private readonly solid: Store<typeof Solid.schema>;
  private readonly tiles: Store<typeof SolidTiles.schema>;
  // The slide under way.
  private mover: Entity = 0;
  private ignored: Entity = 0;
  private vertical = false;
  private direction = 1;
  private reach = 0;
  private halfWidth = 0;
  private halfHeight = 0;

  constructor(world: World) {
    this.world = world;
    this.at = world.store(Transform);
    this.collider = world.store(Collider);
    this.body = world.store(Body);
    this.solid = world.store(Solid);
    this.tiles = world.store(SolidTiles);
  }

  /** Notes where the solids are now. */
  index(): void {
    const { world, at, collider, grid } = this;
    this.solids = world.query(Transform, Collider, Solid, without(Body), without(Paused));
    this.maps = world.query(Transform, SolidTiles, without(Paused));
    grid.reset(this.solids.length);
    for (const [i, solid] of this.solids.entries()) {
      const radius = collider.radius[solid];
      grid.place(
        i,
        at.x[solid],
        at.y[solid],
        radius || collider.width[solid] / 2,
        radius || collider.height[solid] / 2,
        0,
        0,
      );
    }
    grid.sort();
  }

  /** Moves a body along one axis, as far as the first obstacle. */
  slide(entity: Entity, vertical: boolean, distance: number, ignored: Entity = 0): void {
    const { at, collider } = this;
    this.hit = 0;
    if (distance === 0) return;
    if (this.solids.length + this.maps.length === 0) {
      (vertical ? at.y : at.x)[entity] += distance;
      return;
    }
    this.mover = entity;
    this.ignored = ignored;
    this.vertical = vertical;
    this.direction = distance > 0 ? 1 : -1;
    this.reach = Math.abs(distance);
    this.halfWidth = collider.radius[entity] || collider.width[entity] / 2;
    this.halfHeight = collider.radius[entity] || collider.height[entity] / 2;
    const dx = vertical ? 0 : distance;
    const dy = vertical ? distance : 0;
    const left = at.x[entity] - this.halfWidth + Math.min(dx, 0);
    const top = at.y[entity] - this.halfHeight + Math.min(dy, 0);
    const right = at.x[entity] + this.halfWidth + Math.max(dx, 0);
    const bottom = at.y[entity] + this.halfHeight + Math.max(dy, 0);
    if (this.solids.length > 0) this.grid.near(left, top, right, bottom, this.meetSolid);
    for (const map of this.maps) this.meetTiles(map, left, top, right, bottom);
    (vertical ? at.y : at.x)[entity] += this.reach * this.direction;
  }

  private readonly meetSolid = (index: number): void => {
    const solid = this.solids[index];
    if (solid === this.ignored || !(this.collider.layer[solid] & this.body.blockedBy[this.mover])) return;
    const { bounds } = this.grid;
    const i = index * 4;
    this.meet(solid, bounds[i], bounds[i + 1], bounds[i + 2], bounds[i + 3], this.solid.oneWay[solid] > 0);
  };

  private meetTiles(map: Entity, left: number, top: number, right: number, bottom: number): void {
    const { tiles, at } = this;
    if (!(tiles.layer[map] & this.body.blockedBy[this.mover])) return;
    const cells = tiles.cells[map];
    const columns = tiles.columns[map];
    const width = tiles.tileWidth[map];
    const height = tiles.tileHeight[map];
    const lastColumn = Math.min(Math.floor((right - at.x[map]) / width), columns - 1);
    const lastRow = Math.min(Math.floor((bottom - at.y[map]) / height), cells.length / (columns || 1) - 1);
    for (let row = Math.max(Math.floor((top - at.y[map]) / height), 0); row <= lastRow; row++) {
      for (let column = Math.max(Math.floor((left - at.x[map]) / width), 0); column <= lastColumn; column++) {
        const cell = cells[row * columns + column];
        const x = at.x[map] + column * width;
        const y = at.y[map] + row * height;
        if (cell) this.meet(map, x, y, x + width, y + height, cell === 2);
      }
    }
  }

  private meet(
    owner: Entity,
    left: number,
    top: number,
    right: number,
    bottom: number,
    oneWay: boolean,
  ): void {
    const { vertical, direction, mover, halfWidth, halfHeight } = this;
    if (oneWay && (!vertical || direction < 0 || this.body.dropThrough[mover])) return;
    const x = this.at.x[mover];
    const y = this.at.y[mover];
    // Far from the origin, a 32-bit position rounds by more than the skin.
    const skin = SKIN + (Math.abs(x) + Math.abs(y)) * 2e-7;
    const toLeft = left - x - halfWidth;
    const toRight = x - halfWidth - right;
    const toTop = top - y - halfHeight;
    const toBottom = y - halfHeight - bottom;
    if ((vertical ? Math.max(toLeft, toRight) : Math.max(toTop, toBottom)) > -skin) return;
    const gap = vertical ? (direction > 0 ? toTop : toBottom) : direction > 0 ? toLeft : toRight;
    if (gap < -skin || gap > this.reach) return;
    this.reach = gap;
    this.hit = owner;
  }
}
