import type { Form } from './form.ts';
import { distanceFromPolygon, sweepPolygon } from './polygons.ts';
import { distanceFromBox, outward, sweep } from './sweep.ts';

/** How far a form reaches from its middle, along a normal. */
function reach({ corners, width, height }: Form, normalX: number, normalY: number): number {
  if (!corners) return (Math.abs(normalX) * width + Math.abs(normalY) * height) / 2;
  let furthest = -Infinity;
  for (let i = 0; i < corners.length; i += 2)
    furthest = Math.max(furthest, corners[i] * normalX + corners[i + 1] * normalY);
  return furthest;
}

/**
 * What two forms add up to: the shape, about the middle of the second, that the middle of the first is in while they
 * overlap. It turns every question about two forms into one about a point.
 */
export class Sum {
  /** What the circles among the two add. */
  radius = 0;
  private halfWidth = 0;
  private halfHeight = 0;
  /** The polygon that meets a circle, and −1 if it is the first form, so that the sum is its mirror image. */
  private corners: readonly number[] | undefined = undefined;
  private mirror = 1;
  /** For a polygon with a box or another polygon: each face's normal, and its distance from the middle. */
  private readonly faces: number[] = [];
  private facesEnd = 0;

  of(first: Form, second: Form): this {
    this.radius = first.radius + second.radius;
    this.halfWidth = ((first.radius ? 0 : first.width) + (second.radius ? 0 : second.width)) / 2;
    this.halfHeight = ((first.radius ? 0 : first.height) + (second.radius ? 0 : second.height)) / 2;
    const corners = first.corners ?? second.corners;
    this.corners = this.radius > 0 ? corners : undefined;
    this.mirror = first.corners ? -1 : 1;
    this.facesEnd = 0;
    if (corners && !this.corners) this.findFaces(first, second);
    return this;
  }

  /** About how far it is from the middle to the nearest side. */
  get thickness(): number {
    return Math.min(this.halfWidth, this.halfHeight) + this.radius;
  }

  /** When a point that moves from (x, y) by (dx, dy) is first more than `inset` deep: 0 to 1, or Infinity. */
  sweep(x: number, y: number, dx: number, dy: number, inset = 0): number {
    const { corners, mirror, radius } = this;
    if (this.facesEnd > 0) return this.sweepFaces(x, y, dx, dy, inset);
    if (corners)
      return sweepPolygon(
        x * mirror,
        y * mirror,
        dx * mirror,
        dy * mirror,
        corners,
        Math.max(radius - inset, radius / 2),
      );
    const boxInset = radius > inset ? 0 : inset;
    return sweep(
      x,
      y,
      dx,
      dy,
      this.halfWidth - boxInset,
      this.halfHeight - boxInset,
      radius + boxInset - inset,
    );
  }

  /** How deep a point is; negative outside. It sets `outward`. */
  depth(x: number, y: number): number {
    const { corners, mirror, radius } = this;
    if (this.facesEnd > 0) return this.depthInFaces(x, y);
    if (!corners) return radius - distanceFromBox(x, y, this.halfWidth, this.halfHeight);
    const distance = distanceFromPolygon(x * mirror, y * mirror, corners);
    outward.x *= mirror;
    outward.y *= mirror;
    return radius - distance;
  }

  private findFaces(first: Form, second: Form): void {
    this.addFace(first, second, 0, -1);
    this.addFace(first, second, 0, 1);
    this.addFace(first, second, -1, 0);
    this.addFace(first, second, 1, 0);
    if (first.corners) this.addSides(first, second, first.corners, -1);
    if (second.corners) this.addSides(first, second, second.corners, 1);
  }

  private addSides(first: Form, second: Form, corners: readonly number[], mirror: number): void {
    for (let i = 0; i < corners.length; i += 2) {
      const next = (i + 2) % corners.length;
      const sideX = (corners[next] - corners[i]) * mirror;
      const sideY = (corners[next + 1] - corners[i + 1]) * mirror;
      const length = Math.sqrt(sideX * sideX + sideY * sideY);
      if (sideX && sideY) this.addFace(first, second, sideY / length, -sideX / length);
    }
  }

  private addFace(first: Form, second: Form, normalX: number, normalY: number): void {
    this.faces[this.facesEnd++] = normalX;
    this.faces[this.facesEnd++] = normalY;
    this.faces[this.facesEnd++] = reach(second, normalX, normalY) + reach(first, -normalX, -normalY);
  }

  private sweepFaces(x: number, y: number, dx: number, dy: number, inset: number): number {
    const { faces } = this;
    let enter = 0;
    let leave = 1;
    for (let i = 0; i < this.facesEnd; i += 3) {
      const beyond = x * faces[i] + y * faces[i + 1] - faces[i + 2] + inset;
      const approach = -(dx * faces[i] + dy * faces[i + 1]);
      if (approach > 0) enter = Math.max(enter, beyond / approach);
      else if (approach < 0) leave = Math.min(leave, beyond / approach);
      else if (beyond >= 0) return Infinity;
    }
    // A point enters and leaves a line at the same moment, but for rounding.
    return enter < leave || (enter > 0 && enter < 1 && enter - leave < 1e-12) ? enter : Infinity;
  }

  private depthInFaces(x: number, y: number): number {
    const { faces } = this;
    let least = Infinity;
    for (let i = 0; i < this.facesEnd; i += 3) {
      const depth = faces[i + 2] - x * faces[i] - y * faces[i + 1];
      if (depth >= least) continue;
      least = depth;
      outward.x = faces[i];
      outward.y = faces[i + 1];
    }
    return least;
  }
}
