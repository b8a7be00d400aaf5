import type { Entity, World } from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import type { Point } from '@tickwork/render';
import { Solid } from '../components.ts';
import { Form } from '../shapes/form.ts';
import type { Sum } from '../shapes/sum.ts';
import { outward, sweep } from '../shapes/sweep.ts';
import { ONE_WAY, type TileLayer } from '../shapes/tile-layer.ts';
import { colliderIndexOf } from './collider-index.ts';
import { probeOf, type SearchOptions } from './probe.ts';

/** Where a ray met a collider or solid tiles. `fraction` is how far along the ray that is. */
export interface RayHit {
  readonly entity: Entity;
  readonly x: number;
  readonly y: number;
  /** How far along the ray it is, from 0 to 1. */
  readonly fraction: number;
  /** The way that the surface faces, or 0, 0 if the ray began inside. */
  readonly normalX: number;
  readonly normalY: number;
}

const POINT = /* @__PURE__ */ new Form();

/** A ray, and the first thing that it has met so far. */
class Ray {
  hit: RayHit | undefined = undefined;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  private readonly sum: Sum;

  constructor(x: number, y: number, dx: number, dy: number, sum: Sum) {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.sum = sum;
  }

  readonly soonest = (): number => this.hit?.fraction ?? Infinity;

  /** A one-way solid stops only a ray that comes down on it. The shape of a tile is a hair larger, to close its seams. */
  meetForm(entity: Entity, form: Form, oneWay: boolean, isTile: boolean): void {
    const { dx, dy, hit } = this;
    const x = this.x - form.x;
    const y = this.y - form.y;
    const sum = this.sum.of(POINT, form);
    const time = sum.sweep(x, y, dx, dy, isTile ? -1e-9 : 0);
    if (
      time > 1 ||
      (hit && (time > hit.fraction || (time === hit.fraction && (isTile || entity >= hit.entity))))
    )
      return;
    const inside = time === 0 && sum.depth(x, y) > 0;
    sum.depth(x + dx * (time - 1e-9), y + dy * (time - 1e-9));
    const fromAbove = !inside && outward.y < 0 && (form.corners ? true : dy > 0);
    if (!oneWay || fromAbove) this.note(entity, time, inside ? 0 : outward.x, inside ? 0 : outward.y);
  }

  /** Walks the cells that the ray crosses, in units of tiles. */
  meetCells(layer: TileLayer): void {
    const { columns, rows, tileWidth, tileHeight } = layer;
    const [u, v] = [(this.x - layer.x) / tileWidth, (this.y - layer.y) / tileHeight];
    const [du, dv] = [this.dx / tileWidth, this.dy / tileHeight];
    let time = sweep(u - columns / 2, v - rows / 2, du, dv, columns / 2, rows / 2, 0);
    let column = Math.min(Math.max(Math.floor(u + du * time), 0), columns - 1);
    let row = Math.min(Math.max(Math.floor(v + dv * time), 0), rows - 1);
    const rowsBegin = ((dv > 0 ? 0 : rows) - v) / dv;
    let acrossRows = dv !== 0 && Math.abs(time - rowsBegin) < 1e-12;
    while (time <= 1 && time < this.soonest() && column >= 0 && column < columns && row >= 0 && row < rows) {
      const cell = layer.plainCell(column, row);
      if (cell && (cell !== ONE_WAY || (acrossRows && dv > 0))) {
        this.note(
          layer.entity,
          time,
          acrossRows || time === 0 ? 0 : -Math.sign(du),
          acrossRows ? -Math.sign(dv) : 0,
        );
        return;
      }
      const nextColumn = du ? (column + Number(du > 0) - u) / du : Infinity;
      const nextRow = dv ? (row + Number(dv > 0) - v) / dv : Infinity;
      time = Math.min(nextColumn, nextRow);
      acrossRows = nextRow <= nextColumn;
      if (acrossRows) row += Math.sign(dv);
      else column += Math.sign(du);
    }
  }

  /** Shapes may reach beyond their cells, so it looks around each stretch of a tile's length. */
  meetShapes(layer: TileLayer): void {
    const { x, y, dx, dy } = this;
    const { tileWidth, tileHeight, overhang } = layer;
    const halfWidth = (layer.columns * tileWidth) / 2;
    const halfHeight = (layer.rows * tileHeight) / 2;
    const [fromX, fromY] = [x - layer.x - halfWidth, y - layer.y - halfHeight];
    const enter = sweep(fromX, fromY, dx, dy, halfWidth + overhang + 1, halfHeight + overhang + 1, 0);
    const leave =
      1 - sweep(fromX + dx, fromY + dy, -dx, -dy, halfWidth + overhang + 1, halfHeight + overhang + 1, 0);
    const step = Math.min(tileWidth / Math.abs(dx), tileHeight / Math.abs(dy), 1);
    for (let time = enter; time <= Math.min(leave, this.soonest()) && time + step > time; time += step) {
      const left = x + dx * time + Math.min(dx * step, 0);
      const top = y + dy * time + Math.min(dy * step, 0);
      layer.near(left, top, left + Math.abs(dx * step), top + Math.abs(dy * step), (piece) => {
        if (piece.isShape) this.meetForm(layer.entity, piece, piece.oneWay, true);
      });
    }
  }

  private note(entity: Entity, fraction: number, normalX: number, normalY: number): void {
    const x = this.x + this.dx * fraction;
    const y = this.y + this.dy * fraction;
    this.hit = { entity, fraction, x, y, normalX: normalX + 0, normalY: normalY + 0 };
  }
}

/** The first collider or solid tile between two points. */
export function raycast(
  world: World,
  from: Point,
  to: Point,
  options: SearchOptions = {},
): RayHit | undefined {
  requirePoint('raycast', from);
  requirePoint('raycast', to);
  const [x, y] = from;
  const [toX, toY] = to;
  const probe = world.derived(probeOf);
  const ray = new Ray(x, y, toX - x, toY - y, probe.sum);
  const { oneWay } = world.store(Solid);
  const meetCollider = (entity: Entity): boolean => {
    const form = probe.collider(entity, options);
    if (form) ray.meetForm(entity, form, oneWay[entity] > 0 && world.has(entity, Solid), false);
    return ray.hit?.entity === entity;
  };
  world.derived(colliderIndexOf).along(ray, options, meetCollider);
  probe.eachLayer(options, (layer) => {
    ray.meetCells(layer);
    if (layer.kinds) ray.meetShapes(layer);
  });
  return ray.hit;
}
