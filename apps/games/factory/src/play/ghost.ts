import { Camera, screenToWorld, View, type World } from '@tickwork/engine';
import { moveBlueprint, type Placement, type Tile } from '@tickwork/sim';
import { catalogue, kindOf, tunnelFor } from '../data/structures.ts';
import { boundsOfAll } from './areas.ts';
import { type Route, routeBelt } from './belt-route.ts';
import { planBuild } from './building.ts';
import { placementAt, sameTile } from './connections.ts';
import { shownFactory } from './draft.ts';
import { lockOf } from './economy.ts';
import { type Edit, Pointer, type Problem, Tools } from './state.ts';

/** Where the pointer is on the map. */
export function pointerAt(world: World): Tile {
  const pointer = world.resource(Pointer);
  const [x, y] = screenToWorld(world.resource(Camera), world.resource(View), [pointer.x, pointer.y]);
  return { x, y };
}

export function pointerTile(world: World): Tile {
  const { x, y } = pointerAt(world);
  return { x: Math.floor(x), y: Math.floor(y) };
}

export const holdsBelt = (held: readonly Placement[]): boolean =>
  held.length === 1 && kindOf(held[0].type) === 'belt';

/** What is held, centred on the pointer, or the belt that is being dragged. */
function aim(world: World): Route {
  const { held, drag } = world.resource(Tools);
  if (held.length === 0) return { parts: [] };
  if (holdsBelt(held)) {
    const [belt] = held;
    const to = pointerTile(world);
    const { downFirst, ...from } = drag?.does === 'build' ? drag : { ...to, downFirst: false };
    const tunnels = !lockOf(world, tunnelFor(belt.type));
    return routeBelt(shownFactory(world), { belt, from, to, downFirst, tunnels });
  }
  const { width, height } = boundsOfAll(held);
  const { x, y } = pointerAt(world);
  const corner = { x: Math.round(x - width / 2 - 1e-9) || 0, y: Math.round(y - height / 2 - 1e-9) || 0 };
  return { parts: moveBlueprint(held, corner, 0, catalogue) };
}

/** What a click would build now, the edit that would do it, and why that can't be made. */
export function ghostOf(world: World): { parts: Placement[]; edit: Edit; problem?: Problem } {
  const { parts, problem } = aim(world);
  const plan = planBuild(world, parts);
  return { parts, edit: plan.edit, problem: problem ?? plan.problem };
}

/** Whether the ghost stands there already, as it does just after a click. */
export function isBuilt(world: World, parts: readonly Placement[]): boolean {
  const factory = shownFactory(world);
  return parts.every((part) => {
    const old = placementAt(factory, part);
    return old?.type === part.type && sameTile(old, part) && old.module?.id === part.module?.id;
  });
}
