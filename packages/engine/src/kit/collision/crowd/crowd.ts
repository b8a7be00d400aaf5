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
  /** The bodies that stand on others, some more than once. */
  private standing: Entity[] = [];
  private anyMovedAcross = false;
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
    const { gravity, seconds } = this.bodies;
    this.island.fall = (Math.abs(gravity.x) + Math.abs(gravity.y)) * seconds * seconds;
    this.standing = [];
    this.anyMovedAcross = false;
    this.island.strayed = 0;
    this.heaps.begin();
    this.settle(this.overlaps.pushers, true);
    const carried = this.anyMovedAcross ? this.riders.followBodies(this.standing) : [];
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
        if (!island.gather(seed) || island.deepest <= (isFirst ? 0 : island.slack)) continue;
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
    const { gravity, body, places } = bodies;
    const { members, slack } = island;
    let [bounce, grips] = [0, false];
    for (const it of members) {
      bounce = Math.max(bounce, body.bounce[it]);
      grips ||= body.friction[it] > 0 || places.cornersOf(it) !== undefined;
    }
    const keepsEnergy = (gravity.x || gravity.y) && bounce > 0 && bounce <= 1 && !this.isCalmHeap(bounce);
    const energy = keepsEnergy ? members.reduce((sum, it) => sum + energyOf(bodies, it), 0) : 0;
    let deepest = this.collide(fresh) ? island.measure() : island.deepest;
    // Two by themselves are no heap, unless one grips: a smooth ball should roll off another.
    const isHeap = deepest > slack || members.length > 2 || grips;
    if (deepest > slack) {
      if (press.along(false)) island.measure();
      press.along(true);
      deepest = island.measure();
    }
    if (isHeap) this.heaps.note(island, fresh);
    // Parting lifts bodies, which a bouncing pile would go on gaining from.
    if (keepsEnergy) holdEnergy(bodies, members, energy);
    if (members.some(this.isGrounded)) this.bear();
    return deepest > slack;
  }

  /** To hold the energy of a heap in which nothing bounces would only slow the balls that roll down it. */
  private isCalmHeap(bounce: number): boolean {
    const { links, skin } = this.island;
    if (bounce === 1 || !links.some((link) => link.isSlanted)) return false;
    return !links.some((link) => link.depth > -skin && isBouncing(this.bodies, link));
  }

  /** Settles, two by two, what a chain can't: a pair by itself, a bounce, and a slanted touch. Tells if there was any. */
  private collide(fresh: boolean): boolean {
    const { bodies, touches } = this;
    const { links, members, skin, fall } = this.island;
    let allDue = false;
    let gap = skin;
    for (let i = 0; i < members.length; i++) touches[i] = 0;
    for (const link of links) {
      if (link.depth <= -skin) continue;
      touches[link.indexA]++;
      touches[link.indexB]++;
      // In a heap, a body that is lifted out of those under it meets those that were within a fall of it.
      if (link.isSlanted) gap = skin + fall;
      allDue ||= link.isSlanted || isBouncing(bodies, link);
    }
    if (!allDue && !(fresh && links.some(this.isAlone))) return false;
    for (const link of this.bottomUp(links.filter(({ depth }) => depth > -gap))) {
      const alone = this.isAlone(link);
      link.measure(bodies.places);
      if (link.depth > 0 && (allDue || alone)) impact(bodies, link, !alone);
    }
    return true;
  }

  private readonly isAlone = ({ indexA, indexB, depth }: Link): boolean =>
    depth > -this.island.skin && this.touches[indexA] + this.touches[indexB] === 2;

  private readonly isGrounded = (entity: Entity): boolean => this.bodies.body.grounded[entity] > 0;

  /** Grounds each body that rests on a grounded one. Its floor is the one most squarely under it. */
  private bear(): void {
    const { world, body, velocity, places } = this.bodies;
    const { links, skin } = this.island;
    for (const { a, b, depth, normalY, pressed } of this.bottomUp(links)) {
      if (depth <= -skin || Math.abs(normalY) < BEARS) continue;
      const upper = normalY > 0 ? a : b;
      const lower = normalY > 0 ? b : a;
      if (!body.grounded[lower] || !(pressed || velocity.y[upper] === velocity.y[lower])) continue;
      const floor = body.grounded[upper] && world.deref(body.floor[upper]);
      if (floor && !this.overlaps.pushes[floor]) continue;
      this.standing.push(upper);
      this.anyMovedAcross ||= places.x[lower] !== this.riders.fromX[lower];
      if (floor && Math.abs(places.x[floor] - places.x[upper]) <= Math.abs(places.x[lower] - places.x[upper]))
        continue;
      body.grounded[upper] = 1;
      body.floor[upper] = world.ref(lower);
    }
  }

  /** Sorts links by their upper body, so that all that bears one comes before all that it bears. */
  private bottomUp(links: Link[]): Link[] {
    // An island is gathered from where it is pressed, so a stack is in order already.
    for (let i = 1; i < links.length; i++)
      if (this.compare(links[i - 1], links[i]) > 0) return links.sort(this.compare);
    return links;
  }

  private readonly compare = (one: Link, other: Link): number => {
    const { x, y } = this.bodies.places;
    return (
      Math.min(y[other.a], y[other.b]) - Math.min(y[one.a], y[one.b]) ||
      other.depth - one.depth ||
      x[one.a] + x[one.b] - x[other.a] - x[other.b]
    );
  };

  /** Tells the island how far a body is beyond the bounds of its own move, and returns that. */
  private noteStraying(entity: Entity): number {
    const { island } = this;
    const distance = this.overlaps.beyondBounds(entity);
    island.strayed = Math.max(island.strayed, distance);
    return distance;
  }
}
