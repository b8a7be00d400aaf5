export { applyForce, applyImpulse, applyTorque, massOf } from './bodies/pushes.ts';
export { RigidBody, RigidGravity } from './bodies/rigid-body.ts';
export { type Contact, ContactEnded, ContactStarted, contacts, Impact, touching } from './contacts/events.ts';
export { Draggable } from './dragging.ts';
export { Hinge, Rope, Slider, Spring, Weld } from './joints/components.ts';
export { type RigidOptions, rigidBodies } from './plugin.ts';
export type { BodyFilter } from './queries/candidates.ts';
export { bodiesAt, type CastHit, castRay, castShape } from './queries/queries.ts';
export type { RigidShape, ShapePart } from './shapes/shape.ts';
