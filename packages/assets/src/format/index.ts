export {
  type ArtData,
  type Clip,
  CONVERTED_SUFFIX,
  CONVERTIBLE,
  type Converted,
  chosenSize,
} from './converted.ts';
export { cellAt, cellCorner, cellOutline, cellSteps } from './grid.ts';
export type { AssetUse, Inspection } from './inspection.ts';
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
} from './map.ts';
export { parseJson } from './parse-json.ts';
