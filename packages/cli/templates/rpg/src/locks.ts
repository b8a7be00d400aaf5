import { type Entity, Sprite, type World } from '@tickwork/engine';
import { Collider, positionOf, setCells } from '@tickwork/engine/kit';
import { Chest, Usable } from './components.ts';
import type { State } from './state.ts';

export function openChest(world: World, chest: Entity): void {
  world.set(chest, Sprite, { image: 'chest', frame: 1 });
  world.remove(chest, Usable);
}

export function openGate({ grid }: State, world: World, gate: Entity): void {
  const [x, y] = positionOf(world, gate);
  const { width, height } = world.get(gate, Collider);
  setCells(grid, [x - width / 2, y - height / 2, width, height], { cost: 1 });
  world.despawn(gate);
}

/** Opens again what was opened on an earlier visit. */
export function reopenLocks(state: State, world: World): void {
  const { done } = state.adventure;
  for (const chest of world.query(Chest)) {
    if (done.includes(world.get(chest, Chest).name)) openChest(world, chest);
  }
  for (const usable of world.query(Usable)) {
    const isGate = world.get(usable, Usable).story === 'gate';
    if (isGate && done.includes('gate')) openGate(state, world, usable);
  }
}
