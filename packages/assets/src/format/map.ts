import type { Point, Rect, TextNode } from '@tickwork/render';
import type { Clip } from './converted.ts';

/** Custom properties from Tiled, or fields from LDtk, by name. */
export type Properties = Readonly<Record<string, unknown>>;

/** An object of a map. It has its tile's class and properties, unless it has its own. */
export interface MapObject {
  readonly id: number;
  readonly name: string;
  /** What picks its maker in `spawnMap`. */
  readonly class: string;
  /** Its middle, in the world. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** In degrees, clockwise. */
  readonly rotation: number;
  /** Whether it is drawn. */
  readonly visible: boolean;
  /** Its tile's number and flips, or 0. */
  readonly gid: number;
  /** What was drawn in the editor. */
  readonly shape: 'rect' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline';
  /** A polygon's or a polyline's, from `x` and `y`. */
  readonly points: readonly Point[];
  /** The custom properties, or in LDtk the fields, that the editor gave it. */
  readonly properties: Properties;
  /** From 0 to 1. */
  readonly opacity?: number;
  /** A text object's words, and their style. */
  readonly text?: Omit<TextNode, 'kind' | 'x' | 'y'>;
  /** Where its tile is drawn, from `x` and `y`, if that isn't over its whole area. */
  readonly picture?: Rect;
  /** An LDtk entity's lasting id, by which fields refer to it. */
  readonly iid?: string;
  /** An LDtk entity's tags. */
  readonly tags?: readonly string[];
}

/** A tile's number and flips, the top left corner of its picture in the layer, and its opacity. */
export type PlacedTile = readonly [gid: number, x: number, y: number, opacity: number];

/** A layer of a map, with all that it inherits from its groups. An image layer is one tile object. */
export interface MapLayer {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  /** Whether it is drawn. */
  readonly visible: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  /** Multiplies its colours. */
  readonly tint: readonly number[];
  /** How fast it scrolls across and down, as a multiple of the world's speed. */
  readonly parallax: Point;
  /** The custom properties that the editor gave it. */
  readonly properties: Properties;
  /** How many of `gids` make a row. */
  readonly columns: number;
  /** Tile numbers and flips, row by row, as Tiled has them. */
  readonly gids: readonly number[];
  /** Empty for a layer of tiles. */
  readonly objects: readonly MapObject[];
  /** The column and row of the first of `gids`, in an infinite map that isn't orthogonal. */
  readonly firstCell?: Point;
  /** Whether its image repeats across, and down. */
  readonly repeat?: readonly [across: boolean, down: boolean];
  /** In LDtk, the side of this layer's cells. */
  readonly tileSize?: number;
  /** In LDtk, how far it is scaled with its parallax. */
  readonly scale?: number;
  /** What is drawn in place of `gids`, from back to front. */
  readonly placed?: readonly PlacedTile[];
  /** An IntGrid's values, row by row. */
  readonly values?: readonly number[];
  /** The numbers of the tiles that stand for an IntGrid's values in `gids`. */
  readonly legend?: readonly number[];
}

/** A solid part of a tile, from its top left corner: a convex polygon, or with two points a line. */
export interface TileShape {
  /** Its corners. */
  readonly points: readonly Point[];
  /** Whether it stops only what comes from above. */
  readonly oneWay?: boolean;
}

/** A tile of a map. */
export interface MapTile {
  /** Its frame in the sprite that has the map's name. */
  readonly frame: number;
  readonly width: number;
  readonly height: number;
  /** How far it is drawn from its cell. */
  readonly offset: Point;
  /** Its class in Tiled, or the name of an IntGrid's value. */
  readonly class: string;
  /** The custom properties that the editor gave it. */
  readonly properties: Properties;
  /** Its animation, if it has one. */
  readonly clip?: Clip;
  /** From Tiled's collision editor, each clockwise. */
  readonly shapes?: readonly TileShape[];
}

/** How a map's cells lie. */
export interface MapGrid {
  /** Of a cell, in pixels. */
  readonly tileWidth: number;
  /** Of a cell, in pixels. */
  readonly tileHeight: number;
  /** Absent if it is orthogonal. */
  readonly orientation?: 'isometric' | 'staggered' | 'hexagonal';
  /** Whether every other column (`x`) or row (`y`) is shifted by half a cell, and which. */
  readonly staggerAxis?: 'x' | 'y';
  /** Whether the odd or the even ones are shifted. */
  readonly staggerIndex?: 'odd' | 'even';
  /** Of the two sides of a hexagon that run along that axis. */
  readonly sideLength?: number;
  /** The top left corner of the box around cell 0, 0, if it isn't at 0, 0. */
  readonly origin?: Point;
}

/** A level of an LDtk project. */
export interface MapLevel {
  readonly name: string;
  /** Its lasting id. */
  readonly iid: string;
  /** Its place in the world. */
  readonly bounds: Rect;
  /** Which storey of the world it is on. */
  readonly depth: number;
  /** The levels that touch it. A `side` is `n`, `ne`, `e` and so on, or `<`, `>` or `o` for below, above and over. */
  readonly neighbours: readonly { readonly name: string; readonly side: string }[];
}

/** What an LDtk project is converted to. Its levels share their tiles. */
export interface MapProject {
  /** One for each level. */
  readonly maps: readonly Omit<TiledMap, 'tiles'>[];
  /** The levels' names and places. */
  readonly levels: readonly MapLevel[];
  /** The tiles in use, by number. */
  readonly tiles: TiledMap['tiles'];
}

/** A map from Tiled, or a level from LDtk. What a map doesn't use is absent. */
export interface TiledMap extends MapGrid {
  /** The rectangle of the world that it covers. */
  readonly bounds: Rect;
  /** The order in which tiles that overlap are drawn, unless it is `right-down`. */
  readonly renderOrder?: string;
  /** In LDtk, this level. */
  readonly level?: MapLevel;
  /** In LDtk, all the levels of its project. */
  readonly levels?: readonly MapLevel[];
  /** The point of the world from which parallax counts. */
  readonly parallaxOrigin: Point;
  /** The custom properties, or in LDtk the fields, that the editor gave it. */
  readonly properties: Properties;
  /** From back to front, without the groups. */
  readonly layers: readonly MapLayer[];
  /** The tiles in use, by number. */
  readonly tiles: Readonly<Record<number, MapTile>>;
}
