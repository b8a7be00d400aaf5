import { type Entity, noise, system, Transform, type World } from '@tickwork/engine';
import { Light } from '@tickwork/engine/effects';
import { Emitter, type MapObject } from '@tickwork/engine/kit';
import { Flame, Upright } from './components.ts';
import { fire } from './sparks.ts';

/** In front of every layer of the maps. */
const UPRIGHT_DEPTH = 10;
const FIRELIGHT = '#ffa850';

export function upright({ height }: MapObject) {
  return Upright({ footY: height / 2 });
}

/** What `spawnMap` makes of the objects that are only to look at. Each map's layer Walls says what is solid. */
export const sceneryMakers = {
  scenery: (object: MapObject) => [upright(object)],
  house: (object: MapObject) => [
    upright(object),
    Light({ y: 28, radius: 60, color: FIRELIGHT, intensity: 0.5, shadows: false }),
  ],
  lamp: (object: MapObject) => [
    upright(object),
    Light({ y: 4, radius: 60, color: FIRELIGHT, shadows: false }),
    Flame({ intensity: 0.6 }),
  ],
  // A light inside a wall wouldn't shine, so a torch has its light just below.
  torch: () => [Light({ y: 13, radius: 105, color: FIRELIGHT }), Flame({ intensity: 1 })],
};

export function kindle(world: World, hearth: Entity): void {
  const { x, y } = world.get(hearth, Transform);
  world.spawn(
    Transform({ x, y: y + 6 }),
    Emitter({ effect: fire, perSecond: 70 }),
    Light({ radius: 130, color: FIRELIGHT, shadows: false }),
    Flame({ intensity: 0.5 }),
  );
}

function sortByDepth(world: World): void {
  const transform = world.store(Transform);
  const { footY } = world.store(Upright);
  for (const entity of world.query(Transform, Upright)) {
    transform.z[entity] = UPRIGHT_DEPTH + (transform.y[entity] + footY[entity]) / 1000;
  }
}

function flicker(world: World): void {
  for (const entity of world.query(Light, Flame)) {
    const { intensity } = world.get(entity, Flame);
    const waver = noise(world.ticks / 9, { seed: entity });
    world.set(entity, Light, { intensity: intensity * (1 + waver * 0.15) });
  }
}

function animate(world: World): void {
  sortByDepth(world);
  flicker(world);
}

export const animateScenery = system('animate scenery', animate, { stage: 'last' });
