import type { Point, Rect } from '@tickwork/render';
import type { Clip } from './converted.ts';

export type Properties = Readonly<Record<string, unknown>>;

/** An object of a map. It has its tile's class and properties, unless it has its own. */
export interface MapObject {
  readonly id: number;
  readonly name: string;
  readonly class: string;
  /** Its middle, in the world. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  readonly visible: boolean;
  /** Its tile's number and flips, or 0. */
  readonly gid: number;
  readonly shape: 'rect' | 'ellipse' | 'point' | 'polygon' | 'polyline';
  /** A polygon's or a polyline's, from `x` and `y`. */
  readonly points: readonly Point[];
  readonly properties: Properties;
}

/** A layer of a map, with all that it inherits from its groups. An image layer is one tile object. */
export interface MapLayer {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly visible: boolean;
  readonly opacity: number;
  readonly tint: readonly number[];
  readonly parallax: Point;
  readonly properties: Properties;
  readonly columns: number;
  /** Tile numbers and flips, row by row, as Tiled has them. */
  readonly gids: readonly number[];
  readonly objects: readonly MapObject[];
}

/** A solid part of a tile, from its top left corner: a convex polygon, or with two points a line. */
export interface TileShape {
  readonly points: readonly Point[];
  readonly oneWay?: boolean;
}

/** A tile of a map. */
export interface MapTile {
  /** Its frame in the sprite that has the map's name. */
  readonly frame: number;
  readonly width: number;
  readonly height: number;
  readonly offset: Point;
  readonly class: string;
  readonly properties: Properties;
  readonly clip?: Clip;
  /** From Tiled's collision editor, each clockwise. */
  readonly shapes?: readonly TileShape[];
}

/** A map from Tiled. */
export interface TiledMap {
  readonly bounds: Rect;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly parallaxOrigin: Point;
  readonly properties: Properties;
  /** From back to front, without the groups. */
  readonly layers: readonly MapLayer[];
  /** The tiles in use, by number. */
  readonly tiles: Readonly<Record<number, MapTile>>;
}
