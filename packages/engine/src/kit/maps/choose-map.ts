import { unknownName } from '@tickwork/ecs-core/text';
import type { MapLayer, MapProject, MapTile, TiledMap } from '../../assets/tiled-map.ts';
import { layerIndex } from './cells.ts';

/** By the name of a layer: `true` for all of its tiles, or a list of IntGrid values, each by number, name or group. */
type Colliding = Readonly<Record<string, true | readonly (number | string)[]>>;

/** What of a map is spawned, and how. */
export interface MapOptions {
  /** A level of an LDtk project, by its name, its iid or its place in the list. The first by default. */
  readonly level?: string | number;
  /** The layers that collide, beside what the map itself marks as `solid`. */
  readonly solid?: Colliding;
  /** The layers that stop only what comes from above. */
  readonly oneWay?: Colliding;
  /** Layers that aren't drawn. They still collide. */
  readonly hidden?: readonly string[];
  /** Layers in which what is lower on the screen is nearer, so that sprites can walk among it. See `depthAt`. */
  readonly sorted?: readonly string[];
}

const OPTIONS = ['level', 'solid', 'oneWay', 'hidden', 'sorted'];

function levelOf(name: string, file: TiledMap | MapProject, wanted: MapOptions['level']): TiledMap {
  if (!('maps' in file)) {
    if (!file.layers) throw new Error(`"${name}" is a sprite, not a map.`);
    if (wanted !== undefined) throw new Error(`"${name}" is a Tiled map, which has no levels.`);
    return file;
  }
  const { maps, levels, tiles } = file;
  const index = levels.findIndex((level, place) => [level.name, level.iid, place].includes(wanted ?? 0));
  if (index < 0)
    throw new Error(
      unknownName(
        `level of "${name}"`,
        String(wanted),
        levels.map((level) => level.name),
      ),
    );
  return { ...maps[index], tiles, level: levels[index], levels };
}

function withLayers(map: TiledMap, name: string, change: (layer: MapLayer) => Partial<MapLayer>): TiledMap {
  layerIndex(map, name);
  return {
    ...map,
    layers: map.layers.map((layer) => (layer.name === name ? { ...layer, ...change(layer) } : layer)),
  };
}

const namesOf = (tile: MapTile): unknown[] =>
  [tile.properties.value, tile.class, tile.properties.group].filter(Boolean);

function withValues(
  map: TiledMap,
  name: string,
  values: readonly (number | string)[],
  property: string,
): TiledMap {
  const { legend } = map.layers[layerIndex(map, name)];
  if (!legend)
    throw new Error(
      `The layer "${name}" is no IntGrid, so it has no values. Give true for all of its tiles.`,
    );
  const tiles = { ...map.tiles };
  for (const value of values) {
    const numbers = legend.filter((number) => namesOf(tiles[number]).includes(value));
    if (numbers.length === 0) {
      const known = new Set(legend.flatMap((number) => namesOf(tiles[number]).map(String)));
      throw new Error(unknownName(`value of "${name}"`, String(value), known));
    }
    for (const number of numbers)
      tiles[number] = { ...tiles[number], properties: { ...tiles[number].properties, [property]: true } };
  }
  return { ...map, tiles };
}

/** The map that options make of a file's data, which they leave as it was. */
export function chooseMap(name: string, file: TiledMap | MapProject, options: MapOptions): TiledMap {
  for (const option of Object.keys(options))
    if (!OPTIONS.includes(option)) throw new Error(unknownName('option of spawnMap', option, OPTIONS));
  let map = levelOf(name, file, options.level);
  for (const layer of options.sorted ?? []) layerIndex(map, layer);
  for (const layer of options.hidden ?? []) map = withLayers(map, layer, () => ({ visible: false }));
  for (const property of ['solid', 'oneWay'] as const) {
    if (Array.isArray(options[property]))
      throw new Error(
        `The option ${property} goes by layer, as in { ${property}: { Collisions: ['stone'] } }.`,
      );
    for (const [layer, values] of Object.entries(options[property] ?? {})) {
      map =
        values === true
          ? withLayers(map, layer, ({ properties }) => ({ properties: { ...properties, [property]: true } }))
          : withValues(map, layer, values, property);
    }
  }
  return map;
}
