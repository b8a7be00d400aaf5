import type { Point } from '@tickwork/engine';
import { type Pose, toWorld } from '../bodies/pose.ts';
import { type Raw, raw, temporary } from '../rapier/rapier.ts';
import { convexParts, signedArea } from './polygons.ts';
import { checkedShape, type RigidShape, type ShapePart } from './shape.ts';

type Geometry =
  | { kind: 'box'; width: number; height: number }
  /** A capsule stands upright, and `length` is that of its straight part. A circle has none. */
  | { kind: 'round'; radius: number; length: number }
  | { kind: 'convex'; points: readonly Point[] }
  /** Each two points are one segment. A one-way piece is one, from left to right, and stops only what comes from above. */
  | { kind: 'lines'; points: readonly Point[]; oneWay?: boolean };

/** What becomes one of Rapier's colliders. */
export type Piece = Readonly<Geometry & Pose & Pick<ShapePart, 'density' | 'friction' | 'bounce'>>;

function piecesOfPart(part: ShapePart): Piece[] {
  const { x = 0, y = 0, rotation = 0, density, friction, bounce, width, height, radius, points, path } = part;
  const common = { x, y, rotation, density, friction, bounce };
  if (points) return convexParts(points).map((convex) => ({ ...common, kind: 'convex', points: convex }));
  if (path) {
    const ends = path.slice(1).flatMap((to, i) => (String(to) === String(path[i]) ? [] : [path[i], to]));
    return [{ ...common, kind: 'lines', points: ends }];
  }
  if (!radius) return [{ ...common, kind: 'box', width: width as number, height: height as number }];
  const length = (width ?? height ?? radius * 2) - radius * 2;
  return [{ ...common, kind: 'round', radius, length, rotation: rotation + (width ? 90 : 0) }];
}

const known = /* @__PURE__ */ new WeakMap<RigidShape, readonly Piece[]>();

export function piecesOf(shape: RigidShape): readonly Piece[] {
  const checked = checkedShape(shape);
  if (!known.has(checked)) known.set(checked, [checked].flat().flatMap(piecesOfPart));
  return known.get(checked) as Piece[];
}

export function areaOf(piece: Piece): number {
  if (piece.kind === 'box') return piece.width * piece.height;
  if (piece.kind === 'round') return piece.radius * (Math.PI * piece.radius + 2 * piece.length);
  return piece.kind === 'convex' ? Math.abs(signedArea(piece.points)) : 0;
}

/** A temporary shape for Rapier. */
export function rawShape(piece: Piece): Raw.RawShape {
  const { RawShape } = raw;
  if (piece.kind === 'box') return temporary(RawShape.cuboid(piece.width / 2, piece.height / 2));
  if (piece.kind === 'round') {
    const { radius, length } = piece;
    return temporary(length > 0 ? RawShape.capsule(length / 2, radius) : RawShape.ball(radius));
  }
  const points = new Float32Array(piece.points.flat());
  if (piece.kind === 'lines')
    return temporary(RawShape.polyline(points, Uint32Array.from(piece.points.keys())));
  const hull = temporary(RawShape.convexHull(points));
  if (!hull) throw new Error(`The polygon ${JSON.stringify(piece.points)} is too thin for a rigid body.`);
  return hull;
}

const HALF_CIRCLE = 12;

function ownOutline(piece: Piece): Point[][] {
  if (piece.kind === 'convex') return [[...piece.points, piece.points[0]]];
  if (piece.kind === 'lines')
    return piece.points.flatMap((from, i) => (i % 2 === 0 ? [[from, piece.points[i + 1]]] : []));
  if (piece.kind === 'box') {
    const x = piece.width / 2;
    const y = piece.height / 2;
    return [
      [
        [-x, -y],
        [x, -y],
        [x, y],
        [-x, y],
        [-x, -y],
      ],
    ];
  }
  const lowerEnd = Array.from({ length: HALF_CIRCLE + 1 }, (_, i) =>
    toWorld({ x: 0, y: piece.length / 2, rotation: (i * 180) / HALF_CIRCLE }, [piece.radius, 0]),
  );
  const around = [...lowerEnd, ...lowerEnd.map(([x, y]) => [-x, -y]), lowerEnd[0]];
  // A spoke shows how a circle is turned.
  return [piece.length > 0 ? around : [...around, [0, 0]]];
}

/** Lines around a piece of a body that has this pose. */
export function outlineOf(piece: Piece, body: Pose): Point[][] {
  return ownOutline(piece).map((line) => line.map((point) => toWorld(body, toWorld(piece, point))));
}
