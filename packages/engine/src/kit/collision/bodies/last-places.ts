import { type Entity, resource, type World } from '@tickwork/ecs-core';
import { hasGlided } from '../../motion/glides.ts';
import { Paused } from '../../scenes.ts';

const STRIDE = 5;

/**
 * For each solid and each standing body: a reference, the x and y at which the last step left it, whether it has glided
 * since, and the entity. Hashes leave it out, so that those made without it still match: they have covered those positions.
 */
const Remembered = /* @__PURE__ */ resource<Float64Array, Float64Array>(
  'LastPlaces',
  () => new Float64Array(0),
  {
    save: (places) => places,
    restore: (places) => places,
    hash: () => 0,
  },
);

/** Tells how far something has been moved between two steps, by a tween, by its parent or by the game. */
export class LastPlaces {
  private readonly world: World;
  /** By entity: where its record begins in `last`, if the reference there is its own. */
  private starts = new Int32Array(0);
  private last: Float64Array = new Float64Array(0);
  private readonly next: number[] = [];
  private end = 0;

  constructor(world: World) {
    this.world = world;
  }

  begin(capacity: number): void {
    const { world } = this;
    const anyPaused = world.query(Paused).length > 0;
    const last = world.resource(Remembered);
    this.last = last;
    this.end = 0;
    if (this.starts.length < capacity) this.starts = new Int32Array(capacity);
    for (let i = 0; i < last.length; i += STRIDE) {
      const entity = last[i + 4];
      this.starts[entity] = i;
      if (anyPaused && world.has(entity, Paused) && this.knows(entity))
        this.note(entity, last[i + 1], last[i + 2], this.hasGlided(entity));
    }
  }

  /** How far `x` is from an entity's last, or 0 if it has none. */
  sinceX(entity: Entity, x: number): number {
    return this.knows(entity) ? x - this.last[this.starts[entity] + 1] : 0;
  }

  sinceY(entity: Entity, y: number): number {
    return this.knows(entity) ? y - this.last[this.starts[entity] + 2] : 0;
  }

  /** Whether a tween has moved it since, perhaps just before a pause. */
  hasGlided(entity: Entity): boolean {
    return (this.knows(entity) && this.last[this.starts[entity] + 3] > 0) || hasGlided(this.world, entity);
  }

  note(entity: Entity, x: number, y: number, glided = false): void {
    this.next[this.end++] = this.world.ref(entity);
    this.next[this.end++] = x;
    this.next[this.end++] = y;
    this.next[this.end++] = Number(glided);
    this.next[this.end++] = entity;
  }

  finish(): void {
    const places = this.last.length === this.end ? this.last : new Float64Array(this.end);
    for (let i = 0; i < places.length; i++) places[i] = this.next[i];
    this.world.setResource(Remembered, places);
  }

  private knows(entity: Entity): boolean {
    return this.last[this.starts[entity]] === this.world.ref(entity);
  }
}
