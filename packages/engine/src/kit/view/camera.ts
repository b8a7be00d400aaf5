import {
  component,
  type Entity,
  f32,
  obj,
  type Plugin,
  resource,
  system,
  tag,
  type World,
  without,
} from '@tickwork/ecs-core';
import { Camera, type Rect, rotate, Transform, View } from '@tickwork/render';
import { poseOf } from '../pose.ts';
import { isPersistent, listenToScenes, Paused, sceneDepth } from '../scenes.ts';
import { endShake, holdShake, jolt, RIG, steady } from './shake.ts';

/** The camera follows this entity, closing `smoothing` of the gap in each tick, and never shows beyond `bounds`. */
export const CameraTarget = /* @__PURE__ */ component(
  'CameraTarget',
  {
    /** The share of the gap that the camera closes in each tick. At 1 it never lags. */
    smoothing: /* @__PURE__ */ f32(0.15),
    /** How far to the right of the entity the camera looks. */
    offsetX: f32,
    /** How far below it. */
    offsetY: f32,
    /** The rectangle of the world that the view stays within, if any. */
    bounds: /* @__PURE__ */ obj<Rect>(),
  },
  RIG,
);

/** Scrolls at `x` and `y` times the world's speed. It is at its origin when the view's corner is at 0, 0. */
export const Parallax = /* @__PURE__ */ component(
  'Parallax',
  {
    /** How fast it scrolls across, as a multiple of the world's speed. At 0 it stays with the view. */
    x: /* @__PURE__ */ f32(1),
    /** How fast it scrolls down. */
    y: /* @__PURE__ */ f32(1),
    /** Its x while the view's corner is at 0, 0. */
    originX: f32,
    /** Its y then. */
    originY: f32,
  },
  RIG,
);

/** Its Parallax is at its origin when the view's middle is at 0, 0, as in Tiled: at any zoom and size of the view. */
export const FromMiddle = /* @__PURE__ */ tag('ParallaxFromMiddle');

type Home = { depth: number; x: number; y: number };

/**
 * For each scene whose target has taken the camera, where the camera was before. Hashes leave it out, so that
 * recordings made without it still match: it only ever acts through the camera, which they do cover.
 */
const CameraHomes = /* @__PURE__ */ resource<Home[], Home[]>('CameraHomes', () => [], {
  save: (homes) => homes,
  restore: (homes) => homes,
  hash: () => 0,
});

const within = (value: number, start: number, length: number, seen: number): number =>
  seen >= length
    ? start + length / 2
    : Math.min(Math.max(value, start + seen / 2), start + length - seen / 2);

function noteHome(world: World, target: Entity): void {
  const homes = world.resource(CameraHomes);
  const depth = sceneDepth(world);
  if (depth === 0 || homes.at(-1)?.depth === depth || isPersistent(world, target)) return;
  const { x, y } = world.resource(Camera);
  homes.push({ depth, x, y });
}

function goHome(world: World, depth: number): void {
  const homes = world.resource(CameraHomes);
  const home = homes.at(-1);
  if (home?.depth !== depth) return;
  homes.pop();
  Object.assign(world.resource(Camera), { x: home.x, y: home.y });
}

function follow(world: World): void {
  const fresh = world.entered(CameraTarget);
  const targets = world.query(Transform, CameraTarget, without(Paused));
  // A scene's own target comes before one that all scenes share.
  const target = targets.find((it) => !isPersistent(world, it)) ?? targets[0];
  if (!target) return;
  noteHome(world, target);
  const camera = world.resource(Camera);
  const { smoothing, offsetX, offsetY, bounds } = world.get(target, CameraTarget);
  const { x, y } = poseOf(world, target);
  const share = fresh.includes(target) ? 1 : smoothing;
  camera.x += (x + offsetX - camera.x) * share;
  camera.y += (y + offsetY - camera.y) * share;
  if (!bounds) return;
  const { width, height } = world.resource(View);
  const [cos, sin] = rotate(camera.rotation)[0].map(Math.abs);
  camera.x = within(camera.x, bounds[0], bounds[2], (width * cos + height * sin) / camera.zoom);
  camera.y = within(camera.y, bounds[1], bounds[3], (width * sin + height * cos) / camera.zoom);
}

function scrollLayers(world: World): void {
  const camera = world.resource(Camera);
  const view = world.resource(View);
  const { x, y } = world.store(Transform);
  const layer = world.store(Parallax);
  for (const entity of world.query(Transform, Parallax)) {
    const toCorner = world.has(entity, FromMiddle) ? 0 : 0.5;
    const dx = (camera.x - (view.width / camera.zoom) * toCorner) * (1 - layer.x[entity]);
    const dy = (camera.y - (view.height / camera.zoom) * toCorner) * (1 - layer.y[entity]);
    const parent = world.parent(entity);
    const axes = parent ? poseOf(world, parent) : undefined;
    x[entity] = layer.originX[entity] + (axes?.localX(dx, dy) ?? dx);
    y[entity] = layer.originY[entity] + (axes?.localY(dx, dy) ?? dy);
  }
}

function aim(world: World): void {
  follow(world);
  jolt(world);
  scrollLayers(world);
}

function setup(world: World): void {
  listenToScenes(world, {
    covered: (depth) => holdShake(world, depth),
    ended(depth) {
      endShake(world, depth);
      goHome(world, depth);
    },
  });
}

/** Runs `CameraTarget`, `shake` and `Parallax`. */
export const cameraRig = (): Plugin => ({
  name: 'camera rig',
  setup,
  systems: [
    system('steady camera', steady, { stage: 'preUpdate' }),
    system(RIG.system, aim, { stage: 'last' }),
  ],
});
