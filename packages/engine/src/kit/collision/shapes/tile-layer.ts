import type { Entity, World } from '@tickwork/ecs-core';
import type { TileShape } from '../../../assets/tiled-map.ts';
import { poseOf } from '../../pose.ts';
import { SolidTiles } from '../components.ts';
import { Form } from './form.ts';
import { type Meet, Piece } from './piece.ts';

export const ONE_WAY = 2;

/** The forms of each kind of cell, and the bounds of them all, from a cell's top left corner. */
interface Kinds {
  readonly byCell: ReadonlyMap<number, readonly { form: Form; oneWay: boolean }[]>;
  readonly bounds: readonly number[];
}

const kindsByShapes = /* @__PURE__ */ new WeakMap<object, Kinds>();

function formOf({ points }: TileShape, cell: string): Form {
  const form = new Form().readPoints(0, 0, points, `the shape of cell ${cell} in SolidTiles`);
  const { corners = [], width, height } = form;
  const isBox = corners.every((value, i) => Math.abs(value) * 2 === (i % 2 ? height : width));
  if (isBox && new Set(points.map(String)).size === 4) form.corners = undefined;
  return form;
}

function kindsOf(shapes: Readonly<Record<number, readonly TileShape[]>>): Kinds {
  const known = kindsByShapes.get(shapes);
  if (known) return known;
  const byCell = new Map(
    Object.entries(shapes).map(([cell, list]) => [
      Number(cell),
      list.map((shape) => ({ form: formOf(shape, cell), oneWay: Boolean(shape.oneWay) })),
    ]),
  );
  const bounds = [0, 0, 0, 0];
  for (const { form } of [...byCell.values()].flat()) {
    bounds[0] = Math.min(bounds[0], form.x - form.width / 2);
    bounds[1] = Math.min(bounds[1], form.y - form.height / 2);
    bounds[2] = Math.max(bounds[2], form.x + form.width / 2);
    bounds[3] = Math.max(bounds[3], form.y + form.height / 2);
  }
  kindsByShapes.set(shapes, { byCell, bounds });
  return { byCell, bounds };
}

/** An entity's SolidTiles, in their place. */
export class TileLayer {
  entity: Entity = 0;
  x = 0;
  y = 0;
  screen = false;
  layer = 0;
  columns = 0;
  rows = 0;
  tileWidth = 0;
  tileHeight = 0;
  /** How far a shape may reach beyond its cell. */
  overhang = 0;
  kinds: Kinds | undefined = undefined;
  private cells: ArrayLike<number> = [];
  private readonly piece = new Piece();

  read(world: World, entity: Entity): this {
    const { cells, columns, tileWidth, tileHeight, shapes, layer } = world.store(SolidTiles);
    const { x, y, screen } = poseOf(world, entity);
    this.entity = this.piece.owner = entity;
    this.x = x;
    this.y = y;
    this.screen = screen;
    this.layer = layer[entity];
    this.cells = cells[entity];
    this.columns = columns[entity];
    this.rows = Math.floor(this.cells.length / (this.columns || 1));
    this.tileWidth = tileWidth[entity];
    this.tileHeight = tileHeight[entity];
    this.kinds = shapes[entity] && kindsOf(shapes[entity]);
    const bounds = this.kinds?.bounds;
    this.overhang = bounds
      ? Math.max(-bounds[0], -bounds[1], bounds[2] - this.tileWidth, bounds[3] - this.tileHeight, 0)
      : 0;
    return this;
  }

  /** Meets each piece that may touch an area. */
  near(left: number, top: number, right: number, bottom: number, meet: Meet): void {
    const { x, y, tileWidth, tileHeight, overhang } = this;
    const firstColumn = Math.max(Math.floor((left - overhang - x) / tileWidth), 0);
    const lastColumn = Math.min(Math.floor((right + overhang - x) / tileWidth), this.columns - 1);
    const lastRow = Math.min(Math.floor((bottom + overhang - y) / tileHeight), this.rows - 1);
    for (let row = Math.max(Math.floor((top - overhang - y) / tileHeight), 0); row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++)
        if (this.cells[row * this.columns + column]) this.meetCell(column, row, meet);
  }

  /** The value of a cell, or 0 if it has shapes. */
  plainCell(column: number, row: number): number {
    const cell = this.cells[row * this.columns + column];
    return this.kinds?.byCell.has(cell) ? 0 : cell;
  }

  private meetCell(column: number, row: number, meet: Meet): void {
    const { piece, tileWidth, tileHeight } = this;
    const left = this.x + column * tileWidth;
    const top = this.y + row * tileHeight;
    piece.cell = row * this.columns + column;
    const cell = this.cells[piece.cell];
    const shapes = this.kinds?.byCell.get(cell);
    piece.isShape = shapes !== undefined;
    if (!shapes) {
      piece.oneWay = cell === ONE_WAY;
      meet(piece.enclose(left, top, left + tileWidth, top + tileHeight, false));
      return;
    }
    for (const { form, oneWay } of shapes) {
      const shapeLeft = left + form.x - form.width / 2;
      const shapeTop = top + form.y - form.height / 2;
      piece.oneWay = oneWay;
      meet(
        piece.enclose(
          shapeLeft,
          shapeTop,
          shapeLeft + form.width,
          shapeTop + form.height,
          false,
          form.corners,
        ),
      );
    }
  }
}
