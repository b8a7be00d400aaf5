import { Camera, screenToWorld, View, type World } from '@tickwork/engine';
import { type Area, footprintOf, moveBlueprint, type Placement, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
import { routeBelt } from './belt-route.ts';
import { shownFactory } from './draft.ts';
import { Pointer, Tools } from './state.ts';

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

export function areaBetween(a: Tile, b: Tile): Area {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The least area that holds one or more structures. */
export function boundsOf(placements: readonly Placement[]): Area {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const placement of placements) {
    const { x, y, width, height } = footprintOf(placement, catalogue);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const holdsBelt = (held: readonly Placement[]): boolean =>
  held.length === 1 && kindOf(held[0].type) === 'belt';

/** What a click would build now: what is held, centred on the pointer, or the belt that is being dragged. */
export function ghostOf(world: World): Placement[] {
  const { held, drag } = world.resource(Tools);
  if (held.length === 0) return [];
  if (drag?.does === 'build' && holdsBelt(held))
    return routeBelt(shownFactory(world), held[0], drag, pointerTile(world), drag.downFirst);
  const { width, height } = boundsOf(held);
  const { x, y } = pointerAt(world);
  return moveBlueprint(
    held,
    { x: Math.round(x - width / 2 - 1e-9) || 0, y: Math.round(y - height / 2 - 1e-9) || 0 },
    0,
    catalogue,
  );
}

/** Whether the ghost stands there already, as it does just after a click. */
export function isBuilt(world: World, ghost: readonly Placement[]): boolean {
  const factory = shownFactory(world);
  return ghost.every(({ type, x, y, module }) => {
    const entity = factory.at(x, y);
    const old = entity ? factory.placement(entity) : undefined;
    return old?.type === type && old.x === x && old.y === y && old.module?.id === module?.id;
  });
}
