// What a line carries, even while it is empty.
import { type Factory, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
import { outletsOf, pickupOf, placementAt, ROTATIONS, sameTile, tileAhead } from './connections.ts';

/** How far along a line to look. */
const MAX_SEARCH_TILES = 200;

/** The tile from which an arm takes, or from which something passes items onto a belt. */
export function inletOf(
  factory: Factory,
  part: Placement,
  isOutside: (tile: Tile) => boolean,
): Tile | undefined {
  const kind = kindOf(part.type);
  if (kind === 'arm') return [pickupOf(part)].find(isOutside);
  if (kind !== 'belt') return undefined;
  return ROTATIONS.map((rotation) => tileAhead({ ...part, rotation }, -1)).find((tile) => {
    const feeder = placementAt(factory, tile);
    return feeder && isOutside(tile) && outletsOf(feeder).some((outlet) => sameTile(outlet, part));
  });
}

/** The structures along a line, each with the tile at which it is met. `next` gives the way on from one. */
function* along(
  factory: Factory,
  start: Tile,
  next: (part: Placement) => Tile | undefined,
): Generator<{ at: Tile; entity: number; part: Placement }> {
  let at: Tile | undefined = start;
  for (let i = 0; at && i < MAX_SEARCH_TILES; i++) {
    const entity = factory.at(at.x, at.y);
    if (!entity) return;
    const part = factory.placement(entity);
    yield { at, entity, part };
    at = next(part);
  }
}

/** The first item, or product of a machine, that is found on the way up a line. */
export function cargoAt(factory: Factory, start: Tile): string | undefined {
  const upstream = (part: Placement): Tile | undefined => inletOf(factory, part, () => true);
  for (const { at, entity, part } of along(factory, start, upstream)) {
    if (part.module) {
      const outputs = portsOf(part).filter(({ role }) => role === 'output');
      return (outputs.find((port) => sameTile(port, at)) ?? outputs[0])?.item;
    }
    const item = factory.item(entity) ?? Object.keys(factory.contents(entity))[0];
    if (item) return item;
  }
  return undefined;
}

/** What a line is known to carry or to be wanted for, on the way down it. Of ingredients, it skips those `made`. */
export function demandAt(
  factory: Factory,
  start: Tile,
  made: ReadonlySet<string | undefined>,
): string | undefined {
  const downstream = (part: Placement): Tile | undefined => outletsOf(part)[0];
  for (const { at, entity, part } of along(factory, start, downstream)) {
    if (part.module) return portsOf(part).find((port) => sameTile(port, at))?.item;
    const item = factory.item(entity);
    if (item && ['furnace', 'assembler'].includes(kindOf(part.type)))
      return Object.keys(catalogue.recipes[item].ingredients).find((name) => !made.has(name));
    const held = item ?? Object.keys(factory.contents(entity))[0];
    if (held) return held;
  }
  return undefined;
}
