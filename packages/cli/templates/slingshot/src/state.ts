import type { Point } from '@tickwork/engine';
import { levels } from './levels.ts';

export const WIDTH = 960;
export const HEIGHT = 540;
export const GROUND_Y = 480;
export const GRAVITY = 700;

export interface State {
  level: number;
  acorns: number;
  score: number;
  /** Where the drag began, while the player aims. */
  dragStart: Point | undefined;
  /** How far the pouch is pulled from its rest. */
  pull: Point;
  ticksSinceShot: number;
  ticksSinceCleared: number;
  outcome: 'playing' | 'won' | 'lost';
}

export function startOf(level: number): State {
  return {
    level,
    acorns: levels[level].acorns,
    score: 0,
    dragStart: undefined,
    pull: [0, 0],
    ticksSinceShot: 1000,
    ticksSinceCleared: 0,
    outcome: 'playing',
  };
}
