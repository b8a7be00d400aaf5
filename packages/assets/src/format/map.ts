import type { Point, Rect, TextNode } from '@tickwork/render';
import type { Clip } from './converted.ts';

/** Custom properties from Tiled, or fields from LDtk, by name. */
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
  readonly shape: 'rect' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline';
  /** A polygon's or a polyline's, from `x` and `y`. */
  readonly points: readonly Point[];
  readonly properties: Properties;
  readonly opacity?: number;
  /** A text object's words, and their style. */
  readonly text?: Omit<TextNode, 'kind' | 'x' | 'y'>;
  /** Where its tile is drawn, from `x` and `y`, if that isn't over its whole area. */
  readonly picture?: Rect;
  /** An LDtk entity's lasting id, by which fields refer to it, and its tags. */
  readonly iid?: string;
  readonly tags?: readonly string[];
}

/** A tile's number and flips, the top left corner of its picture in the layer, and its opacity. */
export type PlacedTile = readonly [gid: number, x: number, y: number, opacity: number];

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
  /** The column and row of the first of `gids`, in an infinite map that isn't orthogonal. */
  readonly firstCell?: Point;
  /** Whether its image repeats across, and down. */
  readonly repeat?: readonly [across: boolean, down: boolean];
  /** In LDtk, each layer has a size of cell, and may be scaled with its parallax. */
  readonly tileSize?: number;
  readonly scale?: number;
  /** What is drawn in place of `gids`, from back to front. */
  readonly placed?: readonly PlacedTile[];
  /** An IntGrid's values, row by row, and the numbers of the tiles that stand for values in `gids`. */
  readonly values?: readonly number[];
  readonly legend?: readonly number[];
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

/** How a map's cells lie. */
export interface MapGrid {
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Absent if it is orthogonal. */
  readonly orientation?: 'isometric' | 'staggered' | 'hexagonal';
  /** Whether every other column (`x`) or row (`y`) is shifted by half a cell, and which. */
  readonly staggerAxis?: 'x' | 'y';
  readonly staggerIndex?: 'odd' | 'even';
  /** Of the two sides of a hexagon that run along that axis. */
  readonly sideLength?: number;
  /** The top left corner of the box around cell 0, 0, if it isn't at 0, 0. */
  readonly origin?: Point;
}

/** A level of an LDtk project. */
export interface MapLevel {
  readonly name: string;
  readonly iid: string;
  /** Its place in the world. */
  readonly bounds: Rect;
  readonly depth: number;
  /** The levels that touch it. A `side` is `n`, `ne`, `e` and so on, or `<`, `>` or `o` for below, above and over. */
  readonly neighbours: readonly { readonly name: string; readonly side: string }[];
}

/** What an LDtk project is converted to. Its levels share their tiles. */
export interface MapProject {
  readonly maps: readonly Omit<TiledMap, 'tiles'>[];
  readonly levels: readonly MapLevel[];
  readonly tiles: TiledMap['tiles'];
}

/** A map from Tiled, or a level from LDtk. What a map doesn't use is absent. */
export interface TiledMap extends MapGrid {
  readonly bounds: Rect;
  /** The order in which tiles that overlap are drawn, unless it is `right-down`. */
  readonly renderOrder?: string;
  /** In LDtk, this level and all those of its project. */
  readonly level?: MapLevel;
  readonly levels?: readonly MapLevel[];
  readonly parallaxOrigin: Point;
  readonly properties: Properties;
  /** From back to front, without the groups. */
  readonly layers: readonly MapLayer[];
  /** The tiles in use, by number. */
  readonly tiles: Readonly<Record<number, MapTile>>;
}
