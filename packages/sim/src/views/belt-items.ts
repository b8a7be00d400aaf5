import type { Entity } from '@tickwork/ecs-core';
import { STEP_X, STEP_Y } from '../map/geometry.ts';
import { FROM_BEHIND, FROM_LEFT, ITEM, ORIGIN, SLOT, STEPPED } from '../structures/slots.ts';
import { FLAGS, NODE, TURNS_LEFT, TURNS_RIGHT } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';

/** Is given an item and the position of its centre, in tiles. */
export type ItemVisitor = (item: string, x: number, y: number) => void;

/** Items glide to their slots, a quarter and three quarters along the tile, in the beat after they step. */
export function visitBeltItems(sim: Sim, belt: Entity, visit: ItemVisitor, fraction: number): void {
  const slots = sim.belts.slots[belt];
  if (!slots) return;
  const { ticks } = sim.typeOf(belt);
  const remaining = 1 - ((sim.state.ticks % ticks) + fraction) / ticks;
  const rotation = sim.structures.rotation[belt];
  const flags = sim.nodes[belt * NODE + FLAGS];
  const turn = flags & TURNS_LEFT ? -1 : flags & TURNS_RIGHT ? 1 : 0;
  for (let half = 0; half < 2; half++) {
    const slot = half ? slots >>> 16 : slots & SLOT;
    if (!slot) continue;
    const origin = slot & ORIGIN;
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
