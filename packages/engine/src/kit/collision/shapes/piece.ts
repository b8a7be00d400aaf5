import type { Entity } from '@tickwork/ecs-core';
import { Form } from './form.ts';

/** One convex part of what is solid: a collider, a tile or a shape of a tile. */
export class Piece extends Form {
  owner: Entity = 0;
  /** Its index among the cells of SolidTiles, or −1. */
  cell = -1;
  /** Whether it is one of a tile's shapes. */
  isShape = false;
  oneWay = false;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** Becomes a box, a circle that fills the box, or a polygon within it. */
  enclose(
    left: number,
    top: number,
    right: number,
    bottom: number,
    round: boolean,
    corners?: number[],
  ): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.set(
      (left + right) / 2,
      (top + bottom) / 2,
      right - left,
      bottom - top,
      round ? (right - left) / 2 : 0,
    );
    this.corners = corners;
    return this;
  }
}

/** Called with a piece that the next call reuses. */
export type Meet = (piece: Piece) => void;
