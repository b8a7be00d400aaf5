import type { Entity, World } from '@tickwork/ecs-core';
import { readStore } from '@tickwork/ecs-core/inspect';
import { Transform } from '@tickwork/render';
import { Collider } from '../components.ts';

/** Each turn looks at so many entities: at their x and y, and in each round at another of the other fields. */
const TURN = 256;

function columnsOf(world: World): Float32Array[] {
  const { x, y, rotation, scaleX, scaleY } = readStore(world, Transform);
  const { width, height, radius, offsetX, offsetY } = world.store(Collider);
  return [x, y, width, height, radius, offsetX, offsetY, rotation, scaleX, scaleY];
}

/** Finds changes of place and size that were written straight to the stores, by comparing those with a copy. */
export class StoreWatch {
  private readonly world: World;
  private columns: Float32Array[] = [];
  private copies: Float32Array[] = [];
  private watched: readonly Entity[] = [];
  private next = 0;
  private round = 0;

  constructor(world: World) {
    this.world = world;
  }

  begin(entities: readonly Entity[]): void {
    const end = (entities.at(-1) ?? 0) + 1;
    this.columns = columnsOf(this.world);
    for (const [i, column] of this.columns.entries()) {
      if (this.copies[i]?.length !== column.length) this.copies[i] = new Float32Array(column.length);
      this.copies[i].set(column.subarray(0, end));
    }
    this.watched = entities;
    this.next = this.round = 0;
  }

  /** Whether a spawn has replaced the columns with longer ones. */
  get isOutgrown(): boolean {
    return this.columns[0] !== this.world.store(Transform).x;
  }

  hasChanged(entity: Entity): boolean {
    const { columns, copies } = this;
    for (let i = 0; i < columns.length; i++) if (columns[i][entity] !== copies[i][entity]) return true;
    return false;
  }

  /** Calls back for each of the next few entities that has changed. */
  takeTurn(found: (entity: Entity) => void): void {
    const { columns, copies, watched, next } = this;
    const end = Math.min(next + TURN, watched.length);
    const [x, y] = columns;
    const [lastX, lastY] = copies;
    const field = 2 + (this.round % (columns.length - 2));
    const other = columns[field];
    const lastOther = copies[field];
    for (let i = next; i < end; i++) {
      const it = watched[i];
      if (x[it] === lastX[it] && y[it] === lastY[it] && other[it] === lastOther[it]) continue;
      this.accept(it);
      found(it);
    }
    this.next = end % watched.length;
    if (this.next === 0) this.round++;
  }

  private accept(entity: Entity): void {
    const { columns, copies } = this;
    for (let i = 0; i < columns.length; i++) copies[i][entity] = columns[i][entity];
  }
}
