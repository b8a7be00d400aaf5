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
    /**
     * `dynamic`, the default, moves by forces; `kinematic` by its velocity and its Transform; `fixed` only by jumps.
     */
    type,
    /** A 32×32 box by default. It is frozen: to change it, give a new one. */
    shape,
    /** Units a second, to the right. Each step writes it for a dynamic body. */
    velocityX: f32,
    /** Units a second, down. */
    velocityY: f32,
    /** Degrees a second, clockwise. */
    spin: f32,
    /** Its mass is this times its area. */
    density: f32(1),
    /** Of two bodies, the lower counts. */
    friction: f32(0.5),
    /** Of two bodies, the higher counts. */
    bounce: f32,
    /** At 1, its speed falls to about a third in a second. */
    damping: f32,
    /** The same for its spin. */
    spinDamping: f32,
    /** Multiplies the `RigidGravity` resource. */
    gravityScale: f32(1),
    /** Contacts don't turn it. */
    fixedRotation: bool,
    /** However fast, it doesn't pass through moving bodies. */
    continuous: bool,
    /** It reports contacts, and stops nothing. */
    sensor: bool,
    /** 16 bits, one for each layer that it is on. */
    layer: u32(1),
    /** Two bodies meet if the mask of each has a bit of the other's `layer`. */
    mask: u32(EVERY_LAYER),
    /** Above 0, the impulse from which a contact is an `Impact`. */
    impactThreshold: f32,
    /** Whether it stops once it is nearly still, and then costs little. */
    canSleep: bool(true),
    /** Whether it has stopped so. */
    asleep: bool,
  },
  NEEDS,
);

/** What rigid bodies gain, in units a second each second. */
export const RigidGravity = resource('RigidGravity', () => ({ x: 0, y: 0 }));
