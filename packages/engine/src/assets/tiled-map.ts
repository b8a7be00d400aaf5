export type { MapLayer, MapObject, MapTile, TiledMap, TileShape } from '@tickwork/assets/format';
