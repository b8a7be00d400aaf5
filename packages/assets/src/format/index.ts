export { type ArtData, type Clip, CONVERTED_SUFFIX, CONVERTIBLE, type Converted } from './converted.ts';
export type { MapLayer, MapObject, MapTile, TiledMap, TileShape } from './map.ts';
