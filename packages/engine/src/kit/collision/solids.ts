import { type Entity, type Store, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused } from '../scenes.ts';
import { Body, Collider, Solid, SolidTiles } from './components.ts';
import { Grid } from './grid.ts';

/** Called with the bounds of a solid or a tile. A round one fills them. */
export type Meet = (
  owner: Entity,
  left: number,
  top: number,
  right: number,
  bottom: number,
  oneWay: boolean,
  round: boolean,
) => void;

/** An overlap thinner than this is rounding, which grows far from the origin. Ignoring it keeps bodies off seams. */
export const skinAt = (x: number, y: number): number => 1 / 64 + (Math.abs(x) + Math.abs(y)) * 2e-7;

/** Finds the solids and solid tiles that may be in a body's way. */
export class Solids {
  /** Whether there are any, and any circles among them. */
  any = false;
  anyRound = false;
  private readonly grid = new Grid();
  private solids: readonly Entity[] = [];
  private maps: readonly Entity[] = [];
  private readonly world: World;
  private readonly at: Store<typeof Transform.schema>;
  private readonly collider: Store<typeof Collider.schema>;
  private readonly body: Store<typeof Body.schema>;
  private readonly solid: Store<typeof Solid.schema>;
  private readonly tiles: Store<typeof SolidTiles.schema>;
  // The search under way.
  private mover: Entity = 0;
  private ignored: Entity = 0;
  private meet: Meet = () => {};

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
    const { world, at, grid } = this;
    const { width, height, radius } = this.collider;
    this.solids = world.query(Transform, Collider, Solid, without(Body), without(Paused));
    this.maps = world.query(Transform, SolidTiles, without(Paused));
    this.any = this.solids.length + this.maps.length > 0;
    this.anyRound = this.solids.some((it) => radius[it] > 0);
    grid.reset(this.solids.length);
    for (const [i, it] of this.solids.entries())
      grid.place(i, at.x[it], at.y[it], radius[it] || width[it] / 2, radius[it] || height[it] / 2, 0, 0);
    grid.sort();
  }

  /** Meets, perhaps more than once, each that blocks `mover` and is near its move by (dx, dy). */
  along(mover: Entity, dx: number, dy: number, ignored: Entity, meet: Meet): void {
    const { at, collider } = this;
    const halfWidth = collider.radius[mover] || collider.width[mover] / 2;
    const halfHeight = collider.radius[mover] || collider.height[mover] / 2;
    const left = at.x[mover] - halfWidth + Math.min(dx, 0);
    const top = at.y[mover] - halfHeight + Math.min(dy, 0);
    const right = at.x[mover] + halfWidth + Math.max(dx, 0);
    const bottom = at.y[mover] + halfHeight + Math.max(dy, 0);
    this.mover = mover;
    this.ignored = ignored;
    this.meet = meet;
    if (this.solids.length > 0) this.grid.near(left, top, right, bottom, this.meetSolid);
    for (const map of this.maps) this.meetTiles(map, left, top, right, bottom);
  }

  private readonly meetSolid = (index: number): void => {
    const solid = this.solids[index];
    const { layer, radius } = this.collider;
    if (solid === this.ignored || !(layer[solid] & this.body.blockedBy[this.mover])) return;
    const { bounds } = this.grid;
    const i = index * 4;
    this.meet(
      solid,
      bounds[i],
      bounds[i + 1],
      bounds[i + 2],
      bounds[i + 3],
      this.solid.oneWay[solid] > 0,
      radius[solid] > 0,
    );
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
        if (cell) this.meet(map, x, y, x + width, y + height, cell === 2, false);
      }
    }
  }
}
