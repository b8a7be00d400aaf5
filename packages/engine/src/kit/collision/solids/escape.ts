import type { Entity } from '@tickwork/ecs-core';
import { Form } from '../shapes/form.ts';
import type { Meet, Piece } from '../shapes/piece.ts';
import type { Places } from '../shapes/places.ts';
import { Sum } from '../shapes/sum.ts';
import { outward, skinAt } from '../shapes/sweep.ts';
import type { Solids } from './solids.ts';

/** How many places a search tries: near by, and for a body that is buried. */
const NEAR_TRIES = 48;
const BURIED_TRIES = 512;
/** Just under a skin, beyond which a slide would no longer see the surface. */
export const SUNK = 0.999;

type Offset = readonly [x: number, y: number];

const AXES: readonly Offset[] = [
  [0, -1],
  [-1, 0],
  [1, 0],
  [0, 1],
];

const lengthOf = ([x, y]: Offset): number => Math.sqrt(x * x + y * y);

/**
 * Finds the shortest way out of the solids that a body is in. The way out of one may lead into another, so it searches:
 * each place that isn't free gives the ways out of the deepest piece there, and the nearest place is tried next.
 */
export class Escape {
  private readonly solids: Solids;
  private readonly places: Places;
  private readonly form = new Form();
  private readonly point = new Form();
  private readonly sum = new Sum();
  // The search under way.
  private mover: Entity = 0;
  private deepest = 0;
  private ways: Offset[] = [];

  constructor(places: Places, solids: Solids) {
    this.places = places;
    this.solids = solids;
  }

  /** Moves a body out of all solids, and tells whether it could. One that is `pinned` may only slip out near by. */
  free(mover: Entity, pinned: boolean): boolean {
    const { places } = this;
    const { width, height } = places.form(mover, this.form);
    this.mover = mover;
    if (this.isFree(0, 0)) return true;
    const around = new Set<Entity>();
    this.meetMiddle([0, 0], (piece, x, y) => this.sum.depth(x, y) >= 0 && around.add(piece.owner));
    const nearBy = lengthOf([width, height]) / 2 + skinAt(this.form.x, this.form.y);
    const found =
      pinned || around.size === 0
        ? this.search(NEAR_TRIES, (offset) => lengthOf(offset) <= nearBy && !this.crosses(offset))
        : (this.search(BURIED_TRIES, (offset) => !this.crosses(offset, around)) ??
          this.search(BURIED_TRIES, () => true));
    if (!found) return false;
    places.x[mover] += found[0];
    places.y[mover] += found[1];
    return true;
  }

  private search(tries: number, allowed: (offset: Offset) => boolean): Offset | undefined {
    const open: Offset[] = [[0, 0]];
    const seen = new Set<string>();
    for (let tried = 0; tried < tries; tried++) {
      const offset = open.shift();
      if (!offset || this.isFree(offset[0], offset[1])) return offset;
      for (const way of this.ways) {
        const next: Offset = [offset[0] + way[0], offset[1] + way[1]];
        const key = `${Math.round(next[0] * 128)} ${Math.round(next[1] * 128)}`;
        if (seen.has(key) || !allowed(next)) continue;
        seen.add(key);
        const further = open.findIndex((other) => lengthOf(other) > lengthOf(next));
        open.splice(further < 0 ? open.length : further, 0, next);
      }
    }
    return undefined;
  }

  /** Whether the body would be free if it were moved so far. If not, it sets `ways`. */
  private isFree(offsetX: number, offsetY: number): boolean {
    const { form, places, mover } = this;
    form.x = places.x[mover] + offsetX;
    form.y = places.y[mover] + offsetY;
    const harmless = skinAt(form.x, form.y) * SUNK;
    const { x, y, width, height } = form;
    this.deepest = harmless;
    this.solids.within(mover, x - width / 2, y - height / 2, x + width / 2, y + height / 2, this.noteWays);
    return this.deepest === harmless;
  }

  private readonly noteWays: Meet = (piece) => {
    if (piece.oneWay) return;
    const { form } = this;
    const sum = this.sum.of(form, piece);
    const x = form.x - piece.x;
    const y = form.y - piece.y;
    const depth = sum.depth(x, y);
    if (!(depth > this.deepest)) return;
    const straightOut: Offset = [outward.x * depth, outward.y * depth];
    const far = form.width + form.height + piece.width + piece.height;
    this.deepest = depth;
    this.ways = AXES.map(([axisX, axisY]) => {
      const distance = far * (1 - sum.sweep(x + axisX * far, y + axisY * far, -axisX * far, -axisY * far));
      return [axisX * distance, axisY * distance];
    });
    this.ways.push(straightOut);
  };

  /** Whether the body's middle would enter a piece on the way, other than those of `owners`. */
  private crosses(offset: Offset, owners?: ReadonlySet<Entity>): boolean {
    const { sum } = this;
    let crossed = false;
    this.meetMiddle(offset, (piece, x, y) => {
      crossed ||=
        !owners?.has(piece.owner) && !(sum.depth(x, y) >= 0) && sum.sweep(x, y, offset[0], offset[1]) <= 1;
    });
    return crossed;
  }

  /** Meets the pieces near a move of the body's middle, with `sum` as the piece and that point as seen from it. */
  private meetMiddle([dx, dy]: Offset, meet: (piece: Piece, x: number, y: number) => void): void {
    const { places, mover, point } = this;
    const x = places.x[mover];
    const y = places.y[mover];
    // Not quite a point, which could pass along the seam between two tiles.
    point.set(x, y, 1e-3, 1e-3, 0);
    this.solids.within(
      mover,
      Math.min(x, x + dx),
      Math.min(y, y + dy),
      Math.max(x, x + dx),
      Math.max(y, y + dy),
      (piece) => {
        if (piece.oneWay) return;
        this.sum.of(point, piece);
        meet(piece, x - piece.x, y - piece.y);
      },
    );
  }
}
