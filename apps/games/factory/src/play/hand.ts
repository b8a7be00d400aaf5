import type { World } from '@tickwork/engine';
import { moveBlueprint, type Placement } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { Tools } from './state.ts';

export const ORIGIN = { x: 0, y: 0 };

/** Takes structures in hand, or empties it, and ends whatever else the pointer was doing. */
export function hold(world: World, placements: readonly Placement[], turns = 0): void {
  const held = moveBlueprint(placements, ORIGIN, turns, catalogue);
  Object.assign(world.resource(Tools), { held, mode: 'hand', selection: undefined, drag: undefined });
}
