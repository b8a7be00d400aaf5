import type { Factory, Placement, Rotation, Tile } from '@tickwork/sim';
import { kindOf } from '../data/structures.ts';

const SERVED_BY_ARMS = ['furnace', 'assembler', 'lab', 'chest'];

/** The tile that a structure faces, or one that many steps along the same line. */
export const tileAhead = ({ x, y, rotation = 0 }: Placement, steps = 1): Tile => ({
  x: x + [steps, 0, -steps, 0][rotation],
  y: y + [0, steps, 0, -steps][rotation],
});

function kindAt(factory: Factory, { x, y }: Tile): string | undefined {
  const entity = factory.at(x, y);
  return entity ? kindOf(factory.placement(entity).type) : undefined;
}

/** Whether what stands on a tile can't trade with a belt by itself. */
const needsArm = (factory: Factory, tile: Tile): boolean =>
  SERVED_BY_ARMS.includes(kindAt(factory, tile) ?? '');

/** Whether this is a belt that runs into a machine, where an arm belongs. */
export const isDeadEnd = (factory: Factory, placement: Placement): boolean =>
  kindOf(placement.type) === 'belt' && needsArm(factory, tileAhead(placement));

/** Whether a miner is here that doesn't push its ore onto the next tile. */
function missesOutlet(factory: Factory, tile: Tile, next: Tile): boolean {
  if (kindAt(factory, tile) !== 'miner') return false;
  const { x, y, rotation } = factory.placement(factory.at(tile.x, tile.y) as number);
  return next.x !== x + [2, 1, -1, 0][rotation] || next.y !== y + [0, 2, 1, -1][rotation];
}

/** A line of belts with one corner, each facing the next. */
function beltPath(belt: Placement, from: Tile, to: Tile, downFirst: boolean): Placement[] {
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

/** The part of a path between the structures at its ends, and whether it has every arm that they need. */
function connect(factory: Factory, path: Placement[]): { route: Placement[]; joined: boolean } {
  const isOpen = (tile: Tile): boolean => (kindAt(factory, tile) ?? 'belt') === 'belt';
  const first = path.findIndex(isOpen);
  const last = path.findLastIndex(isOpen);
  if (first < 0) return { route: path, joined: false };
  let joined = true;
  for (const [end, machine] of [
    [first, path[first - 1]],
    [last, path[last + 1]],
  ] as const) {
    if (!machine) continue;
    if (
      !needsArm(factory, machine) &&
      !(machine === path[first - 1] && missesOutlet(factory, machine, path[end]))
    )
      continue;
    const { x, y, rotation } = path[end];
    const old = factory.at(x, y);
    // An arm can't turn a corner, nor hand to another arm.
    const fits =
      (path[end - 1]?.rotation ?? rotation) === rotation &&
      path[end - 1]?.type !== 'arm' &&
      (!old || isDeadEnd(factory, factory.placement(old)));
    if (fits) path[end] = { type: 'arm', x, y, rotation };
    else joined &&= path[end].type === 'arm';
  }
  return { route: path.slice(first, last + 1), joined };
}

/** What a drag lays. It stops short of a structure at either end, with an arm if that needs one. */
export function routeBelt(
  factory: Factory,
  belt: Placement,
  from: Tile,
  to: Tile,
  downFirst: boolean,
): Placement[] {
  const wanted = connect(factory, beltPath(belt, from, to, downFirst));
  if (wanted.joined) return wanted.route;
  const flipped = connect(factory, beltPath(belt, from, to, !downFirst));
  return (flipped.joined ? flipped : wanted).route;
}
