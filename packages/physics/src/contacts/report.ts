import type { Entity, World } from '@tickwork/engine';
import { SPIN, VELOCITY_X, VELOCITY_Y } from '../bodies/columns.ts';
import { RigidBody } from '../bodies/rigid-body.ts';
import { answer, RADIANS, type Raw, temporary } from '../rapier/rapier.ts';
import type { Space } from '../rapier/space.ts';
import { collidersTouch } from '../rapier/touch.ts';
import type { Mirror, Running } from '../simulation.ts';
import { type Contact, ContactEnded, ContactStarted, Impact } from './events.ts';
import { firstOf, noteNearness, pairOf, secondOf } from './pairs.ts';

/** In metres: a gap that counts as none. */
const TOUCH = 0.002;
/** In metres a second: bodies that part faster have bounced. */
const PARTING = 0.2;

export function bareContact(pair: number): Contact {
  return { a: firstOf(pair), b: secondOf(pair), impulse: 0, speed: 0, x: 0, y: 0, normalX: 0, normalY: 0 };
}

/** How fast a body's point moved along the normal before the step, as Rapier was told then. */
function speedAlong(
  { told, space: { bodies } }: Running,
  mirror: Mirror,
  at: Omit<Contact, 'speed'>,
): number {
  const { entity, handle, type, paused } = mirror;
  if (type === 'fixed' || paused) return 0;
  const spin = type === 'dynamic' ? told[SPIN][entity] * RADIANS : bodies.rbAngvel(handle);
  if (type === 'kinematic') bodies.rbLinvel(handle, answer);
  const velocityX = type === 'dynamic' ? told[VELOCITY_X][entity] : answer[0];
  const velocityY = type === 'dynamic' ? told[VELOCITY_Y][entity] : answer[1];
  bodies.rbWorldCom(handle, answer);
  return (
    (velocityX - spin * (at.y - answer[1])) * at.normalX +
    (velocityY + spin * (at.x - answer[0])) * at.normalY
  );
}

function anyTouch(space: Space, colliders: readonly number[]): boolean {
  const gap = TOUCH * space.parameters.lengthUnit;
  for (let i = 0; i < colliders.length; i += 2)
    if (collidersTouch(space, colliders[i], colliders[i + 1], gap)) return true;
  return false;
}

/** The contact between two bodies over all their colliders, or undefined while they are only near. */
function measure(simulation: Running, pair: number, sensor: ArrayLike<number>): Contact | undefined {
  const { narrowPhase, bodies } = simulation.space;
  const colliders = simulation.near.get(pair) ?? [];
  if (colliders.length > 0 && (sensor[firstOf(pair)] || sensor[secondOf(pair)])) return bareContact(pair);
  if (!anyTouch(simulation.space, colliders)) return undefined;
  const contact = { ...bareContact(pair) };
  let strongest = -1;
  for (let i = 0; i < colliders.length; i += 2) {
    const meeting = temporary(narrowPhase.contact_pair(colliders[i], colliders[i + 1]));
    for (let m = 0; meeting && m < meeting.numContactManifolds(); m++) {
      const manifold = temporary(meeting.contactManifold(m));
      const points = manifold?.num_solver_contacts();
      if (!manifold || !points) continue;
      let impulse = 0;
      for (let point = 0; point < manifold.num_contacts(); point++)
        impulse += manifold.contact_impulse(point);
      contact.impulse += impulse;
      if (impulse <= strongest) continue;
      strongest = impulse;
      const sign = meeting.collider1() === colliders[i] ? 1 : -1;
      manifold.normal(answer);
      contact.normalX = answer[0] * sign + 0;
      contact.normalY = answer[1] * sign + 0;
      contact.x = 0;
      contact.y = 0;
      for (let point = 0; point < points; point++) {
        manifold.solver_contact_point(bodies, point, answer);
        contact.x += answer[0] / points;
        contact.y += answer[1] / points;
      }
    }
  }
  const speedOf = (entity: Entity): number =>
    speedAlong(simulation, simulation.bodies.get(entity) as Mirror, contact);
  contact.speed = speedOf(contact.a) - speedOf(contact.b);
  return contact;
}

const isPaused = (a?: Mirror, b?: Mirror): boolean => Boolean(a && b && (a.paused || b.paused));

/**
 * Turns Rapier's events, which are of colliders and begin a little before they touch, into events of entities. So
 * a body that slides from one part of a compound to the next stays in one contact. Call it before `readBack`.
 */
export function reportContacts(world: World, simulation: Running): void {
  const { space, bodies, owners, near, touching, unsettled } = simulation;
  const { sensor } = world.store(RigidBody);
  const struck = new Set<number>();
  space.events.drainCollisionEvents((one: number, other: number, started: boolean) =>
    noteNearness(simulation, one, other, started),
  );
  space.events.drainContactForceEvents((event: Raw.RawContactForceEvent) => {
    struck.add(
      pairOf(owners.get(temporary(event).collider1()) as Entity, owners.get(event.collider2()) as Entity),
    );
  });

  for (const pair of unsettled) {
    // Paused bodies still touch, and are looked at again when they go on.
    if (!near.has(pair) && isPaused(bodies.get(firstOf(pair)), bodies.get(secondOf(pair)))) continue;
    if (near.has(pair) && !touching.has(pair)) {
      const contact = measure(simulation, pair, sensor);
      if (!contact) continue;
      touching.add(pair);
      world.emit(ContactStarted, contact);
    } else if (!near.has(pair) && touching.delete(pair)) world.emit(ContactEnded, bareContact(pair));
    unsettled.delete(pair);
  }

  for (const pair of struck) {
    const contact = measure(simulation, pair, sensor);
    // In the step after a bounce, Rapier counts part of its impulse a second time.
    if (contact && contact.speed > -PARTING * space.parameters.lengthUnit) world.emit(Impact, contact);
  }
}
