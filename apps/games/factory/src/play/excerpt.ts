import { type Factory, footprintOf, moveBlueprint, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
import { outletOf, placementAt, ROTATIONS, sameTile, tileAhead } from './connections.ts';
import { ORIGIN } from './hand.ts';

/** How far along a line to look for what it carries. */
const MAX_SEARCH_TILES = 200;

const keyOf = ({ x, y }: Tile): string => `${x}/${y}`;

function reachOf({ type }: Placement): number {
  const structure = catalogue.structures[type];
  return structure.kind === 'arm' ? structure.reach : 1;
}

/** The tiles to which a structure passes items by itself. */
function targetsOf(part: Placement): (Tile & Pick<Placement, 'rotation'>)[] {
  const { rotation } = part;
  if (part.module)
    return portsOf(part)
      .filter(({ role }) => role === 'output')
      .map(({ x, y, facing }) => ({ ...tileAhead({ x, y, rotation: facing }), rotation: facing }));
  const kind = kindOf(part.type);
  if (kind === 'splitter') {
    const { x, y, width, height } = footprintOf(part, catalogue);
    const lanes = [part, { x: x + width - 1, y: y + height - 1, rotation }];
    return lanes.map((lane) => ({ ...tileAhead(lane), rotation }));
  }
  if (['arm', 'belt', 'merger'].includes(kind) || part.exit)
    return [{ ...tileAhead(part, reachOf(part)), rotation }];
  const outlet = outletOf(part);
  return outlet ? [{ ...outlet, rotation }] : [];
}

/** The tile from which an arm takes, or from which something passes items onto a belt. */
function inletOf(factory: Factory, part: Placement, isOutside: (tile: Tile) => boolean): Tile | undefined {
  const kind = kindOf(part.type);
  if (kind === 'arm') return [tileAhead(part, -reachOf(part))].find(isOutside);
  if (kind !== 'belt') return undefined;
  return ROTATIONS.map((rotation) => tileAhead({ ...part, rotation }, -1)).find((tile) => {
    const feeder = placementAt(factory, tile);
    return feeder && isOutside(tile) && targetsOf(feeder).some((target) => sameTile(target, part));
  });
}

/** The first item, or product of a machine, that is found on the way up a line. */
function cargoAt(factory: Factory, start: Tile): string | undefined {
  let tile: Tile | undefined = start;
  for (let i = 0; tile && i < MAX_SEARCH_TILES; i++) {
    const entity = factory.at(tile.x, tile.y);
    if (!entity) return undefined;
    const part = factory.placement(entity);
    const made = factory.item(entity) ?? part.module?.outputs[0].item;
    const item = made ?? Object.keys(factory.contents(entity))[0];
    if (item) return item;
    tile = inletOf(factory, part, () => true);
  }
  return undefined;
}

/** What a line is known to carry or to be wanted for, on the way down it. Of ingredients, it skips those `made`. */
function demandAt(factory: Factory, start: Tile, made: ReadonlySet<string | undefined>): string | undefined {
  let tile: Tile | undefined = start;
  for (let i = 0; tile && i < MAX_SEARCH_TILES; i++) {
    const at: Tile = tile;
    const entity = factory.at(at.x, at.y);
    if (!entity) return undefined;
    const part = factory.placement(entity);
    if (part.module) return portsOf(part).find((port) => sameTile(port, at))?.item;
    const item = factory.item(entity);
    if (item && ['furnace', 'assembler'].includes(part.type))
      return Object.keys(catalogue.recipes[item].ingredients).find((name) => !made.has(name));
    const held = item ?? Object.keys(factory.contents(entity))[0];
    if (held) return held;
    [tile] = targetsOf(part);
  }
  return undefined;
}

/** A Source and an arm, which stand within a miner's tiles and feed whatever it did. */
function standIn(miner: Placement): Placement[] {
  const [outlet] = targetsOf(miner);
  return [
    { type: 'source', ...outlet, ...tileAhead(outlet, -2), item: miner.item },
    { type: 'arm', ...outlet, ...tileAhead(outlet, -1) },
  ];
}

/** Part of the planet's factory as a blueprint: without miners and labs, and with a port wherever a line is cut. */
export function excerpt(factory: Factory, selected: readonly Placement[]): Placement[] {
  const kept = selected.filter(({ type }) => type !== 'lab');
  const inside = new Set(kept.map(({ x, y }) => factory.at(x, y)));
  const isOutside = ({ x, y }: Tile): boolean => !inside.has(factory.at(x, y));
  const made = new Set(kept.map(({ recipe }) => recipe));
  const ports = new Map<string, Placement>();
  for (const part of kept) {
    for (const target of targetsOf(part).filter(isOutside))
      ports.set(keyOf(target), { type: 'sink', ...target });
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
  const parts = kept.flatMap((part) => (part.type === 'miner' ? standIn(part) : part));
  return moveBlueprint([...parts, ...ports.values()], ORIGIN, 0, catalogue);
}
