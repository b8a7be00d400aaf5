import { derived, type World } from '@tickwork/ecs-core';
import { Camera, type CameraState } from '../camera/camera.ts';
import { View } from '../camera/view.ts';
import { entitySupport } from './entity-support.ts';

/** The camera as it was before the tick `tick`. */
const pastOf = /* @__PURE__ */ derived(() => ({ tick: Number.NaN, camera: Camera.initial() }));

/** Call before a tick, so that frames after it can be drawn between the two states. Not part of the world's state. */
export function rememberPositions(world: World): void {
  const past = world.derived(pastOf);
  entitySupport.rememberTransforms?.(world);
  past.camera = { ...world.resource(Camera) };
  past.tick = world.ticks;
}

/** The change from one angle to another, the short way round. */
export const turnBetween = (from: number, to: number): number =>
  to - from - 360 * Math.round((to - from) / 360);

/** How a frame lies between two ticks. */
export class Blend {
  /** How far back from the latest tick to draw, from 0 to 1. */
  readonly lag: number;
  /** A move this long within one tick is a jump, and is not smoothed. */
  readonly jump: number;
  readonly camera: CameraState;

  constructor(world: World, alpha: number) {
    const past = world.derived(pastOf);
    const lag = past.tick === world.ticks - 1 ? 1 - alpha : 0;
    const { x, y, zoom, rotation } = world.resource(Camera);
    const { width, height } = world.resource(View);
    const before = past.camera;
    this.lag = lag;
    this.jump = Math.min(width, height) / zoom / 3;
    const back = Math.abs(x - before.x) + Math.abs(y - before.y) < this.jump * 3 ? lag : 0;
    // Blending the view's width, not the zoom, keeps the point that is zoomed about in its place.
    this.camera = {
      x: x - (x - before.x) * back,
      y: y - (y - before.y) * back,
      zoom: back ? 1 / ((1 - back) / zoom + back / before.zoom) : zoom,
      rotation: rotation - turnBetween(before.rotation, rotation) * back,
    };
  }
}
