import { Camera, derived, screenToWorld, View, type World } from '@tickwork/engine';
import type { Items, Placement, Tile } from '@tickwork/sim';
import { kindOf, tunnelFor } from '../data/structures.ts';
import { tileOf } from './areas.ts';
import { planEdit, shortfall } from './building.ts';
import { keyOf, placementAt, sameTile } from './connections.ts';
import { shownFactory } from './draft.ts';
import { costOf, isFree, lockOf, netCost } from './economy.ts';
import { routeBelt } from './routing/belt-route.ts';
import type { Means, Route } from './routing/joining.ts';
import { measured, rowCorners, rowOf, tunnelBetween } from './rows.ts';
import { type Edit, Pointer, type Problem, Progress, Tools } from './state.ts';

/** What letting go would build, the edit that would do it, its price, and why it can't be made. */
export interface Ghost {
  readonly parts: Placement[];
  readonly edit: Edit;
  readonly price: Items;
  readonly problem?: Problem;
}

/** A way to lay what is held, and all that its result depends on beside the map. */
interface Aim {
  readonly basis: readonly unknown[];
  lay(): Route;
}

/** Where the pointer is on the map. */
export function pointerAt(world: World): Tile {
  const pointer = world.resource(Pointer);
  const [x, y] = screenToWorld(world.resource(Camera), world.resource(View), [pointer.x, pointer.y]);
  return { x, y };
}

export const pointerTile = (world: World): Tile => tileOf(pointerAt(world));

export const holdsBelt = (held: readonly Placement[]): boolean =>
  held.length === 1 && kindOf(held[0].type) === 'belt';

/** How many times over the stock pays a price. */
function timesAffordable(world: World, price: Items): number {
  if (isFree(world)) return Infinity;
  const { stock } = world.resource(Progress);
  return Math.min(...Object.keys(price).map((item) => Math.floor((stock[item] ?? 0) / price[item])));
}

function meansFor(world: World, belt: string): Means {
  const longArm = { type: 'long_arm', x: 0, y: 0 };
  const hasLongArm = !lockOf(world, longArm.type) && timesAffordable(world, costOf([longArm])) > 0;
  const tunnel = tunnelFor(belt);
  return {
    belt,
    tunnel: lockOf(world, tunnel) ? undefined : tunnel,
    longArm: hasLongArm ? longArm.type : undefined,
  };
}

function aimBelt(world: World, belt: Placement): Aim {
  const { drag } = world.resource(Tools);
  const tile = pointerTile(world);
  const stroke = drag?.does === 'build' ? drag : { trail: [tile], slack: 1, flipped: false };
  const means = meansFor(world, belt.type);
  return {
    basis: [stroke === drag ? drag.trail : keyOf(tile), stroke.flipped, means.longArm],
    lay: () => routeBelt(shownFactory(world), belt, means, stroke),
  };
}

function aimRow(world: World, held: readonly Placement[]): Aim {
  const { drag } = world.resource(Tools);
  const to = pointerAt(world);
  const from = drag?.does === 'build' ? drag.trail[0] : to;
  const isTunnel = held.length === 1 && kindOf(held[0].type) === 'underground';
  const tunnel = isTunnel && tunnelBetween(held[0].type, from, to);
  if (tunnel) return { basis: [tunnel.map(keyOf).join()], lay: () => ({ parts: tunnel }) };
  const corners = rowCorners(held, from, isTunnel ? from : to);
  const most =
    corners.length > 1 ? Math.min(timesAffordable(world, measured(held).price), corners.length) : 1;
  return {
    basis: [keyOf(corners[0]), keyOf(corners[corners.length - 1]), most],
    lay: () => ({ parts: rowOf(held, corners, most, (copy) => !planEdit(world, copy).problem) }),
  };
}

function aim(world: World): Aim {
  const { held } = world.resource(Tools);
  if (held.length === 0) return { basis: [], lay: () => ({ parts: [] }) };
  return holdsBelt(held) ? aimBelt(world, held[0]) : aimRow(world, held);
}

function ghostFrom(world: World, { parts, problem }: Route): Ghost {
  const plan = planEdit(world, parts, holdsBelt(world.resource(Tools).held));
  return { parts, edit: plan.edit, price: netCost(world, plan.edit), problem: problem ?? plan.problem };
}

function priced(world: World, ghost: Ghost): Ghost {
  const problem = ghost.problem ?? shortfall(world, ghost.price);
  return problem === ghost.problem ? ghost : { ...ghost, problem };
}

/** The ghost, worked out afresh, so that what is built never depends on what was drawn before. */
export const ghostToBuild = (world: World): Ghost => priced(world, ghostFrom(world, aim(world).lay()));

const Shown = derived((): { basis: readonly unknown[]; ghost?: Ghost } => ({ basis: [] }));

/** The ghost as it is shown. It has the same `parts` until the pointer, the hand or the map changes. */
export function ghostOf(world: World): Ghost {
  const { held, changes } = world.resource(Tools);
  const factory = shownFactory(world);
  const aimed = aim(world);
  const basis = [held, changes, factory, factory.count, ...aimed.basis];
  const shown = world.derived(Shown);
  const isCurrent = basis.length === shown.basis.length && basis.every((it, i) => it === shown.basis[i]);
  if (!shown.ghost || !isCurrent) Object.assign(shown, { basis, ghost: ghostFrom(world, aimed.lay()) });
  return priced(world, shown.ghost as Ghost);
}

/** Whether the ghost stands there already, as it does just after a click. */
export function isBuilt(world: World, parts: readonly Placement[]): boolean {
  const factory = shownFactory(world);
  return (
    parts.length > 0 &&
    parts.every((part) => {
      const old = placementAt(factory, part);
      return old?.type === part.type && sameTile(old, part) && old.module?.id === part.module?.id;
    })
  );
}
