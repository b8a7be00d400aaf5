import type { Entity } from '@tickwork/ecs-core';
import type { Bodies } from '../bodies/bodies.ts';
import type { Riders } from '../bodies/riders.ts';
import type { Island } from './island.ts';
import type { Link } from './link.ts';

/** A body in a heap is at rest if it has moved less than this share of a first tick's fall. */
const GRIP = 0.4;

/**
 * Brings heaps to a stop. Bodies that touch at a slant are never parted exactly, so they would creep for ever, and keep
 * speed that they can't use. This does for them what friction does for real ones.
 */
export class Heaps {
  /** Each body in a heap, and one that it leans on, or 0. */
  private readonly members = new Map<Entity, Entity>();
  private readonly bodies: Bodies;
  private readonly riders: Riders;

  constructor(bodies: Bodies, riders: Riders) {
    this.bodies = bodies;
    this.riders = riders;
  }

  note({ links, skin }: Island): void {
    const { bodies, members } = this;
    const touches = ({ depth, pressed }: Link): boolean => pressed || depth > -skin;
    if (!(bodies.gravity.x || bodies.gravity.y) || !links.some((link) => link.isSlanted && touches(link)))
      return;
    for (const link of links) {
      if (!touches(link)) continue;
      const { a, b, normalY } = link;
      members.set(a, normalY > 0 ? b : (members.get(a) ?? 0));
      members.set(b, normalY < 0 ? a : (members.get(b) ?? 0));
    }
  }

  /** Puts those that have hardly moved back where they were, without speed. */
  rest(): void {
    const { bodies, riders } = this;
    const { world, body, velocity, places, seconds } = bodies;
    for (const [entity, support] of this.members) {
      const dx = places.x[entity] - riders.fromX[entity];
      const dy = places.y[entity] - riders.fromY[entity];
      const pullX = bodies.pull(entity, 1, 0);
      const pullY = bodies.pull(entity, 0, 1);
      const least = Math.sqrt(pullX * pullX + pullY * pullY) * seconds * GRIP;
      if (dx * dx + dy * dy >= least * least) continue;
      places.x[entity] = riders.fromX[entity];
      places.y[entity] = riders.fromY[entity];
      velocity.x[entity] = velocity.y[entity] = 0;
      if (body.grounded[entity] || !(pullY > 0)) continue;
      body.grounded[entity] = 1;
      if (support) body.floor[entity] = world.ref(support);
    }
    this.members.clear();
  }
}
