import type { Entity } from '@tickwork/ecs-core';
import { slotsOf } from '../belts/laying.ts';
import { STEP_X, STEP_Y } from '../map/geometry.ts';
import { TICKS } from '../movers/mover-record.ts';
import { FROM_BEHIND, FROM_LEFT, ITEM, ORIGIN, SLOT, STEPPED } from '../structures/slots.ts';
import { nextMultiple } from '../tick/lists.ts';
import { FLAGS, NODE, OWNED, TURNS_LEFT, TURNS_RIGHT } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';

/** Is given an item and the position of its centre, in tiles. */
export type ItemVisitor = (item: string, x: number, y: number) => void;

/** How long the front slot keeps an item at least: a beat, or less if the belt side-loads a faster one. */
function ticksAtFront({ nodes, movers }: Sim, belt: Entity, ticks: number, beatAt: number): number {
  const outlet = nodes[belt * NODE + OWNED];
  const outletTicks = outlet ? movers.records[outlet + TICKS] : ticks;
  return outletTicks < ticks ? nextMultiple(beatAt + 1, outletTicks) - beatAt : ticks;
}

/** Items glide to their slots, a quarter and three quarters along the tile, in the beat after they step. */
export function visitBeltItems(sim: Sim, belt: Entity, visit: ItemVisitor, fraction: number): void {
  const slots = slotsOf(sim, belt);
  if (!slots) return;
  const { ticks } = sim.typeOf(belt);
  const sinceBeat = sim.state.ticks % ticks;
  const rotation = sim.structures.rotation[belt];
  const flags = sim.nodes[belt * NODE + FLAGS];
  const turn = flags & TURNS_LEFT ? -1 : flags & TURNS_RIGHT ? 1 : 0;
  for (let half = 0; half < 2; half++) {
    const slot = half ? slots >>> 16 : slots & SLOT;
    if (!slot) continue;
    const origin = slot & ORIGIN;
    const glideTicks = half ? ticks : ticksAtFront(sim, belt, ticks, sim.state.ticks - sinceBeat);
    const remaining = Math.max(0, 1 - (sinceBeat + fraction) / glideTicks);
    // From the tile's centre: `ahead` along its facing, and `right` across it.
    let ahead = half ? -0.25 : 0.25;
    let right = 0;
    if (origin === STEPPED) ahead -= 0.5 * remaining;
    else if (origin === FROM_BEHIND) ahead -= (ahead + 0.75) * remaining;
    else if (origin) {
      ahead -= ahead * remaining;
      right = (origin === FROM_LEFT ? -0.75 : 0.75) * remaining;
    }
    if (turn && ahead < 0) {
      right = -ahead * turn;
      ahead = 0;
    }
    visit(
      sim.rules.items[slot & ITEM],
      sim.structures.x[belt] + 0.5 + STEP_X[rotation] * ahead - STEP_Y[rotation] * right,
      sim.structures.y[belt] + 0.5 + STEP_Y[rotation] * ahead + STEP_X[rotation] * right,
    );
  }
}
