export type {
  MapGrid,
  MapLayer,
  MapLevel,
  MapObject,
  MapProject,
  MapTile,
  Properties,
  TiledMap,
  TileShape,
} from '@tickwork/assets/format';
