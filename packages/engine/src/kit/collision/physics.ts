import { derived, type Plugin, system, type World } from '@tickwork/ecs-core';
import { sceneChange } from '../scenes.ts';
import { Bodies } from './bodies/bodies.ts';
import { activeBodies, drift } from './bodies/movement.ts';
import { Platforms } from './bodies/platforms.ts';
import { Riders } from './bodies/riders.ts';
import { Gravity } from './components.ts';
import { Crowd } from './crowd/crowd.ts';
import { forgetStays } from './crowd/stays.ts';
import { Overlaps } from './overlaps.ts';
import { report } from './touching.ts';

const partsOf = /* @__PURE__ */ derived((world) => {
  const bodies = new Bodies(world);
  const riders = new Riders(bodies);
  const overlaps = new Overlaps(bodies);
  return {
    bodies,
    riders,
    overlaps,
    platforms: new Platforms(bodies),
    crowd: new Crowd(bodies, overlaps, riders),
  };
});

function step(world: World): void {
  const { bodies, riders, overlaps, platforms, crowd } = world.derived(partsOf);
  const active = activeBodies(world);
  bodies.begin();
  platforms.begin();
  drift(bodies);
  bodies.navigator.solids.index();
  if (platforms.carry(active)) riders.followPlatforms(active);
  riders.mark(active);
  for (let i = 0; i < active.length; i++) bodies.advance(active[i]);
  // What hangs from a body goes with it before anything can touch it.
  bodies.places.save(active);
  bodies.places.readChildren();
  overlaps.find(active);
  if (overlaps.pushers.length > 0) {
    crowd.resolve();
    bodies.places.save(active);
  } else forgetStays(world);
  bodies.finish(active);
  report(world, overlaps.pairs);
}

/** Moves what has a Velocity, stops bodies at solids, and reports collisions. `gravity` pulls down. */
export const physics = ({
  /** What bodies gain downwards, in units a second each second. */
  gravity = 0,
} = {}): Plugin => ({
  name: 'physics',
  setup: (world) => world.setResource(Gravity, { x: 0, y: gravity }),
  systems: [system('physics', step, { stage: 'postUpdate', after: [sceneChange] })],
});
