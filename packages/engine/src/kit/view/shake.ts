import { createRandom, resource, type World } from '@tickwork/ecs-core';
import { Camera } from '@tickwork/render';
import { requirePlugin } from '../require-plugin.ts';

export const RIG = { system: 'aim camera', plugin: 'cameraRig()' };

interface ShakeState {
  strength: number;
  ticksLeft: number;
  /** How far it has moved the camera. */
  x: number;
  y: number;
  /** A shake that no frame has shown yet. If scenes change first, it plays in the new one. */
  asked?: { strength: number; ticksLeft: number };
  /** The shakes of covered scenes. */
  held?: { depth: number; strength: number; ticksLeft: number }[];
}

const Shake = /* @__PURE__ */ resource<ShakeState>('Shake', () => ({
  strength: 0,
  ticksLeft: 0,
  x: 0,
  y: 0,
}));

/** Shakes the camera by up to `strength` units, dying down over so many ticks. A stronger shake under way goes on. */
export function shake(world: World, strength: number, ticks = 20): void {
  requirePlugin(world, RIG);
  const state = world.resource(Shake);
  if (strength >= (state.asked?.strength ?? 0) && ticks > 0)
    state.asked = { strength, ticksLeft: Math.ceil(ticks) };
}

/** Takes the last tick's shake out of the camera's position. */
export function steady(world: World): void {
  const camera = world.resource(Camera);
  const state = world.resource(Shake);
  camera.x -= state.x;
  camera.y -= state.y;
  state.x = state.y = 0;
}

export function jolt(world: World): void {
  const camera = world.resource(Camera);
  const state = world.resource(Shake);
  if (state.asked && state.asked.strength >= state.strength) Object.assign(state, state.asked);
  delete state.asked;
  if (state.ticksLeft === 0) return;
  // Its own random numbers, so that adding a shake doesn't change the game.
  const random = createRandom(world.ticks);
  state.x = random.range(-state.strength, state.strength);
  state.y = random.range(-state.strength, state.strength);
  state.strength -= state.strength / state.ticksLeft--;
  camera.x += state.x;
  camera.y += state.y;
}

export function holdShake(world: World, depth: number): void {
  const state = world.resource(Shake);
  const { strength, ticksLeft, held = [] } = state;
  if (ticksLeft > 0) state.held = [...held, { depth, strength, ticksLeft }];
  state.strength = state.ticksLeft = 0;
}

/** Ends the shake of the scene at `depth`, and resumes that of the one below. */
export function endShake(world: World, depth: number): void {
  const state = world.resource(Shake);
  const below = state.held?.at(-1)?.depth === depth - 1 ? state.held.pop() : undefined;
  state.strength = below?.strength ?? 0;
  state.ticksLeft = below?.ticksLeft ?? 0;
  if (state.held?.length === 0) delete state.held;
}
