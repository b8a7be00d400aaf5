// What a belt can trade with by itself, and where.
import { type Factory, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { kindOf } from '../data/structures.ts';

const SERVED_BY_ARMS = ['furnace', 'assembler', 'lab', 'chest'];

export const ROTATIONS = [0, 1, 2, 3] as const;

export const sameTile = (a: Tile, b: Tile): boolean => a.x === b.x && a.y === b.y;

/** The tile that a structure faces, or one that many steps along the same line. */
export const tileAhead = ({ x, y, rotation = 0 }: Omit<Placement, 'type'>, steps = 1): Tile => ({
  x: x + [steps, 0, -steps, 0][rotation],
  y: y + [0, steps, 0, -steps][rotation],
});

export function placementAt(factory: Factory, { x, y }: Tile): Placement | undefined {
  const entity = factory.at(x, y);
  return entity ? factory.placement(entity) : undefined;
}

export function kindAt(factory: Factory, tile: Tile): string | undefined {
  const placement = placementAt(factory, tile);
  return placement && kindOf(placement.type);
}

/** Whether what stands on a tile can't trade with a belt by itself. */
export const needsArm = (factory: Factory, tile: Tile): boolean =>
  SERVED_BY_ARMS.includes(kindAt(factory, tile) ?? '') && placementAt(factory, tile)?.type !== 'hub';

/** Whether this is a belt that runs into a machine, where an arm belongs. */
export const lacksArm = (factory: Factory, placement: Placement): boolean =>
  kindOf(placement.type) === 'belt' && needsArm(factory, tileAhead(placement));

/** Whether this is a belt that runs into a Module where it has no input. */
export function missesPort(factory: Factory, placement: Placement): boolean {
  if (kindOf(placement.type) !== 'belt') return false;
  const tile = tileAhead(placement);
  const ahead = placementAt(factory, tile);
  if (!ahead?.module) return false;
  return !portsOf(ahead).some((port) => port.role === 'input' && sameTile(port, tile));
}

export const isDeadEnd = (factory: Factory, placement: Placement): boolean =>
  lacksArm(factory, placement) || missesPort(factory, placement);

/** The tile onto which a miner or a Source pushes its items. */
export function outletOf(placement: Placement): Tile | undefined {
  const { type, x, y, rotation = 0 } = placement;
  if (type === 'miner') return { x: x + [2, 1, -1, 0][rotation], y: y + [0, 2, 1, -1][rotation] };
  return type === 'source' ? tileAhead(placement) : undefined;
}
