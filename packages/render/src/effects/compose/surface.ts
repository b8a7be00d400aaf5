import type { RgbaImage } from '@tickwork/ecs-core';
import type { Point } from '../../math/matrix.ts';
import type { Bounds } from '../../queue/queue.ts';
import type { Lighting } from '../light/lighting.ts';
import type { Target } from '../passes.ts';
import type { Step } from './steps.ts';

/** A screen effect that is to be applied. `origin` and `scale` are in the surface's pixels. */
export interface ScreenUse {
  readonly z: number;
  readonly rank: number;
  readonly includeUi: boolean;
  readonly origin: Point;
  readonly scale: number;
  plan(step: Step): void;
}

/** Somewhere that quads go: the canvas, a camera's picture, an image or a mask. */
export class Surface implements Target {
  left = 0;
  top = 0;
  /** A packed colour, or undefined to keep what is there. */
  background: number | undefined;
  /** Pixels to a unit of the view, and to a unit of the world. */
  screenScale = 1;
  worldScale = 1;
  /** Whether it is a further camera's picture of a world that the canvas shows too. */
  secondary = false;
  /** The image that it becomes. */
  image: RgbaImage | undefined;
  kept: Target['kept'];
  lighting: Lighting | undefined;
  /** Whether viewports hide all of its world. */
  covered = false;
  /** Whether its passes have been planned, or are being so. */
  planned = false;
  readonly effects: ScreenUse[] = [];
  /** Surfaces that must be drawn first, beside those that its quads read. */
  readonly before: Surface[] = [];
  readonly id: number;
  width: number;
  height: number;

  constructor(id: number, width: number, height: number) {
    this.id = id;
    this.width = width;
    this.height = height;
  }

  get bounds(): Bounds {
    return [this.left, this.top, this.left + this.width, this.top + this.height];
  }
}
