import { type AnyComponent, type Entity, type EventType, event, type World } from '@tickwork/engine';
import { Simulation } from '../simulation.ts';
import { firstOf, secondOf } from './pairs.ts';

/** Two rigid bodies that meet. For a sensor and for a parting, all but the entities is 0. */
export interface Contact {
  /** One of the two. */
  readonly a: Entity;
  /** The other. */
  readonly b: Entity;
  /** The momentum that they passed to each other in this tick, along the normal. */
  readonly impulse: number;
  /** How fast they were closing as the tick began. */
  readonly speed: number;
  /** Where they touch, in the world. */
  readonly x: number;
  readonly y: number;
  /** The direction from `a` to `b`. */
  readonly normalX: number;
  readonly normalY: number;
}

/** Two rigid bodies have begun to touch, or one has entered a sensor. */
export const ContactStarted = event<Contact>('ContactStarted');
/** Two rigid bodies have parted, or one is gone. */
export const ContactEnded = event<Contact>('ContactEnded');
/** A contact, new or old, has passed on more than the `impactThreshold` of one of its bodies in this tick. */
export const Impact = event<Contact>('Impact');

const swapped = (contact: Contact): Contact => ({
  ...contact,
  a: contact.b,
  b: contact.a,
  normalX: 0 - contact.normalX,
  normalY: 0 - contact.normalY,
});

/**
 * The new contacts, or events of another type, in which `a` has `first` and `b` has `second`. One that fits both
 * ways round comes twice, once for each body. It skips any whose body your loop has despawned.
 */
export function* contacts(
  world: World,
  first: AnyComponent,
  second: AnyComponent,
  type: EventType<Contact> = ContactStarted,
): Generator<Contact> {
  for (const contact of world.read(type)) {
    const forwards = world.has(contact.a, first) && world.has(contact.b, second);
    const backwards = world.has(contact.b, first) && world.has(contact.a, second);
    if (forwards) yield contact;
    if (backwards && world.alive(contact.b)) yield swapped(contact);
  }
}

/** The bodies that this one touched in the last step, or that were within it if it is a sensor. */
export function touching(world: World, entity: Entity): Entity[] {
  const others: Entity[] = [];
  for (const pair of world.resource(Simulation).touching) {
    if (firstOf(pair) === entity) others.push(secondOf(pair));
    else if (secondOf(pair) === entity) others.push(firstOf(pair));
  }
  return others.filter((other) => world.alive(other)).sort((a, b) => a - b);
}
