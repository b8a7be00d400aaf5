// Where structures pass items, and what takes them.
import { type Factory, footprintOf, type Placement, portsOf, type Rotation, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';

const SERVED_BY_ARMS = ['furnace', 'assembler', 'lab', 'chest'];

export const ROTATIONS = [0, 1, 2, 3] as const;

/** A tile, and the way that items go onto or along it. */
export interface Heading extends Tile {
  readonly rotation: Rotation;
}

/** A tile to which a structure passes items. A Module's also tells which. */
export type Outlet = Heading & { readonly item?: string };

export const sameTile = (a: Tile, b: Tile): boolean => a.x === b.x && a.y === b.y;

export const keyOf = ({ x, y }: Tile): string => `${x}/${y}`;

export const stepsBetween = (a: Tile, b: Tile): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

export const opposite = (rotation: Rotation): Rotation => (rotation ^ 2) as Rotation;

const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];

/** The tile that a structure faces, or one that many steps along the same line. */
export const tileAhead = ({ x, y, rotation = 0 }: Omit<Placement, 'type'>, steps = 1): Tile => ({
  x: x + STEP_X[rotation] * steps,
  y: y + STEP_Y[rotation] * steps,
});

export function placementAt(factory: Factory, { x, y }: Tile): Placement | undefined {
  const entity = factory.at(x, y);
  return entity ? factory.placement(entity) : undefined;
}

/** Whether this is a belt, above or under the ground. */
export const isBelt = ({ type }: Placement): boolean => ['belt', 'underground'].includes(kindOf(type));

/** Whether this only carries items on. */
export const isTransport = (part: Placement): boolean =>
  isBelt(part) || ['arm', 'splitter', 'merger'].includes(kindOf(part.type));

/** How far an arm or a tunnel reaches. */
export function reachOf(type: string): number {
  const structure = catalogue.structures[type];
  return 'reach' in structure ? structure.reach : 1;
}

/** The tile from which an arm takes. */
export const pickupOf = (arm: Placement): Tile => tileAhead(arm, -reachOf(arm.type));

/** The tiles to which a structure passes items by itself. */
export function outletsOf(part: Placement): Outlet[] {
  const { rotation = 0 } = part;
  if (part.module) {
    const outputs = portsOf(part).filter(({ role }) => role === 'output');
    return outputs.map(({ x, y, facing, item }) => ({
      ...tileAhead({ x, y, rotation: facing }),
      rotation: facing,
      item,
    }));
  }
  const kind = kindOf(part.type);
  if (kind === 'arm') return [{ ...tileAhead(part, reachOf(part.type)), rotation }];
  if (['belt', 'merger', 'source'].includes(kind) || part.exit) return [{ ...tileAhead(part), rotation }];
  if (kind !== 'splitter' && kind !== 'miner') return [];
  const { x, y, width, height } = footprintOf(part, catalogue);
  const [right, bottom] = [x + width - 1, y + height - 1];
  // A miner's outlet is the middle tile of its front, or the one to the left of the middle.
  const lane = (width - 1) >> 1;
  const mouth = {
    x: [right, right - lane, x, x + lane][rotation],
    y: [y + lane, bottom, bottom - lane, y][rotation],
  };
  const lanes = kind === 'miner' ? [mouth] : [part, { x: right, y: bottom }];
  return lanes.map((tile) => ({ ...tileAhead({ ...tile, rotation }), rotation }));
}

const hasInputOn = (module: Placement, tile: Tile): boolean =>
  portsOf(module).some((port) => port.role === 'input' && sameTile(port, tile));

/** Whether an arm can put items into a structure on one of its tiles. */
export const takesFromArm = (taker: Placement, tile: Tile): boolean =>
  taker.module ? hasInputOn(taker, tile) : !['arm', 'miner', 'source'].includes(kindOf(taker.type));

/** Whether a structure takes the items of a belt that runs into it. */
export function takesFromBelt(taker: Placement, arrival: Heading): boolean {
  const { rotation = 0, exit, type } = taker;
  const kind = kindOf(type);
  if (kind === 'splitter') return arrival.rotation === rotation;
  if (isBelt(taker) || kind === 'merger')
    return arrival.rotation !== opposite(rotation) && !(exit && arrival.rotation === rotation);
  return taker.module ? hasInputOn(taker, arrival) : type === 'hub' || kind === 'sink' || kind === 'hole';
}

/** Whether what stands at one of a structure's outlets takes its items. */
export function isTaken(factory: Factory, giver: Placement, outlet: Outlet): boolean {
  const taker = placementAt(factory, outlet);
  if (!taker) return false;
  const kind = kindOf(giver.type);
  const isJunction = isTransport(taker) && !isBelt(taker);
  if (kind === 'arm' || (kind === 'miner' && !isJunction)) return takesFromArm(taker, outlet);
  return takesFromBelt(taker, outlet) && (kind !== 'source' || isTransport(taker));
}

/** Whether this is a belt at which its line stops. */
export const endsLine = (factory: Factory, part: Placement): boolean =>
  kindOf(part.type) === 'belt' && !isTaken(factory, part, outletsOf(part)[0]);

/** Whether a structure is loaded by arms alone. */
export const needsArm = ({ type }: Placement): boolean =>
  SERVED_BY_ARMS.includes(kindOf(type)) && type !== 'hub';

/** Whether this is a belt that runs into a machine, where an arm belongs. */
export function lacksArm(factory: Factory, placement: Placement): boolean {
  const ahead = kindOf(placement.type) === 'belt' && placementAt(factory, tileAhead(placement));
  return !!ahead && needsArm(ahead);
}

/** Whether this is a belt that runs into a Module where it has no input. */
export function missesPort(factory: Factory, placement: Placement): boolean {
  if (kindOf(placement.type) !== 'belt') return false;
  const tile = tileAhead(placement);
  const ahead = placementAt(factory, tile);
  return !!ahead?.module && !hasInputOn(ahead, tile);
}

export const isDeadEnd = (factory: Factory, placement: Placement): boolean =>
  lacksArm(factory, placement) || missesPort(factory, placement);
