import { type Factory, footprintOf, moveBlueprint, type Placement, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
import { cargoAt, demandAt, inletOf } from './cargo.ts';
import { keyOf, needsArm, outletsOf, placementAt, tileAhead } from './connections.ts';
import { ORIGIN } from './hand.ts';

/** A Source and what carries its items, which stand within a miner's tiles and feed whatever it did. */
function standIn(factory: Factory, miner: Placement): Placement[] {
  const [outlet] = outletsOf(miner);
  const taker = placementAt(factory, outlet);
  const isDrill = miner.type === 'drill' && !(taker && needsArm(taker));
  // The Source is at the miner's back, to stay on the edge where the miner was.
  const length = isDrill ? footprintOf(miner, catalogue).width : 2;
  return Array.from({ length }, (_, i) => {
    const tile = { ...outlet, ...tileAhead(outlet, i - length) };
    return i === 0
      ? { type: 'source', ...tile, item: miner.item }
      : { type: isDrill ? 'fast_belt' : 'arm', ...tile };
  });
}

/** Part of the planet's factory as a blueprint: without miners and labs, and with a port wherever a line is cut. */
export function excerpt(factory: Factory, selected: readonly Placement[]): Placement[] {
  const kept = selected.filter(({ type }) => type !== 'lab');
  const inside = new Set(kept.map(({ x, y }) => factory.at(x, y)));
  const isOutside = ({ x, y }: Tile): boolean => !inside.has(factory.at(x, y));
  const made = new Set(kept.map(({ recipe }) => recipe));
  const ports = new Map<string, Placement>();
  for (const part of kept) {
    for (const { x, y, rotation } of outletsOf(part).filter(isOutside))
      ports.set(keyOf({ x, y }), { type: 'sink', x, y, rotation });
    const inlet = inletOf(factory, part, isOutside);
    if (!inlet) continue;
    // A line can be empty just now, and then its ends tell what it is for.
    const item = cargoAt(factory, inlet) ?? demandAt(factory, part, made) ?? 'iron_ore';
    const rotation = inlet.x < part.x ? 0 : inlet.y < part.y ? 1 : inlet.x > part.x ? 2 : 3;
    ports.set(keyOf(inlet), {
      type: 'source',
      ...inlet,
      rotation,
      item,
    });
  }
  const parts = kept.flatMap((part) => (kindOf(part.type) === 'miner' ? standIn(factory, part) : part));
  return moveBlueprint([...parts, ...ports.values()], ORIGIN, 0, catalogue);
}
