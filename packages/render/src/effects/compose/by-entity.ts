import type { Entity } from '@tickwork/ecs-core';

/** A value for some entities. It is refilled in each frame, for which a `Map` is slow. */
export class ByEntity<Value> {
  /** Those that have one, in the order in which they got it. */
  entities: Entity[] = [];
  private readonly values: (Value | undefined)[] = [];

  get(entity: Entity): Value | undefined {
    return entity < this.values.length ? this.values[entity] : undefined;
  }

  set(entity: Entity, value: Value): void {
    const { values } = this;
    while (values.length <= entity) values.push(undefined);
    if (values[entity] === undefined) this.entities.push(entity);
    values[entity] = value;
  }

  clear(): void {
    for (const entity of this.entities) this.values[entity] = undefined;
    this.entities = [];
  }
}
