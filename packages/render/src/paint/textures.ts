import { packColor, vertexColor, WHITE } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import type { Point } from '../math/matrix.ts';
import type { TextureNode, TilemapNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import type { Painter } from './painter.ts';

function turnAbout(at: Placement, x: number, y: number, degrees = 0, scale: number | Point = 1): void {
  const wide = typeof scale === 'number' ? scale : scale[0];
  const high = typeof scale === 'number' ? scale : scale[1];
  const cos = cosine(degrees);
  const sin = sine(degrees);
  at.prepend(cos * wide, sin * wide, -sin * high, cos * high, x, y).prepend(1, 0, 0, 1, -x, -y);
}

export function paintTexture(painter: Painter, node: TextureNode, at: Placement): void {
  const region = painter.images.find(node.image).region(node.frame ?? 0);
  const { width = region.drawn[0], height = region.drawn[1], anchor, flipX, flipY, rotation, scale } = node;
  const left = anchor ? node.x - anchor[0] * width : node.x;
  const top = anchor ? node.y - anchor[1] * height : node.y;
  const right = left + width;
  const bottom = top + height;
  at.turn(node.transform, left + width / 2, top + height / 2);
  if (rotation || scale !== undefined)
    turnAbout(at, anchor ? node.x : left + width / 2, anchor ? node.y : top + height / 2, rotation, scale);
  const color = vertexColor(packColor(node.color ?? WHITE), at.opacity, at.additive);
  painter.queue.rect(
    at,
    flipX ? right : left,
    flipY ? bottom : top,
    flipX ? left : right,
    flipY ? top : bottom,
    region,
    color,
  );
}

const inverse = /* @__PURE__ */ new Placement();

export function paintTilemap(painter: Painter, node: TilemapNode, at: Placement): void {
  const { queue } = painter;
  const { tiles, columns, tileWidth, tileHeight } = node;
  if (!(columns > 0 && tileWidth > 0 && tileHeight > 0)) {
    throw new Error('A tilemap needs columns, tileWidth and tileHeight above 0.');
  }
  const rows = Math.ceil(tiles.length / columns);
  at.turn(node.transform, (columns * tileWidth) / 2, (rows * tileHeight) / 2).prepend(
    tileWidth,
    0,
    0,
    tileHeight,
    0,
    0,
  );
  // The view's centre and reach, in tiles.
  inverse.copy(at).invert();
  const halfWidth = queue.clip[2] / 2;
  const halfHeight = queue.clip[3] / 2;
  const x = inverse.x(halfWidth, halfHeight);
  const y = inverse.y(halfWidth, halfHeight);
  const reachX = Math.abs(inverse.a * halfWidth) + Math.abs(inverse.c * halfHeight);
  const reachY = Math.abs(inverse.b * halfWidth) + Math.abs(inverse.d * halfHeight);
  const frames = painter.images.find(node.image);
  const color = vertexColor(packColor(node.color ?? WHITE), at.opacity, at.additive);
  const lastColumn = Math.min(x + reachX, columns);
  for (let row = Math.max(Math.floor(y - reachY), 0); row < Math.min(y + reachY, rows); row++) {
    for (let column = Math.max(Math.floor(x - reachX), 0); column < lastColumn; column++) {
      const tile = tiles[row * columns + column];
      if (tile >= 0) queue.rect(at, column, row, column + 1, row + 1, frames.region(tile), color);
    }
  }
}
