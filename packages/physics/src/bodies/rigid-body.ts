import { unknownName } from '@tickwork/ecs-core/text';
import { bool, component, type Field, f32, type Needs, resource, u32 } from '@tickwork/engine';
import { checkedShape, type RigidShape } from '../shapes/shape.ts';

export const NEEDS: Needs = { system: 'rigid bodies', plugin: 'rigidBodies()' };

/** In Rapier's order. */
export const BODY_TYPES = ['dynamic', 'fixed', 'kinematic'] as const;
export type BodyType = (typeof BODY_TYPES)[number];

export function checkedType(type: BodyType): BodyType {
  if (!BODY_TYPES.includes(type)) throw new Error(unknownName('RigidBody type', type, BODY_TYPES));
  return type;
}

const type: Field<BodyType, BodyType[]> = { kind: 'str', initial: () => 'dynamic', convert: checkedType };

const SQUARE = checkedShape({ width: 32, height: 32 });
const shape: Field<RigidShape, RigidShape[]> = { kind: 'obj', initial: () => SQUARE, convert: checkedShape };

export const EVERY_LAYER = 0xffff;

/**
 * With a Transform: a body that turns, stacks and topples. Lengths are in view units, angles in degrees and times
 * in seconds. Any field can be changed at any time.
 */
export const RigidBody = component(
  'RigidBody',
  {
    type,
    shape,
    velocityX: f32,
    velocityY: f32,
    spin: f32,
    density: f32(1),
    friction: f32(0.5),
    bounce: f32,
    damping: f32,
    spinDamping: f32,
    gravityScale: f32(1),
    fixedRotation: bool,
    continuous: bool,
    sensor: bool,
    layer: u32(1),
    mask: u32(EVERY_LAYER),
    impactThreshold: f32,
    canSleep: bool(true),
    asleep: bool,
  },
  NEEDS,
);

/** What rigid bodies gain, in units a second each second. */
export const RigidGravity = resource('RigidGravity', () => ({ x: 0, y: 0 }));
