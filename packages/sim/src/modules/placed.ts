import { moveBlueprint, type Placement } from '../actions/placement.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { type Rotation, type Tile, turnArea } from '../map/geometry.ts';
import type { ModulePort } from './definition.ts';
import { MINUTE } from './plan.ts';

/** A port of a placed module, on the map. `facing` leads out of the module. */
export interface PlacedPort extends Tile {
  /** Whether items go in or come out here. */
  readonly role: 'input' | 'output';
  /** What passes through it. */
  readonly item: string;
  /** The direction that leads out of the module. */
  readonly facing: Rotation;
  /** How many items pass in a minute, once the flow is steady. */
  readonly perMinute: number;
}

/** The ports of a module where it stands. Any other placement has none. */
export function portsOf({ x, y, rotation = 0, module }: Placement): PlacedPort[] {
  if (!module) return [];
  const place = (port: ModulePort, role: PlacedPort['role']): PlacedPort => {
    const tile = turnArea({ ...port, width: 1, height: 1 }, module.width, module.height, rotation);
    const facing = ((port.facing + rotation) & 3) as Rotation;
    // A definition from the first release has only its counts, until a factory renews it.
    const perMinute = port.perMinute ?? (port.count * MINUTE) / module.durationTicks;
    return { role, x: x + tile.x, y: y + tile.y, item: port.item, facing, perMinute };
  };
  return [
    ...module.inputs.map((port) => place(port, 'input')),
    ...module.outputs.map((port) => place(port, 'output')),
  ];
}

/** The structures inside a module, where they stand on the map, or would if it weren't folded. Any other placement has none. */
export function partsOf(placement: Placement, catalogue?: Catalogue): Placement[] {
  return moveBlueprint(placement.module?.structures ?? [], placement, placement.rotation, catalogue);
}
