import type { Entity } from '@tickwork/ecs-core';
import type { Bodies } from '../bodies/bodies.ts';
import { energyOf, holdEnergy } from '../bodies/energy.ts';
import type { Riders } from '../bodies/riders.ts';
import type { Overlaps } from '../overlaps.ts';
import { pairKey } from '../touching.ts';
import { Heaps } from './heaps.ts';
import { BEARS, impact, isBouncing } from './impact.ts';
import { Island } from './island.ts';
import type { Link } from './link.ts';
import { Press } from './press.ts';

/** Parting one island may push its bodies into others, or along the other axis. This many times, that is mended too. */
const MAX_ROUNDS = 8;

/** Keeps the bodies that have a mass out of each other. */
export class Crowd {
  private readonly bodies: Bodies;
  private readonly overlaps: Overlaps;
  private readonly riders: Riders;
  private readonly island: Island;
  private readonly press: Press;
  private readonly heaps: Heaps;
  /** The bodies that stand on others. */
  private readonly standing = new Set<Entity>();
  private readonly touches: number[] = [];

  constructor(bodies: Bodies, overlaps: Overlaps, riders: Riders) {
    this.bodies = bodies;
    this.overlaps = overlaps;
    this.riders = riders;
    this.island = new Island(bodies.places, overlaps);
    this.press = new Press(bodies, this.island);
    this.heaps = new Heaps(bodies, riders);
  }

  resolve(): void {
    this.standing.clear();
    this.island.strayed = 0;
    this.settle(this.overlaps.pushers, true);
    const carried = this.riders.followBodies([...this.standing]);
    for (const rider of carried) this.noteStraying(rider);
    this.settle(carried, false);
    this.heaps.rest();
  }

  private settle(seeds: readonly Entity[], fresh: boolean): void {
    const { island } = this;
    let waiting = seeds;
    for (let round = 0; round < MAX_ROUNDS && waiting.length > 0; round++) {
      const unsettled: Entity[] = [];
      const isFirst = fresh && round === 0;
      island.beginRound();
      for (const seed of waiting) {
        if (!island.gather(seed) || island.deepest <= (isFirst ? 0 : island.skin / 4)) continue;
        const mayOverlap = this.part(isFirst);
        for (const it of island.members)
          if (this.noteStraying(it) > island.skin || mayOverlap) unsettled.push(it);
        for (const { a, b, pressed } of island.links) if (pressed) this.overlaps.pairs.push(pairKey(a, b));
      }
      waiting = unsettled;
    }
  }

  /** Parts the bodies of the island, and tells whether some still overlap. */
  private part(fresh: boolean): boolean {
    const { bodies, island, press } = this;
    const { members, skin } = island;
    const { gravity, body } = bodies;
    const keepsEnergy =
      (gravity.x || gravity.y) &&
      members.some((it) => body.bounce[it] > 0) &&
      members.every((it) => body.bounce[it] <= 1);
    const energy = keepsEnergy ? members.reduce((sum, it) => sum + energyOf(bodies, it), 0) : 0;
    let deepest = this.collide(fresh) ? island.measure() : Infinity;
    // Two by themselves are no heap, unless one grips: a smooth ball should roll off another.
    const grips = members.some((it) => body.friction[it] > 0 || bodies.places.cornersOf(it));
    if (deepest > skin / 4 || members.length > 2 || grips) this.heaps.note(island);
    if (deepest > skin / 4) {
      if (press.along(false)) island.measure();
      press.along(true);
      deepest = island.measure();
    }
    // Parting lifts bodies, which a bouncing pile would go on gaining from.
    if (keepsEnergy) holdEnergy(bodies, members, energy);
    this.bear();
    return deepest > skin / 4;
  }

  /** Settles, two by two, what a chain can't: a pair by itself, a bounce, and a slanted touch. Tells if there was any. */
  private collide(fresh: boolean): boolean {
    const { bodies, touches } = this;
    const { links, members, skin } = this.island;
    const touching = links.filter(({ depth }) => depth > -skin);
    for (let i = 0; i < members.length; i++) touches[i] = 0;
    for (const { indexA, indexB } of touching) {
      touches[indexA]++;
      touches[indexB]++;
    }
    const isAlone = ({ indexA, indexB }: Link): boolean => touches[indexA] + touches[indexB] === 2;
    const allDue = touching.some((link) => link.isSlanted || isBouncing(bodies, link));
    const isDue = (link: Link): boolean => allDue || (fresh && isAlone(link));
    if (!touching.some(isDue)) return false;
    for (const link of this.bottomUp(touching)) {
      link.measure(bodies.places);
      if (link.depth > 0 && isDue(link)) impact(bodies, link, !isAlone(link));
    }
    return true;
  }

  /** Grounds each body that rests on a grounded one. Its floor is the one most squarely under it. */
  private bear(): void {
    const { world, body, velocity, places } = this.bodies;
    const { links, skin } = this.island;
    const bearing = links.filter(({ depth, normalY }) => depth > -skin && Math.abs(normalY) >= BEARS);
    for (const { a, b, normalY, pressed } of this.bottomUp(bearing)) {
      const upper = normalY > 0 ? a : b;
      const lower = normalY > 0 ? b : a;
      if (!body.grounded[lower] || !(pressed || velocity.y[upper] === velocity.y[lower])) continue;
      const floor = body.grounded[upper] && world.deref(body.floor[upper]);
      if (floor && !this.overlaps.pushes[floor]) continue;
      this.standing.add(upper);
      if (floor && Math.abs(places.x[floor] - places.x[upper]) <= Math.abs(places.x[lower] - places.x[upper]))
        continue;
      body.grounded[upper] = 1;
      body.floor[upper] = world.ref(lower);
    }
  }

  /** Sorts links by their upper body, so that all that bears one comes before all that it bears. */
  private bottomUp(links: Link[]): Link[] {
    const { x, y } = this.bodies.places;
    return links.sort(
      (one, other) =>
        Math.min(y[other.a], y[other.b]) - Math.min(y[one.a], y[one.b]) ||
        other.depth - one.depth ||
        x[one.a] + x[one.b] - x[other.a] - x[other.b],
    );
  }

  /** Tells the island how far a body is beyond the bounds of its own move, and returns that. */
  private noteStraying(entity: Entity): number {
    const { island } = this;
    const distance = this.overlaps.beyondBounds(entity);
    island.strayed = Math.max(island.strayed, distance);
    return distance;
  }
}
