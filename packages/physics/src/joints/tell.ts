import type { Entity, World } from '@tickwork/engine';
import { nearestAngle, ORIGIN, poseOf } from '../bodies/pose.ts';
import { RADIANS, type Raw, raw, temporary, turn, vector } from '../rapier/rapier.ts';
import { isNumber } from '../shapes/shape.ts';
import type { JointMirror, Mirror, Running } from '../simulation.ts';
import { checkJoint, framesOf, type Joint, jointsOf } from './joints.ts';

const ALONG = 0;
const AROUND = 2;
const BY_ACCELERATION = 0;
/** So high that a motor reaches its speed in one step, if its strength allows. */
const MOTOR_GAIN = 1e6;
const MOST_FORCE = 1e30;
/** In degrees: how far behind a hinge's motor remembers being, and the share of that which it makes up in a step. */
const MOST_LAG = 2;
const CATCHING_UP = 0.25;
const NEGLIGIBLE = 1e-3;

type Grip = Pick<JointMirror, 'frames' | 'distance'>;

function rawJoint(joint: Joint, { frames, distance }: Grip): Raw.RawGenericJoint | undefined {
  const [first, second] = frames.map(({ x, y }) => vector(x, y));
  const { RawGenericJoint: make } = raw;
  if (joint.kind === 'Hinge') return make.revolute(first, second);
  if (joint.kind === 'Slider') return make.prismatic(first, second, vector(1, 0), false, 0, 0);
  if (joint.kind === 'Weld') return make.fixed(first, turn(0), second, turn(0));
  const length = joint.length ?? distance;
  return joint.kind === 'Rope' ? make.rope(length, first, second) : make.spring(length, 1, 1, first, second);
}

function create(simulation: Running, joint: Joint, grip: Grip): number {
  const { joints } = simulation.space;
  const { kind, limits, axis, frequency = 0, damping = 0 } = joint;
  const handleOf = (entity: Entity): number => (simulation.bodies.get(entity) as Mirror).handle;
  simulation.anchor ??= simulation.space.addBody(ORIGIN, 'fixed');
  const holder = joint.to ? handleOf(joint.to) : simulation.anchor;
  const handle = joints.createJoint(
    temporary(rawJoint(joint, grip)) as Raw.RawGenericJoint,
    holder,
    handleOf(joint.body),
    true,
  );
  joints.jointSetContactsEnabled(handle, joint.collide);

  // Rapier's angles end at ±180°, so a hinge's frame is turned to the middle of its range.
  const middle = kind === 'Hinge' && limits ? (limits[0] + limits[1]) / 2 : 0;
  const direction = axis ? Math.atan2(axis[1], axis[0]) / RADIANS : 0;
  joints.jointSetFrameX1(handle, turn(direction + middle));
  joints.jointSetFrameX2(handle, turn(direction + grip.frames[1].rotation));
  if (limits && kind === 'Slider') joints.jointSetLimits(handle, ALONG, limits[0], limits[1]);
  else if (limits)
    joints.jointSetLimits(handle, AROUND, (limits[0] - middle) * RADIANS, (limits[1] - middle) * RADIANS);
  if (kind === 'Spring') {
    const rate = 2 * Math.PI * frequency;
    joints.jointConfigureMotorModel(handle, ALONG, BY_ACCELERATION);
    joints.jointConfigureMotorPosition(
      handle,
      ALONG,
      joint.length ?? grip.distance,
      rate * rate,
      2 * damping * rate,
    );
  }
  return handle;
}

function wake({ space: { joints, bodies } }: Running, handle: number): void {
  for (const body of [joints.jointBodyHandle1(handle), joints.jointBodyHandle2(handle)])
    if (bodies.rbIsDynamic(body)) bodies.rbWakeUp(body);
}

const angleOf = (world: World, { body, to }: Joint): number =>
  poseOf(world, body).rotation - poseOf(world, to).rotation;

/** A hinge under load creeps at a few degrees a second, however strong its motor, so the motor makes up for that. */
function wantedSpeed(world: World, mirror: JointMirror, joint: Joint, seconds: number): number {
  const { motorSpeed = 0 } = joint;
  if (joint.kind !== 'Hinge') return motorSpeed;
  const angle = angleOf(world, joint);
  const lag = Math.max(-MOST_LAG, Math.min(MOST_LAG, nearestAngle((mirror.goal ?? angle) - angle, 0)));
  mirror.goal = angle + lag + motorSpeed * seconds;
  return (motorSpeed + (lag * CATCHING_UP) / seconds) * RADIANS;
}

function drive(world: World, simulation: Running, mirror: JointMirror, joint: Joint): void {
  const { joints, parameters } = simulation.space;
  const { motorSpeed = 0, motorStrength = 0 } = joint;
  if (motorStrength === 0 && mirror.strength === 0) return;
  if (!(isNumber(motorSpeed) && motorStrength >= 0))
    throw new Error(
      `The ${joint.kind} of entity ${joint.entity} needs a number as motorSpeed, and a motorStrength of 0 or more.`,
    );
  const speed = wantedSpeed(world, mirror, joint, parameters.dt);
  if (motorStrength === 0) mirror.goal = undefined;
  // A motor that only holds lets its bodies sleep, and one that runs, however slowly, doesn't.
  if (motorSpeed === 0 && motorStrength === mirror.strength && Math.abs(speed - mirror.speed) < NEGLIGIBLE)
    return;
  const axis = joint.kind === 'Hinge' ? AROUND : ALONG;
  joints.jointConfigureMotorVelocity(mirror.handle, axis, speed, MOTOR_GAIN);
  joints.jointSetMotorMaxForce(mirror.handle, axis, Math.min(motorStrength, MOST_FORCE));
  wake(simulation, mirror.handle);
  mirror.speed = speed;
  mirror.strength = motorStrength;
}

/** Makes, changes and removes Rapier's joints to match the components. Call it after `tellBodies`. */
export function tellJoints(world: World, simulation: Running): void {
  const { joints } = simulation.space;
  const before = simulation.joints;
  simulation.joints = new Map();
  for (const joint of jointsOf(world)) {
    const { key, entity, body, to } = joint;
    if (!simulation.bodies.has(body) || (to && !simulation.bodies.has(to))) continue;
    const anchors = `${world.ref(entity)} ${world.ref(body)} ${to && world.ref(to)} ${joint.anchor} ${joint.toAnchor}`;
    const settings = `${joint.collide} ${joint.limits} ${joint.axis} ${joint.length} ${joint.frequency} ${joint.damping}`;
    let mirror = before.get(key);
    if (mirror?.anchors !== anchors || mirror.settings !== settings || !joints.contains(mirror.handle)) {
      checkJoint(joint);
      const { frames, distance } = mirror?.anchors === anchors ? mirror : framesOf(world, joint);
      const handle = create(simulation, joint, { frames, distance });
      mirror = { handle, frames, distance, anchors, settings, speed: 0, strength: 0, goal: undefined };
    } else before.delete(key);
    drive(world, simulation, mirror, joint);
    simulation.joints.set(key, mirror);
  }
  for (const { handle } of before.values()) if (joints.contains(handle)) joints.remove(handle, true);
}
