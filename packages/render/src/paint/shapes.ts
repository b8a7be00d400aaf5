import { type Region, WHITE_REGION } from '../atlas/atlas.ts';
import { packColor, vertexColor } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import type { Point } from '../math/matrix.ts';
import type { ShapeNode } from '../nodes/node.ts';
import type { Placement } from '../nodes/placement.ts';
import type { Painter } from './painter.ts';
import { Path } from './path.ts';

/** Circles up to this radius in pixels are one textured quad. */
const DISC_LIMIT = 32;
const path = /* @__PURE__ */ new Path();

type Shape<Name> = ShapeNode & { shape: Name };

function disc(painter: Painter, radius: number): Region {
  const size = 2 * radius + 2;
  const data = new Uint8ClampedArray(size * size * 4).fill(255);
  for (let i = 0; i < size * size; i++) {
    const distance = Math.hypot((i % size) - radius - 0.5, Math.floor(i / size) - radius - 0.5);
    data[4 * i + 3] = (radius + 0.5 - distance) * 255;
  }
  return painter.atlas.add({ width: size, height: size, data }, false);
}

/** A quarter circle, in steps that stray less than a tenth of a pixel. */
function corner(at: Placement, x: number, y: number, radius: number, quarter: number): void {
  const steps = Math.min(Math.ceil(Math.sqrt(radius * at.scale) * 1.8), 128);
  for (let step = 0; step <= steps; step++) {
    const angle = (quarter + (step && step / steps)) * 90;
    path.add(at, x + cosine(angle) * radius, y + sine(angle) * radius);
  }
}

function finish(painter: Painter, node: ShapeNode, at: Placement, color: number): void {
  painter.noteScale();
  if (node.thickness) path.stroke(painter.queue, at, color, node.thickness * at.scale);
  else path.fill(painter.queue, at, color, node.shape !== 'polygon');
}

function roundedBox(
  painter: Painter,
  node: ShapeNode,
  at: Placement,
  color: number,
  box: number[],
  radius: number,
): void {
  const [left, top, right, bottom] = box;
  if (!painter.queue.sees(at, left, top, right, bottom, 1 + (node.thickness ?? 0) * at.scale)) return;
  corner(at, right - radius, bottom - radius, radius, 0);
  corner(at, left + radius, bottom - radius, radius, 1);
  corner(at, left + radius, top + radius, radius, 2);
  corner(at, right - radius, top + radius, radius, 3);
  finish(painter, node, at, color);
}

function paintRect(painter: Painter, node: Shape<'rect'>, at: Placement, color: number): void {
  const { x, y, width, height, cornerRadius = 0 } = node;
  at.turn(node.transform, x + width / 2, y + height / 2);
  // Upright edges stay hard, so that adjoining rectangles leave no seam.
  if (at.upright && !painter.tilted && !cornerRadius && !node.thickness) {
    painter.queue.rect(at, x, y, x + width, y + height, WHITE_REGION, color);
    return;
  }
  const box = [
    Math.min(x, x + width),
    Math.min(y, y + height),
    Math.max(x, x + width),
    Math.max(y, y + height),
  ];
  roundedBox(
    painter,
    node,
    at,
    color,
    box,
    Math.min(cornerRadius, Math.abs(width) / 2, Math.abs(height) / 2),
  );
}

function paintCircle(painter: Painter, node: Shape<'circle'>, at: Placement, color: number): void {
  const { x, y, radius } = node;
  const pixels = Math.ceil(radius * at.turn(node.transform, x, y).scale);
  if (!(pixels > 0)) return;
  if (pixels > DISC_LIMIT || node.thickness) {
    roundedBox(painter, node, at, color, [x - radius, y - radius, x + radius, y + radius], radius);
    return;
  }
  painter.noteScale();
  painter.discs[pixels] ??= disc(painter, pixels);
  const reach = radius + radius / pixels;
  painter.queue.rect(at, x - reach, y - reach, x + reach, y + reach, painter.discs[pixels], color);
}

function paintLine(
  painter: Painter,
  from: Point,
  to: Point,
  thickness: number,
  at: Placement,
  color: number,
): void {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  // A line thinner than a pixel is drawn a pixel wide, and fainter.
  const coverage = Math.min(thickness * at.scale, 1);
  const half = thickness / coverage / 2 / Math.sqrt(dx * dx + dy * dy);
  path.add(at, from[0] - dy * half, from[1] + dx * half);
  path.add(at, from[0] + dy * half, from[1] - dx * half);
  path.add(at, to[0] + dy * half, to[1] - dx * half);
  path.add(at, to[0] - dy * half, to[1] + dx * half);
  painter.noteScale();
  path.fill(painter.queue, at, vertexColor(color, at.opacity * coverage, at.additive), true);
}

export function paintShape(painter: Painter, node: ShapeNode, at: Placement): void {
  const packed = packColor(node.color ?? 0xff0000);
  const color = vertexColor(packed, at.opacity, at.additive);
  path.clear();
  if (node.shape === 'rect') paintRect(painter, node, at, color);
  else if (node.shape === 'circle') paintCircle(painter, node, at, color);
  else {
    const { points, thickness = 1 } = node;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const point of points) {
      left = Math.min(left, point[0]);
      top = Math.min(top, point[1]);
      right = Math.max(right, point[0]);
      bottom = Math.max(bottom, point[1]);
    }
    at.turn(node.transform, (left + right) / 2, (top + bottom) / 2);
    if (!painter.queue.sees(at, left, top, right, bottom, 2 + 2 * thickness * at.scale)) return;
    if (node.shape === 'line') paintLine(painter, points[0], points[1], thickness, at, packed);
    else {
      for (const point of points) path.add(at, point[0], point[1]);
      finish(painter, node, at, color);
    }
  }
}
