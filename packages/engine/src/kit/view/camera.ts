import {
  component,
  createRandom,
  f32,
  obj,
  type Plugin,
  resource,
  system,
  tag,
  type World,
  without,
} from '@tickwork/ecs-core';
import { Camera, type Rect, Transform, View } from '@tickwork/render';
import { requirePlugin } from '../require-plugin.ts';
import { Paused } from '../scenes.ts';

const RIG = { system: 'aim camera', plugin: 'cameraRig()' };

/** The camera follows this entity, closing `smoothing` of the gap in each tick, and never shows beyond `bounds`. */
export const CameraTarget = /* @__PURE__ */ component(
  'CameraTarget',
  {
    smoothing: /* @__PURE__ */ f32(0.15),
    offsetX: f32,
    offsetY: f32,
    bounds: /* @__PURE__ */ obj<Rect>(),
  },
  RIG,
);

/** Scrolls at `x` and `y` times the world's speed. It is at its origin when the view's corner is at 0, 0. */
export const Parallax = /* @__PURE__ */ component(
  'Parallax',
  {
    x: /* @__PURE__ */ f32(1),
    y: /* @__PURE__ */ f32(1),
    originX: f32,
    originY: f32,
  },
  RIG,
);

/** Its Parallax is at its origin when the view's middle is at 0, 0, as in Tiled: at any zoom and size of the view. */
export const FromMiddle = /* @__PURE__ */ tag('ParallaxFromMiddle');

const Shake = /* @__PURE__ */ resource('Shake', () => ({ strength: 0, ticksLeft: 0, x: 0, y: 0 }));

/** Shakes the camera by up to `strength` units, dying down over so many ticks. A stronger shake under way goes on. */
export function shake(world: World, strength: number, ticks = 20): void {
  requirePlugin(world, RIG);
  const state = world.resource(Shake);
  if (strength >= state.strength && ticks > 0)
    Object.assign(state, { strength, ticksLeft: Math.ceil(ticks) });
}

const within = (value: number, start: number, length: number, seen: number): number =>
  seen >= length
    ? start + length / 2
    : Math.min(Math.max(value, start + seen / 2), start + length - seen / 2);

function steady(world: World): void {
  const camera = world.resource(Camera);
  const state = world.resource(Shake);
  camera.x -= state.x;
  camera.y -= state.y;
  state.x = state.y = 0;
}

function aim(world: World): void {
  const camera = world.resource(Camera);
  const view = world.resource(View);
  const [width, height] = [view.width / camera.zoom, view.height / camera.zoom];
  const { x, y } = world.store(Transform);
  const [target] = world.query(Transform, CameraTarget, without(Paused));
  const fresh = world.entered(CameraTarget);
  if (target) {
    const { smoothing, offsetX, offsetY, bounds } = world.get(target, CameraTarget);
    const share = fresh.includes(target) ? 1 : smoothing;
    camera.x += (x[target] + offsetX - camera.x) * share;
    camera.y += (y[target] + offsetY - camera.y) * share;
    if (bounds) {
      camera.x = within(camera.x, bounds[0], bounds[2], width);
      camera.y = within(camera.y, bounds[1], bounds[3], height);
    }
  }
  const state = world.resource(Shake);
  if (state.ticksLeft > 0) {
    // Its own random numbers, so that adding a shake doesn't change the game.
    const random = createRandom(world.ticks);
    state.x = random.range(-state.strength, state.strength);
    state.y = random.range(-state.strength, state.strength);
    state.strength -= state.strength / state.ticksLeft--;
    camera.x += state.x;
    camera.y += state.y;
  }
  const layer = world.store(Parallax);
  for (const entity of world.query(Transform, Parallax)) {
    const toCorner = world.has(entity, FromMiddle) ? 0 : 0.5;
    x[entity] = layer.originX[entity] + (camera.x - width * toCorner) * (1 - layer.x[entity]);
    y[entity] = layer.originY[entity] + (camera.y - height * toCorner) * (1 - layer.y[entity]);
  }
}

/** Runs `CameraTarget`, `shake` and `Parallax`. */
export const cameraRig = (): Plugin => ({
  name: 'camera rig',
  systems: [
    system('steady camera', steady, { stage: 'preUpdate' }),
    system(RIG.system, aim, { stage: 'last' }),
  ],
});
