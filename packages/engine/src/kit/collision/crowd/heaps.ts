import type { Entity } from '@tickwork/ecs-core';
import type { Bodies } from '../bodies/bodies.ts';
import type { Riders } from '../bodies/riders.ts';
import type { Island } from './island.ts';
import { Link } from './link.ts';

/** A body in a heap is at rest if it has moved less than this share of a first tick's fall. */
const GRIP = 0.4;

/**
 * Brings heaps to a stop. Bodies that touch at a slant are never parted exactly, so they would creep for ever, and keep
 * speed that they can't use. This does for them what friction does for real ones.
 */
export class Heaps {
  /** Each body in a heap, and one that it leans on, or 0. */
  private readonly members = new Map<Entity, Entity>();
  /** The two bodies of each touch, in turn. */
  private touches: Entity[] = [];
  private readonly link = new Link();
  private readonly bodies: Bodies;
  private readonly riders: Riders;

  constructor(bodies: Bodies, riders: Riders) {
    this.bodies = bodies;
    this.riders = riders;
  }

  note({ links, skin }: Island): void {
    const { bodies, members } = this;
    if (!(bodies.gravity.x || bodies.gravity.y) || !links.some(isSlanted)) return;
    const touching = links.filter(({ depth, pressed }) => pressed || depth > -skin);
    if (!touching.some(isSlanted)) return;
    for (const { a, b, normalY } of touching) {
      members.set(a, normalY > 0 ? b : (members.get(a) ?? 0));
      members.set(b, normalY < 0 ? a : (members.get(b) ?? 0));
      this.touches.push(a, b);
    }
  }

  rest(): void {
    const { members, touches, link } = this;
    for (const entity of members.keys()) this.stop(entity, GRIP);
    // One that has crept into the room that another has now taken back would be pushed out again, and so tremble.
    for (let i = 0; i < touches.length; i += 2) {
      link.a = touches[i];
      link.b = touches[i + 1];
      if (members.has(link.a) === members.has(link.b)) continue;
      link.measure(this.bodies.places);
      if (link.depth > 0.01) this.stop(members.has(link.a) ? link.a : link.b, 1);
    }
    members.clear();
    this.touches = [];
  }

  /** If a body has moved less than a share of a first tick's fall, puts it back without speed, and out of `members`. */
  private stop(entity: Entity, share: number): void {
    const { bodies, riders } = this;
    const { world, body, velocity, places, seconds } = bodies;
    const dx = places.x[entity] - riders.fromX[entity];
    const dy = places.y[entity] - riders.fromY[entity];
    const pullX = bodies.pull(entity, 1, 0);
    const pullY = bodies.pull(entity, 0, 1);
    const least = Math.sqrt(pullX * pullX + pullY * pullY) * seconds * share;
    if (dx * dx + dy * dy >= least * least) return;
    const support = this.members.get(entity);
    this.members.delete(entity);
    places.x[entity] = riders.fromX[entity];
    places.y[entity] = riders.fromY[entity];
    velocity.x[entity] = velocity.y[entity] = 0;
    if (body.grounded[entity] || !(pullY > 0)) return;
    body.grounded[entity] = 1;
    if (support) body.floor[entity] = world.ref(support);
  }
}

const isSlanted = (link: Link): boolean => link.isSlanted;
