import { unknownName } from '@tickwork/ecs-core/text';
import { type Plugin, type Point, system, type World } from '@tickwork/engine';
import { sceneChange } from '@tickwork/engine/kit';
import { requirePoint } from './bodies/pushes.ts';
import { NEEDS, RigidGravity } from './bodies/rigid-body.ts';
import { grab } from './dragging.ts';
import { outlines } from './outlines.ts';
import { freeTemporaries, loadRapier } from './rapier/rapier.ts';
import { step } from './step.ts';

/** How rigid bodies behave. */
export interface RigidOptions {
  /** In units a second each second: downwards, or as `[x, y]`. 0 by default. */
  readonly gravity?: number | Point;
  /** The rough size of a body, by which tolerances and the top speed are scaled. 50 by default. */
  readonly unitsPerMetre?: number;
}

const OPTIONS = ['gravity', 'unitsPerMetre'];

/** Moves rigid bodies, joints and solid tiles after the `update` stage. Its WebAssembly loads before the game starts. */
export function rigidBodies(
  options: RigidOptions = {},
): Plugin & Required<Pick<Plugin, 'load' | 'outlines'>> {
  for (const name in options)
    if (!OPTIONS.includes(name)) throw new Error(unknownName('rigidBodies option', name, OPTIONS));
  const { gravity = 0, unitsPerMetre = 50 } = options;
  const [x, y] = requirePoint('Gravity', typeof gravity === 'number' ? [0, gravity] : gravity);
  if (!(unitsPerMetre > 0 && unitsPerMetre < Infinity))
    throw new Error(`unitsPerMetre must be a number above 0, not ${unitsPerMetre}.`);
  const run = (world: World): void => {
    grab(world);
    step(world, unitsPerMetre);
    freeTemporaries();
  };
  return {
    name: NEEDS.system,
    load: loadRapier,
    outlines,
    setup: (world) => world.setResource(RigidGravity, { x, y }),
    systems: [system(NEEDS.system, run, { stage: 'postUpdate', after: [sceneChange] })],
  };
}
