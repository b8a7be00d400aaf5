import type { Matrix } from '../math/matrix.ts';

/** Where a node is, with all its ancestors applied: a point goes to `(a·x + c·y + e, b·x + d·y + f)`. */
export class Placement {
  /** How far x goes for each unit of the node's x. */
  a = 1;
  /** How far y goes for each unit of the node's x. */
  b = 0;
  /** How far x goes for each unit of the node's y. */
  c = 0;
  /** How far y goes for each unit of the node's y. */
  d = 1;
  /** The x of the node's origin. */
  e = 0;
  /** The y of the node's origin. */
  f = 0;
  /** The sum of the depths. */
  z = 0;
  /** The product of the opacities. */
  opacity = 1;
  /** Whether it adds light. */
  additive = false;
  /** Whether it is in view coordinates. */
  screen = false;

  /** @internal The longer of the two axes. */
  get scale(): number {
    return Math.sqrt(Math.max(this.a * this.a + this.b * this.b, this.c * this.c + this.d * this.d));
  }

  /** @internal Whether upright rectangles stay upright. */
  get upright(): boolean {
    return (this.b === 0 && this.c === 0) || (this.a === 0 && this.d === 0);
  }

  /** @internal */
  copy(other: Placement): this {
    this.z = other.z;
    this.opacity = other.opacity;
    this.additive = other.additive;
    this.screen = other.screen;
    return this.set(other.a, other.b, other.c, other.d, other.e, other.f);
  }

  /** @internal */
  set(a: number, b: number, c: number, d: number, e: number, f: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  /** @internal Applies a transform before this one. */
  prepend(a: number, b: number, c: number, d: number, e: number, f: number): this {
    return this.set(
      this.a * a + this.c * b,
      this.b * a + this.d * b,
      this.a * c + this.c * d,
      this.b * c + this.d * d,
      this.x(e, f),
      this.y(e, f),
    );
  }

  /** @internal Applies a matrix about a pivot, before this transform. */
  turn(matrix: Matrix | undefined, x: number, y: number): this {
    if (!matrix) return this;
    const top = matrix[0];
    const middle = matrix[1];
    const e = top[2] + x - top[0] * x - top[1] * y;
    return this.prepend(
      top[0],
      middle[0],
      top[1],
      middle[1],
      e,
      middle[2] + y - middle[0] * x - middle[1] * y,
    );
  }

  /** @internal */
  invert(): this {
    const { a, b, c, d, e, f } = this;
    const size = a * d - b * c;
    return this.set(d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size);
  }

  /** @internal */
  x(x: number, y: number): number {
    return this.a * x + this.c * y + this.e;
  }

  /** @internal */
  y(x: number, y: number): number {
    return this.b * x + this.d * y + this.f;
  }
}
