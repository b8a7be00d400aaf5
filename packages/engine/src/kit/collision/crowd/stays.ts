import { type Entity, type Ref, resource, type World } from '@tickwork/ecs-core';

/** How long a body in a heap has been in about one place. */
export interface Stay {
  ticks: number;
  /** How far it has got in that time, not counting what platforms did. */
  driftX: number;
  driftY: number;
  /** The fewest others that it has touched of late. */
  touches: number;
}

/** For each body in a heap: a reference, and then its Stay. */
const Stays = /* @__PURE__ */ resource<number[]>('HeapStays', () => []);
const STRIDE = 5;

export function readStays(world: World): Map<Entity, Stay> {
  const saved = world.resource(Stays);
  const stays = new Map<Entity, Stay>();
  for (let i = 0; i < saved.length; i += STRIDE) {
    const entity = world.deref(saved[i] as Ref);
    if (entity)
      stays.set(entity, {
        ticks: saved[i + 1],
        driftX: saved[i + 2],
        driftY: saved[i + 3],
        touches: saved[i + 4],
      });
  }
  return stays;
}

export function writeStays(world: World, stays: ReadonlyMap<Entity, Stay>): void {
  const saved: number[] = [];
  for (const [entity, { ticks, driftX, driftY, touches }] of stays)
    saved.push(world.ref(entity), ticks, driftX, driftY, touches);
  world.setResource(Stays, saved);
}

export function forgetStays(world: World): void {
  if (world.resource(Stays).length > 0) world.setResource(Stays, []);
}
