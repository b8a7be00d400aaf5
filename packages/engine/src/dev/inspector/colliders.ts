import type { Entity, World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { Transform } from '@tickwork/render';

const ONE_WAY = 2;

/** The outlines of the kit's colliders and solid tiles, in world coordinates. */
export function collisionPaths(world: World): { colliders: Path2D; tiles: Path2D } {
  const [colliders, tiles] = [new Path2D(), new Path2D()];
  const { x, y } = world.store(Transform);

  function addCollider(entity: Entity, { width, height, radius }: Record<string, number>): void {
    if (radius > 0) {
      colliders.moveTo(x[entity] + radius, y[entity]);
      colliders.arc(x[entity], y[entity], radius, 0, 2 * Math.PI);
    } else colliders.rect(x[entity] - width / 2, y[entity] - height / 2, width, height);
  }

  function addTiles(entity: Entity, grid: Record<string, number>, cells: ArrayLike<number>): void {
    const { columns, tileWidth, tileHeight } = grid;
    for (let first = 0, next = 1; first < cells.length; first = next++) {
      while (next % columns > 0 && cells[next] === cells[first]) next++;
      if (!cells[first]) continue;
      const left = x[entity] + (first % columns) * tileWidth;
      const top = y[entity] + Math.floor(first / columns) * tileHeight;
      tiles.rect(left, top, (next - first) * tileWidth, cells[first] === ONE_WAY ? 0 : tileHeight);
    }
  }

  // By name, since the kit is an entry point of its own, which a game may never load.
  for (const { name, entities, read } of componentsOf(world)) {
    if (name !== 'Collider' && name !== 'SolidTiles') continue;
    for (const entity of entities) {
      const values = read(entity);
      const numbers = values as Record<string, number>;
      if (name === 'Collider') addCollider(entity, numbers);
      else addTiles(entity, numbers, (values.cells ?? []) as ArrayLike<number>);
    }
  }
  return { colliders, tiles };
}
