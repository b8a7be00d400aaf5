import { type Entity, type Field, f32, obj, ref, type Values, type World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { WHITE_REGION } from '../../atlas/atlas.ts';
import type { ImageSource } from '../../atlas/images.ts';
import { type CameraState, screenToWorld, throughCamera } from '../../camera/camera.ts';
import { CLEAR, colorField, vertexColor, WHITE } from '../../color/color.ts';
import { effectSupport } from '../../effect-support.ts';
import { Hidden, Transform } from '../../entities/components.ts';
import { Blend } from '../../entities/interpolation.ts';
import type { Point } from '../../math/matrix.ts';
import type { Effect } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Bounds } from '../../queue/queue.ts';
import { isEmpty } from '../compose/bounds.ts';
import { MAIN_LAYER } from '../compose/composer.ts';
import { type Look, USUAL_STATE } from '../compose/look.ts';
import type { Site } from '../compose/site.ts';
import type { Surface } from '../compose/surface.ts';
import { worldPlaces } from '../compose/world-places.ts';
import { defineEffect } from '../definition/define-effect.ts';
import { definitionOf, type EffectType } from '../definition/effect-type.ts';

function layerNames(): Field<readonly string[], (readonly string[])[]> {
  const convert = (names: readonly string[]): readonly string[] => {
    if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
    throw new Error(`Layers are a list of names, such as ["${MAIN_LAYER}", "map"].`);
  };
  return { ...obj<readonly string[]>(() => [MAIN_LAYER]), convert };
}

/** Puts what is drawn, lights and screen effects too, on these layers. The Camera sees only `main`, the default. */
export const Layers = /* @__PURE__ */ defineEffect(
  'Layers',
  {
    /** The layers that it is on; `['main']` by default. */
    names: /* @__PURE__ */ layerNames(),
  },
  {
    modify({ names }, look, { composer: { shot } }) {
      const inLayers =
        look.surface !== shot.surface || (shot.layers?.some((it) => names.includes(it)) ?? true);
      return inLayers === look.inLayers ? look : Object.assign(look.copy(), { inLayers });
    },
  },
);

const schema = {
  /** The left edge of its rectangle in the view. */
  x: f32,
  /** The top edge. */
  y: f32,
  /** Its depth among what is in screen space. Below 0, a HUD is in front. */
  z: /* @__PURE__ */ f32(-1),
  /** Of its rectangle. */
  width: /* @__PURE__ */ f32(200),
  /** Of its rectangle. */
  height: /* @__PURE__ */ f32(150),
  /** What it looks at: a point of the world, or an offset from the entity that it follows. */
  cameraX: f32,
  /** The y of that point. */
  cameraY: f32,
  /** A `world.ref` of the entity to look at. */
  follow: ref,
  /** View units to a world unit. */
  zoom: /* @__PURE__ */ f32(1),
  /** In degrees, as the Camera's. */
  rotation: f32,
  /** What it shows; `['main']` by default. */
  layers: /* @__PURE__ */ layerNames(),
  /** What its picture starts from; the game's background by default. */
  background: /* @__PURE__ */ colorField('transparent'),
  /** An image to draw into, instead of the view. */
  image: /* @__PURE__ */ obj<ImageSource>(),
};
type Settings = Values<typeof schema>;

function isHidden(world: World, entity: Entity): boolean {
  for (let at: Entity | undefined = entity; at; at = world.parent(at)) if (world.has(at, Hidden)) return true;
  return false;
}

function cameraOf(
  { cameraX, cameraY, follow, zoom, rotation }: Settings,
  world: World,
  blend: Blend,
): CameraState {
  const followed = world.deref(follow);
  const { e = 0, f = 0 } = followed ? worldPlaces(world, blend).place(followed) : {};
  // A hidden entity has no place, so one that blinks is followed by its own Transform.
  const { x, y } =
    followed && Number.isNaN(e) && world.has(followed, Transform)
      ? world.get(followed, Transform)
      : { x: e || 0, y: f || 0 };
  return { x: x + cameraX, y: y + cameraY, zoom, rotation };
}

/** Adds the quad that shows a viewport on the canvas, and returns the surface behind it. */
function showOnCanvas(
  { x, y, z, width, height }: Settings,
  look: Look,
  { composer, at }: Site,
): Surface | undefined {
  const { screenScale } = look.surface;
  const bounds = [x, y, x + width, y + height].map((length) => Math.round(length * screenScale)) as Bounds;
  if (isEmpty(bounds)) return undefined;
  const surface = composer.addSurface(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  surface.screenScale = screenScale;
  const shown = look.copy();
  shown.cell = { surface, dx: -bounds[0], dy: -bounds[1], bounds: surface.bounds };
  const place = Object.assign(new Placement(), { screen: true, z });
  const color = vertexColor(WHITE, at.opacity, false);
  composer.looks.within(shown, () => composer.painter.queue.rect(place, ...bounds, WHITE_REGION, color));
  if (look.state === USUAL_STATE && !look.coat && at.opacity >= 1 && look.surface.id === 0)
    composer.hidden.push(bounds);
  return surface;
}

function addShot(settings: Settings, look: Look, site: Site): void {
  const { composer } = site;
  if (!composer.primary) return;
  const [canvas] = composer.surfaces;
  const { image, layers } = settings;
  const background =
    settings.background === CLEAR >>> 0 ? (canvas.background as number) : settings.background;
  const before = composer.hidden.length;
  const surface = image
    ? composer.images.open(composer, image, false, background)
    : showOnCanvas(settings, look, site);
  if (!surface) return;
  if (background >>> 24 > 0) composer.hidden.length = before;
  if (image) canvas.before.push(surface);
  const scale = surface.screenScale;
  const state = cameraOf(settings, composer.world, composer.blend);
  const view = { width: surface.width / scale, height: surface.height / scale };
  const camera = throughCamera(new Placement().set(scale, 0, 0, scale, 0, 0), state, view);
  Object.assign(surface, { background, secondary: true, worldScale: camera.scale });
  composer.shots.push({ surface, camera, layers, zoom: state.zoom });
}

function contains({ x, y, width, height, image }: Settings, point: Point): boolean {
  return !image && point[0] >= x && point[1] >= y && point[0] < x + width && point[1] < y + height;
}

function through(settings: Settings, world: World, point: Point): [number, number] {
  const camera = cameraOf(settings, world, new Blend(world, 1));
  return screenToWorld(camera, settings, [point[0] - settings.x, point[1] - settings.y]);
}

/** The Viewport entity that is in front at these view coordinates, if any. */
export function viewportAt(world: World, point: Point): Entity | undefined {
  const { z } = world.store(Viewport);
  let front: Entity | undefined;
  for (const entity of world.query(Viewport)) {
    if (!contains(world.get(entity, Viewport), point) || (front && z[entity] < z[front])) continue;
    if (!isHidden(world, entity)) front = entity;
  }
  return front;
}

/** The point of the world that a `Viewport({ … })` shows at these view coordinates, or undefined outside it. */
export function throughViewport(world: World, viewport: Effect, point: Point): [number, number] | undefined {
  const settings = viewport.values as Settings;
  return contains(settings, point) ? through(settings, world, point) : undefined;
}

function defineViewport(): EffectType<typeof schema> {
  effectSupport.throughViewport = (world, point) => {
    const used = componentsOf(
      world,
      (type, name) => definitionOf(type, name)?.type === (Viewport as unknown),
    );
    const entity = used.length > 0 && viewportAt(world, point);
    return entity ? through(world.get(entity, Viewport), world, point) : undefined;
  };
  return defineEffect('Viewport', schema, { emit: addShot });
}

/**
 * A further camera, which shows `layers` of the world in a rectangle of the view, or in an `image`. It looks at
 * `cameraX`, `cameraY`, which count from the entity that it is told to `follow` if there is one.
 */
export const Viewport: EffectType<typeof schema> = /* @__PURE__ */ defineViewport();
