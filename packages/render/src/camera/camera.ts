import { resource } from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import { cosine, sine } from '../math/angles.ts';
import type { Point } from '../math/matrix.ts';
import { Placement } from '../nodes/placement.ts';
import type { Size } from './view.ts';

/** The value of the Camera resource. */
export interface CameraState {
  /** The point of the world at the middle of the view. */
  x: number;
  y: number;
  /** View units to a world unit. */
  zoom: number;
  /** Degrees. When the camera turns clockwise, the world seems to turn the other way. */
  rotation: number;
}

/** The camera. It starts where world and view coordinates are the same. */
export const Camera = /* @__PURE__ */ resource<CameraState>('Camera', () => ({
  x: 400,
  y: 300,
  zoom: 1,
  rotation: 0,
}));

/** Puts the step from world to view coordinates before `at`. */
export function throughCamera(at: Placement, { x, y, zoom, rotation }: CameraState, view: Size): Placement {
  const cos = cosine(rotation) * zoom;
  const sin = sine(rotation) * zoom;
  return at.prepend(cos, -sin, sin, cos, view.width / 2, view.height / 2).prepend(1, 0, 0, 1, -x, -y);
}

/** Where a point of the world is, in view coordinates. */
export function worldToScreen(camera: CameraState, view: Size, point: Point): [number, number] {
  requirePoint('worldToScreen', point);
  const [x, y] = point;
  const at = throughCamera(new Placement(), camera, view);
  return [at.x(x, y), at.y(x, y)];
}

/** The point of the world at these view coordinates. */
export function screenToWorld(camera: CameraState, view: Size, point: Point): [number, number] {
  requirePoint('screenToWorld', point);
  return unproject(camera, view, point);
}

/** `screenToWorld` without its check, which every game would otherwise ship. */
export function unproject(camera: CameraState, view: Size, [x, y]: Point): [number, number] {
  const at = throughCamera(new Placement(), camera, view).invert();
  return [at.x(x, y), at.y(x, y)];
}

/** Sets the zoom, and pans so that what lies at `screenPoint` stays there. */
export function zoomAt(camera: CameraState, view: Size, screenPoint: Point, zoom: number): void {
  requirePoint('zoomAt', screenPoint);
  const [x, y] = unproject(camera, view, screenPoint);
  camera.x = x + ((camera.x - x) * camera.zoom) / zoom;
  camera.y = y + ((camera.y - y) * camera.zoom) / zoom;
  camera.zoom = zoom;
}
