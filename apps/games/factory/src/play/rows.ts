// What a drag lays with anything but a belt in hand.
import {
  type Area,
  type Items,
  moveBlueprint,
  type Placement,
  type Rotation,
  type Tile,
} from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { boundsOfAll, tileOf } from './areas.ts';
import { reachOf, tileAhead } from './connections.ts';
import { costOf } from './economy.ts';

/** The most structures in a copy, or in a row. */
export const MAX_COPY = 20_000;

/** How much of the next place the pointer must have covered, so that a shaky click builds one. */
const COMMITMENT = 0.7;

type Measure = Area & { readonly price: Items };

const measures = new WeakMap<readonly Placement[], Measure>();

/** The size and price of what is held, which every frame asks for. */
export function measured(held: readonly Placement[]): Measure {
  const measure = measures.get(held) ?? { ...boundsOfAll(held), price: costOf(held) };
  measures.set(held, measure);
  return measure;
}

/** The top-left tile of what is held, when it is centred on a point. */
function cornerFor(held: readonly Placement[], { x, y }: Tile): Tile {
  const { width, height } = measured(held);
  return { x: Math.round(x - width / 2 - 1e-9) || 0, y: Math.round(y - height / 2 - 1e-9) || 0 };
}

function mainWay(from: Tile, to: Tile): { rotation: Rotation; length: number } {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (Math.abs(dy) > Math.abs(dx)) return { rotation: dy > 0 ? 1 : 3, length: Math.abs(dy) };
  return { rotation: dx < 0 ? 2 : 0, length: Math.abs(dx) };
}

/** The corners of copies of what is held, side by side from one point towards another. */
export function rowCorners(held: readonly Placement[], from: Tile, to: Tile): Tile[] {
  const { width, height } = measured(held);
  const { rotation, length } = mainWay(from, to);
  const pitch = rotation & 1 ? height : width;
  const count = Math.min(Math.floor(length / pitch + 1 - COMMITMENT) + 1, Math.floor(MAX_COPY / held.length));
  const first = { ...cornerFor(held, from), rotation };
  return Array.from({ length: Math.max(count, 1) }, (_, i) => tileAhead(first, i * pitch));
}

/** Up to `most` copies, leaving out those that don't fit. If none does, the first stands for them all. */
export function rowOf(
  held: readonly Placement[],
  corners: Tile[],
  most: number,
  fits: (copy: Placement[]) => boolean,
): Placement[] {
  const copies = corners.map((corner) => moveBlueprint(held, corner, 0, catalogue));
  const fitting = copies.length > 1 ? copies.filter(fits) : [];
  return fitting.length > 0 ? fitting.slice(0, Math.max(most, 1)).flat() : copies[0];
}

/** Both ends of a tunnel, if a drag is long enough for two. */
export function tunnelBetween(type: string, from: Tile, to: Tile): Placement[] | undefined {
  const { rotation, length } = mainWay(tileOf(from), tileOf(to));
  if (length < 2) return undefined;
  const entrance = { type, ...tileOf(from), rotation };
  return [entrance, { ...entrance, ...tileAhead(entrance, Math.min(length, reachOf(type))), exit: true }];
}
