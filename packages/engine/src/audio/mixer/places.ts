import { tag, type World } from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import { Camera, Paused, type Point, rotate, Transform, View } from '@tickwork/render';
import { positionOf } from '../../kit/pose.ts';
import { sceneDepth } from '../../kit/scenes.ts';
import { vec } from '../../math/vec.ts';
import type { PlayOptions } from '../audio-types.ts';
import type { Place, Voice } from './voices.ts';

/** With `mixer()`, a sound with a place is heard from the nearest of these entities, rather than from the camera. */
export const Listener = /* @__PURE__ */ tag('Tickwork listener');

/** Within this share of its range, a sound is at its full volume. */
const NEAR = 0.15;
/** The pan of a sound at the edge of the view. One wholly in one ear is unpleasant. */
const WIDEST_PAN = 0.8;

export function placeOf(world: World, { at, range }: PlayOptions): Place | undefined {
  if (at === undefined) return undefined;
  if (range !== undefined && !(range > 0)) throw new Error(`A sound's range must be above 0, not ${range}.`);
  const depth = sceneDepth(world);
  if (typeof at === 'number') {
    if (world.alive(at)) return { entity: world.ref(at), depth, range, x: 0, y: 0 };
    // The sound of something's end may be played just after it is despawned, while its values can still be read.
    const { x, y } = world.store(Transform);
    return { depth, range, x: x[at] ?? 0, y: y[at] ?? 0 };
  }
  requirePoint(`A sound's "at"`, at);
  return { depth, range, x: at[0], y: at[1] };
}

export const samePlace = (a: Place | undefined, b: Place | undefined): boolean =>
  a?.entity || b?.entity ? a?.entity === b?.entity : a?.x === b?.x && a?.y === b?.y && a?.depth === b?.depth;

/** The points of the world that sounds are heard from. */
export function earsOf(world: World): Point[] {
  const ears = world.query(Listener).filter((entity) => !world.has(entity, Paused));
  const { x, y } = world.resource(Camera);
  return ears.length > 0 ? ears.map((entity) => positionOf(world, entity)) : [[x, y]];
}

/** Brings a voice up to date with its place. Returns false if that was an entity which is gone. */
export function followPlace(world: World, voice: Voice, place: Place, ears: readonly Point[]): boolean {
  const entity = place.entity && world.deref(place.entity);
  if (place.entity && !entity) return false;
  if (entity) [place.x, place.y] = positionOf(world, entity);
  const covered = entity ? world.has(entity, Paused) : place.depth > 0 && place.depth < sceneDepth(world);
  voice.covered = covered && voice.loop !== undefined;
  // The camera is now another scene's.
  if (covered) return true;

  const { zoom, rotation } = world.resource(Camera);
  const view = world.resource(View);
  const offsets = ears.map(([x, y]) => [place.x - x, place.y - y]);
  const [dx, dy] = offsets.reduce((best, next) => (vec.length(next) < vec.length(best) ? next : best));
  const range = place.range ?? Math.hypot(view.width, view.height) / zoom;
  const left = Math.min((1 - Math.hypot(dx, dy) / range) / (1 - NEAR), 1);
  const [[cos], [sin]] = rotate(rotation);
  const across = ((dx * cos + dy * sin) * zoom) / (view.width / 2);
  voice.nearness = left > 0 ? left * left : 0;
  voice.side = Math.min(Math.max(across, -1), 1) * WIDEST_PAN || 0;
  return true;
}
