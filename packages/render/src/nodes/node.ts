import type { ImageSource } from '../atlas/images.ts';
import type { Color } from '../color/color.ts';
import type { Matrix, Point } from '../math/matrix.ts';

/** An effect with its values, as plain data. Calling `Flash`, `Mask` or any other kind of effect makes one. */
export interface Effect {
  readonly name: string;
  /** Its fields. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** What stands for no effect, so that `hurt && Flash()` is one. */
type Absent = false | undefined;

/** What every node can have. */
export interface Style {
  /** Depth, added to the parent's. Higher is nearer; at equal depth, the later node is nearer. */
  readonly z?: number;
  /** About the origin for a branch or a multi-texture; for any other node, about its own centre. */
  readonly transform?: Matrix;
  /** From 0 to 1, multiplied by the parent's. */
  readonly opacity?: number;
  /** Adds light instead of covering. */
  readonly additive?: boolean;
  /** In view coordinates, whatever the camera and the parents do, and in front of the whole world. */
  readonly screen?: boolean;
  /** Materials, masks, lights and so on, from the `effects` entry point. Those that are false are left out. */
  readonly effect?: Effect | Absent | readonly (Effect | Absent)[];
}

/** How a shape is drawn. */
export interface ShapeStyle extends Style {
  /** Red by default. */
  readonly color?: Color;
  /** Draws only the outline, this thick. For a line it is 1 by default. */
  readonly thickness?: number;
}

/** A rectangle, from its top-left corner. */
export interface Box {
  readonly x: number;
  readonly y: number;
  /** How wide it is. Without it, an image has its own width. */
  readonly width: number;
  /** How high it is. Without it, an image has its own height. */
  readonly height: number;
}

/** What a shape is, and where. */
export type Geometry =
  | (Box & { readonly shape: 'rect'; readonly cornerRadius?: number })
  | { readonly shape: 'circle'; readonly x: number; readonly y: number; readonly radius: number }
  | { readonly shape: 'line' | 'triangle' | 'polygon'; readonly points: readonly Point[] };

/** A shape in one colour. */
export type ShapeNode = { readonly kind: 'shape' } & ShapeStyle & Geometry;

/** How an image is drawn. */
export interface TextureStyle extends Style {
  /** Multiplies the image's colours; white by default. */
  readonly color?: Color;
  /** Counted from 0, and wrapped to the image's number of frames. */
  readonly frame?: number;
  /** Mirrors it from left to right. */
  readonly flipX?: boolean;
  /** Mirrors it from top to bottom. */
  readonly flipY?: boolean;
  /** The point of the image that lies at the position, from `[0, 0]` (the default) to `[1, 1]`. */
  readonly anchor?: Point;
  /** In degrees, about the anchor if one is given, or else about the middle. 0 by default. */
  readonly rotation?: number;
  /** One factor, or one for each axis, about the same point. 1 by default. */
  readonly scale?: number | Point;
}

/** An image, at its own size unless it is given one. */
export interface TextureNode extends TextureStyle, Partial<Box> {
  readonly kind: 'texture';
  /** What to draw. */
  readonly image: ImageSource;
  readonly x: number;
  readonly y: number;
}

/** Many images that are prepared once and never change, such as a chunk of ground. */
export interface MultiTextureNode extends Style {
  readonly kind: 'multiTexture';
  /** In the order of drawing. */
  readonly textures: readonly TextureNode[];
}

/** A grid of an image's frames. */
export interface Tiles {
  /** Its frames are the tiles. */
  readonly image: ImageSource;
  /** How many tiles make a row. */
  readonly columns: number;
  /** Frame numbers, row by row; a negative one leaves a hole. They may change at any time. */
  readonly tiles: ArrayLike<number>;
  /** As it is drawn. */
  readonly tileWidth: number;
  /** As it is drawn. */
  readonly tileHeight: number;
  /** Multiplies the image's colours; white by default. */
  readonly color?: Color;
}

/** A grid of tiles from the origin. Only those in view cost time. */
export interface TilemapNode extends Style, Tiles {
  readonly kind: 'tilemap';
}

/** Sprites or squares that fly in arcs. `particlesNode` makes one. */
export interface ParticlesNode extends Style {
  readonly kind: 'particles';
  /** Six numbers each: the x and y of its start, its first step in x and y, its age and its lifetime in ticks. */
  data: Float32Array;
  /** How many of `data` are alive. */
  count: number;
  /** Whether they aged in the last tick, and so are drawn between ticks. */
  moving: boolean;
  /** What a step in y gains in each tick. */
  readonly gravity: number;
  /** Packed colours, from birth to death. */
  readonly colors: readonly number[];
  /** One for each colour. */
  readonly sizes: readonly number[];
  /** Without it, they are squares. */
  readonly image?: ImageSource;
  /** Two numbers each, which are added to its x and y. */
  readonly shifts?: Float32Array;
  /** The least and the most degrees at birth. */
  readonly rotation?: readonly number[];
  /** The least and the most degrees in each tick. */
  readonly spin?: readonly number[];
  /** Turns each so that the right of its image leads. */
  readonly facesMotion?: boolean;
  /** The image's frames from birth to death, or in a loop with `ticksPerFrame`. */
  readonly frames?: readonly number[];
  /** How long each frame shows. Without it, they are spread over a lifetime. */
  readonly ticksPerFrame?: number;
}

/** How text is drawn. */
export interface TextStyle extends Style {
  /** White by default. */
  readonly color?: Color;
  /** 24 by default. */
  readonly size?: number;
  /** A CSS font family, after `bold` or `italic` if wanted. The bundled font by default. */
  readonly font?: string;
  /** Where the position is on each line. */
  readonly align?: 'left' | 'center' | 'right';
  /** Where the position is on the whole text's height. */
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Lines wrap at this width. By default they don't wrap. */
  readonly maxWidth?: number;
  /** As a multiple of the size; 1.25 by default. */
  readonly lineHeight?: number;
}

/** Text in the world, or on the screen. */
export interface TextNode extends TextStyle {
  readonly kind: 'text' | 'screenText';
  /** What it says. */
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** With `height`, the text is stretched over that rectangle. Without them it has its own size. */
  readonly width?: number;
  /** Of that rectangle. Without it, the text isn't stretched. */
  readonly height?: number;
}

/** How a group is drawn. */
export interface BranchStyle extends Style {
  /** Level of detail: drawn only while `minZoom ≤ camera zoom < maxZoom`. */
  readonly minZoom?: number;
  /** The zoom from which it is no longer drawn. */
  readonly maxZoom?: number;
}

/** A group. Its children's depth and position are relative to it. */
export interface BranchNode extends BranchStyle {
  readonly kind: 'branch';
  /** In the order of drawing, at equal depth. */
  readonly children: readonly RenderNode[];
  /** The children never change, so the renderer prepares them once. See `nodes.cached`. */
  readonly cached?: boolean;
}

/** Something to draw, as plain data. */
export type RenderNode =
  ShapeNode | TextureNode | MultiTextureNode | TilemapNode | ParticlesNode | TextNode | BranchNode;
