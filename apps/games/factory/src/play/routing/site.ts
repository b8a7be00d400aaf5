import type { Factory, Placement, Tile } from '@tickwork/sim';
import { HUB, kindOf } from '../../data/structures.ts';
import { type Outlet, outletsOf, pickupOf, ROTATIONS, sameTile, tileAhead } from '../connections.ts';

/** The furthest that an arm reaches. */
const REACH = 2;

/** A number for a tile, which no other within 4,096 tiles has. */
export const numberOf = ({ x, y }: Tile): number => ((x & 0xfff) << 12) | (y & 0xfff);

/** A structure that passes items onto a tile by its `outlet`, or else an arm that takes them from there. */
export interface Claim {
  readonly part: Placement;
  readonly outlet?: Outlet;
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Value;
}

/** The map, for as long as nothing is built. It looks each thing up once, and gives one placement for each structure. */
export class Site {
  readonly factory: Factory;
  private readonly parts = new Map<number, Placement>();
  private readonly outlets = new Map<Placement, Outlet[]>();
  private readonly free = new Map<number, boolean>();

  constructor(factory: Factory) {
    this.factory = factory;
  }

  at({ x, y }: Tile): Placement | undefined {
    const entity = this.factory.at(x, y);
    if (!entity) return undefined;
    const part = remembered(this.parts, entity, () => this.factory.placement(entity));
    // The Hub's tiles are one thing to the player.
    return part.type === 'hub' && !sameTile(part, HUB) ? this.at(HUB) : part;
  }

  /** Whether something small can be built on a tile. */
  isFree(tile: Tile): boolean {
    const { x, y } = tile;
    if (this.factory.at(x, y)) return false;
    return remembered(this.free, numberOf(tile), () => !this.factory.check({ type: 'belt', x, y }));
  }

  outletsOf(part: Placement): Outlet[] {
    return remembered(this.outlets, part, () => outletsOf(part));
  }

  /** All that trades with a tile, or would with a belt there. */
  claimsOn(tile: Tile): Claim[] {
    const claims: Claim[] = [];
    for (const rotation of ROTATIONS) {
      for (let distance = 1; distance <= REACH; distance++) {
        const part = this.at(tileAhead({ x: tile.x, y: tile.y, rotation }, -distance));
        const isArm = part && kindOf(part.type) === 'arm';
        if (!part || (distance > 1 && !isArm)) continue;
        const outlet = this.outletsOf(part).find((it) => it.rotation === rotation && sameTile(it, tile));
        if (outlet || (isArm && sameTile(pickupOf(part), tile))) claims.push({ part, outlet });
      }
    }
    return claims;
  }
}
