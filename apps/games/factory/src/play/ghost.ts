import { Camera, screenToWorld, View, type World } from '@tickwork/engine';
import {
  type Area,
  footprintOf,
  moveBlueprint,
  type Placement,
  type Rotation,
  type Tile,
} from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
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

export const holdsBelt = (held: readonly Placement[]): boolean =>
  held.length === 1 && kindOf(held[0].type) === 'belt';

/** A line of belts with one corner, each facing the next. */
export function beltPath(belt: Placement, from: Tile, to: Tile, downFirst: boolean): Placement[] {
  const path: Placement[] = [];
  let { x, y } = from;
  let rotation: Rotation = belt.rotation ?? 0;
  while (x !== to.x || y !== to.y) {
    const vertical = x === to.x || (downFirst && y !== to.y);
    rotation = vertical ? (to.y > y ? 1 : 3) : to.x > x ? 0 : 2;
    path.push({ ...belt, x, y, rotation });
    if (vertical) y += Math.sign(to.y - y);
    else x += Math.sign(to.x - x);
  }
  return [...path, { ...belt, x, y, rotation }];
}

/** What a click would build now: what is held, centred on the pointer, or the belt that is being dragged. */
export function ghostOf(world: World): Placement[] {
  const { held, drag } = world.resource(Tools);
  if (held.length === 0) return [];
  if (drag?.does === 'build' && holdsBelt(held))
    return beltPath(held[0], drag, pointerTile(world), drag.downFirst);
  let [width, height] = [0, 0];
  for (const placement of held) {
    const area = footprintOf(placement, catalogue);
    width = Math.max(width, area.x + area.width);
    height = Math.max(height, area.y + area.height);
  }
  const { x, y } = pointerAt(world);
  return moveBlueprint(
    held,
    { x: Math.round(x - width / 2 - 1e-9) || 0, y: Math.round(y - height / 2 - 1e-9) || 0 },
    0,
    catalogue,
  );
}
