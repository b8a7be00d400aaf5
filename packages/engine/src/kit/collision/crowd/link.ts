import type { Entity } from '@tickwork/ecs-core';
import { Form } from '../shapes/form.ts';
import type { Places } from '../shapes/places.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, skinAt } from '../shapes/sweep.ts';

const [first, second, sum] = /* @__PURE__ */ (() => [new Form(), new Form(), new Sum()] as const)();

/** Two bodies that are near enough to push each other. */
export class Link {
  /** The lower entity first, and the index of each in its island. */
  a: Entity = 0;
  b: Entity = 0;
  indexA = 0;
  indexB = 0;
  /** From `a` to `b`. */
  normalX = 0;
  normalY = 0;
  /** How far they overlap along the normal. It is negative for a gap, and −Infinity if they pass each other by. */
  depth = 0;
  /** Whether one has pushed the other. */
  pressed = false;

  get isSlanted(): boolean {
    return this.normalX !== 0 && this.normalY !== 0;
  }

  /**
   * Works out the normal and the depth. The nearest way apart may be sideways or out of the far side, after a deep
   * overlap or at a seam, so the side from which they came together counts for more.
   */
  measure(places: Places): void {
    const { a, b } = this;
    const x = places.x[b] - places.x[a];
    const y = places.y[b] - places.y[a];
    const fromX = places.startX[b] - places.startX[a];
    const fromY = places.startY[b] - places.startY[a];
    if (places.isBox(a) && places.isBox(b)) this.measureBoxes(places, x, y, fromX, fromY);
    else this.measureForms(places, x, y, fromX, fromY);
  }

  private measureBoxes(places: Places, x: number, y: number, fromX: number, fromY: number): void {
    const { a, b } = this;
    const halfWidth = (places.width[a] + places.width[b]) / 2;
    const halfHeight = (places.height[a] + places.height[b]) / 2;
    const skin = skinAt(places.x[a], places.y[a]);
    const overlapX = halfWidth - Math.abs(x);
    const overlapY = halfHeight - Math.abs(y);
    const gapX = Math.abs(fromX) - halfWidth;
    const gapY = Math.abs(fromY) - halfHeight;
    const wasAbove = gapY > -skin && (gapY < skin || gapX <= -skin);
    const wasBeside = !wasAbove && gapX > -skin && (gapX < skin || gapY <= -skin);
    const vertical = wasAbove || (!wasBeside && overlapY <= overlapX);
    const way = Math.sign(vertical ? (wasAbove ? fromY : y) : wasBeside ? fromX : x) || 1;
    this.normalX = vertical ? 0 : way;
    this.normalY = vertical ? way : 0;
    if ((vertical ? overlapX : overlapY) <= skin) this.depth = -Infinity;
    else this.depth = vertical ? halfHeight - y * way : halfWidth - x * way;
  }

  private measureForms(places: Places, x: number, y: number, fromX: number, fromY: number): void {
    sum.of(places.form(this.b, first), places.form(this.a, second));
    this.depth = sum.depth(x, y);
    this.normalX = outward.x;
    this.normalY = outward.y;
    const dx = x - fromX;
    const dy = y - fromY;
    if (Math.abs(dx) + Math.abs(dy) < sum.thickness) return;
    const time = sum.sweep(fromX, fromY, dx, dy);
    if (time > 1) return;
    const depth = sum.depth(fromX + dx * time, fromY + dy * time);
    if (outward.x * this.normalX + outward.y * this.normalY > 0) return;
    this.normalX = outward.x;
    this.normalY = outward.y;
    this.depth = depth - (dx * outward.x + dy * outward.y) * (1 - time);
  }
}
