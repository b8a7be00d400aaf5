import type { Entity } from '@tickwork/ecs-core';

/** A surface that a move has met. */
export class Hit {
  /** 0 for none. */
  solid: Entity = 0;
  cell = -1;
  normalX = 0;
  normalY = 0;
}

/** Told of each surface that a move meets, and of the way that it pushes back: for a slope walked on, straight up. */
export type Touch = (mover: Entity, hit: Hit, pushX: number, pushY: number) => void;
