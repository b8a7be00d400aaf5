import { defineGame, Transform } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { expect } from 'vitest';
import { RigidBody, rigidBodies } from '../src/index.ts';

export const GRAVITY = 900;

export const near = (value, by) =>
  expect.toSatisfy((found) => Math.abs(found - value) <= by, `${value} ± ${by}`);

/** A run with rigid bodies, and short ways to make and read them. */
export async function play({ gravity = GRAVITY, plugins = [], seed = 0, ...game } = {}) {
  const run = await headless(defineGame({ ...game, plugins: [...plugins, rigidBodies({ gravity })] }), {
    seed,
  });
  const { world } = run;
  const body = ([x, y, rotation = 0], values = {}, ...parts) =>
    world.spawn(Transform({ x, y, rotation }), RigidBody(values), ...parts);
  return {
    run,
    world,
    body,
    /** Its top is at y = 500. */
    floor: (values = {}) =>
      body([400, 520], { type: 'fixed', shape: { width: 4000, height: 40 }, ...values }),
    of: (entity) => ({ ...world.get(entity, Transform), ...world.get(entity, RigidBody) }),
    /** The events of a type in the next ticks. */
    collect: (type, ticks) => Array.from({ length: ticks }, () => run.tick().world.read(type)).flat(),
  };
}
