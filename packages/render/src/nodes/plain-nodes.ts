import type { ImageSource } from '../atlas/images.ts';
import type { Point, Rect } from '../math/matrix.ts';
import type {
  BranchNode,
  BranchStyle,
  RenderNode,
  ShapeNode,
  ShapeStyle,
  Style,
  TextNode,
  TextStyle,
  TextureNode,
  TextureStyle,
  TilemapNode,
  Tiles,
} from './node.ts';

function outline(
  shape: 'line' | 'triangle' | 'polygon',
  points: readonly Point[],
  style?: ShapeStyle,
): ShapeNode {
  return { kind: 'shape', shape, points: points.map(([x, y]) => [x, y]), ...style };
}

/** The nodes that need no preparing, which are all that immediate calls make. */
export const plainNodes = {
  /** A rectangle, from its top-left corner. */
  rect(
    [x, y, width, height]: Rect,
    style?: ShapeStyle & {
      /** Rounds the corners; 0 by default. */
      cornerRadius?: number;
    },
  ): ShapeNode {
    return { kind: 'shape', shape: 'rect', x, y, width, height, ...style };
  },
  /** A circle around a point. */
  circle([x, y]: Point, radius: number, style?: ShapeStyle): ShapeNode {
    return { kind: 'shape', shape: 'circle', x, y, radius, ...style };
  },
  /** A triangle through three points. */
  triangle: (a: Point, b: Point, c: Point, style?: ShapeStyle): ShapeNode =>
    outline('triangle', [a, b, c], style),
  /** A straight line. */
  line: (from: Point, to: Point, style?: ShapeStyle): ShapeNode => outline('line', [from, to], style),
  /** Convex or concave, but its edges must not cross. */
  polygon: (points: readonly Point[], style?: ShapeStyle): ShapeNode => outline('polygon', points, style),
  /** An image at a top-left point, or stretched over a rectangle. */
  sprite(image: ImageSource, [x, y, width, height]: Point | Rect, style?: TextureStyle): TextureNode {
    return { kind: 'texture', image, x, y, width, height, ...style };
  },
  /** A grid of tiles from the origin. Only those in view cost time. */
  tilemap: (tiles: Tiles, style?: Style): TilemapNode => ({ kind: 'tilemap', ...tiles, ...style }),
  /** Text at a point, or stretched over a rectangle. */
  text(text: string | number, [x, y, width, height]: Point | Rect, style?: TextStyle): TextNode {
    return { kind: style?.screen ? 'screenText' : 'text', text: String(text), x, y, width, height, ...style };
  },
  /** A group, whose children's depth and position are relative to it. */
  branch: (children: readonly RenderNode[], style?: BranchStyle): BranchNode => ({
    kind: 'branch',
    children,
    ...style,
  }),
};
