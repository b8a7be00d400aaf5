import type { Component, Entity, Point, Ref, Values, World } from '@tickwork/engine';
import { ORIGIN, type Pose, poseOf, toLocal, toWorld } from '../bodies/pose.ts';
import { requirePoint } from '../bodies/pushes.ts';
import { RigidBody } from '../bodies/rigid-body.ts';
import { isNumber } from '../shapes/shape.ts';
import { Hinge, Rope, Slider, Spring, Weld } from './components.ts';

type Fields = Values<typeof Weld.schema> & Partial<Values<typeof Slider.schema & typeof Spring.schema>>;

/** A joint of any kind, whose bodies exist. `to` is undefined for the world. */
export interface Joint extends Omit<Fields, 'body' | 'to'> {
  readonly kind: string;
  readonly key: string;
  readonly entity: Entity;
  readonly body: Entity;
  readonly to: Entity | undefined;
}

const KINDS = [Hinge, Slider, Rope, Spring, Weld] as unknown as Component<typeof Weld.schema>[];

/** A reference counts generations above the bits of an entity. */
const LEAST_REF = 2 ** 24;

function bodyOf(world: World, ref: Ref, place: string): Entity | undefined {
  if (ref < LEAST_REF) throw new Error(`${place} takes world.ref(entity), not the entity ${ref} itself.`);
  const entity = world.deref(ref);
  return entity !== undefined && world.has(entity, RigidBody) ? entity : undefined;
}

/** Every joint, but for those with a body that is gone. */
export function jointsOf(world: World): Joint[] {
  const joints: Joint[] = [];
  for (const component of KINDS) {
    const kind = component.componentName;
    for (const entity of world.query(component)) {
      const fields = world.get(entity, component);
      if (!fields.body && !world.has(entity, RigidBody))
        throw new Error(
          `The ${kind} of entity ${entity} holds nothing. Give it a body, or the entity a RigidBody.`,
        );
      const body = fields.body ? bodyOf(world, fields.body, `${kind}.body`) : entity;
      const to = fields.to ? bodyOf(world, fields.to, `${kind}.to`) : undefined;
      if (body && (to || !fields.to))
        joints.push({ ...fields, kind, key: `${kind} ${entity}`, entity, body, to });
    }
  }
  return joints;
}

export const hasLength = ({ kind }: Joint): boolean => kind === 'Rope' || kind === 'Spring';

export function checkJoint(joint: Joint): void {
  const { kind, entity, anchor, toAnchor, axis, limits, length = 0, frequency = 1, damping = 0 } = joint;
  const require = (holds: unknown, problem: string): void => {
    if (!holds) throw new Error(`The ${kind} of entity ${entity} ${problem}.`);
  };
  for (const point of [anchor, toAnchor, axis])
    if (point) requirePoint(`Each point of the ${kind} of entity ${entity}`, point);
  require(joint.body !== joint.to, 'joins a body to itself');
  require(joint.to ||
    toAnchor ||
    !hasLength(joint), 'needs a body as "to", or a point of the world as "toAnchor"');
  require(!axis || axis[0] || axis[1], 'needs an axis other than [0, 0]');
  require(!limits ||
    (limits.every?.(isNumber) && limits[0] <= limits[1]), `needs limits of [min, max], not ${limits}`);
  require(!limits ||
    kind !== 'Hinge' ||
    limits[1] - limits[0] < 360, 'needs limits less than 360 degrees apart');
  require(isNumber(length) && length >= 0, `needs a length of 0 or more, not ${length}`);
  require(isNumber(frequency + damping) &&
    frequency > 0 &&
    damping >= 0, 'needs a frequency above 0, and a damping of 0 or more');
}

const frameAt = ([x, y]: Point, rotation: number): Pose => ({ x, y, rotation });

/** Where a joint that is made now holds `to` and `body`, in the coordinates of each, and how far apart that is. */
export function framesOf(world: World, joint: Joint): { frames: [Pose, Pose]; distance: number } {
  const held = poseOf(world, joint.body);
  const holder = joint.to ? poseOf(world, joint.to) : ORIGIN;
  const anchor = toLocal(holder, toWorld(held, joint.anchor));
  const toAnchor = joint.toAnchor ?? (hasLength(joint) ? [0, 0] : anchor);
  const across = anchor[0] - toAnchor[0];
  const down = anchor[1] - toAnchor[1];
  return {
    frames: [frameAt(toAnchor, 0), frameAt(joint.anchor, holder.rotation - held.rotation)],
    distance: Math.sqrt(across * across + down * down),
  };
}
