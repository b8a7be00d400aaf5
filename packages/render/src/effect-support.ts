import type { World } from '@tickwork/ecs-core';
import { Camera, unproject } from './camera/camera.ts';
import { View } from './camera/view.ts';
import type { Composer } from './effects/compose/composer.ts';
import type { Point } from './math/matrix.ts';
import type { PassRunner } from './webgl/effects/pass-runner.ts';

/** The code behind effects. It arrives with the first one that is defined, so a game without any ships none. */
export const effectSupport: {
  Composer?: typeof Composer;
  PassRunner?: typeof PassRunner;
  throughViewport?: (world: World, point: Point) => [number, number] | undefined;
} = {};

/** The point of the world at these view coordinates, as seen by the Viewport entity there, or else by the Camera. */
export function worldPointAt(world: World, point: Point): [number, number] {
  return (
    effectSupport.throughViewport?.(world, point) ??
    unproject(world.resource(Camera), world.resource(View), point)
  );
}
