import type { Entity } from '@tickwork/ecs-core';
import type { Bodies } from '../bodies/bodies.ts';
import type { Riders } from '../bodies/riders.ts';
import { BEARS } from './impact.ts';
import type { Island } from './island.ts';
import { Link } from './link.ts';
import { readStays, type Stay, writeStays } from './stays.ts';

// Distances here are in falls: how far a body falls in its first tick.
/** A body is at rest if it has moved less than this, or once it has settled, less than a fall. */
const GRIP = 0.4;
const SETTLED_GRIP = 0.95;
/** A body has settled once it has kept within this distance for so many ticks. */
const TREMBLE = 2;
const SETTLING_TICKS = 30;
/** A slow body goes on if its own move across is at least this long, and it keeps this share of it. */
const CRAWL = 0.04;
const UNHINDERED = 0.9;

/** What a body in a heap leans on: one body under it or 0, and whether any that it doesn't bear is on each side. */
interface Seat {
  support: Entity;
  left: boolean;
  right: boolean;
  readonly neighbours: Entity[];
  touches: number;
  state: 'loose' | 'going' | 'stopped';
}

/**
 * Brings heaps to a stop. Bodies that touch at a slant are never parted exactly, so they would creep for ever, and keep
 * speed that they can't use. This does for them what friction does for real ones.
 */
export class Heaps {
  private readonly seats = new Map<Entity, Seat>();
  /** By entity: where each body's own move took it. */
  private reachedX = new Float32Array(0);
  private readonly link = new Link();
  private readonly bodies: Bodies;
  private readonly riders: Riders;

  constructor(bodies: Bodies, riders: Riders) {
    this.bodies = bodies;
    this.riders = riders;
  }

  /** Call before any body has pushed another. */
  begin(): void {
    const { gravity, places } = this.bodies;
    if (!(gravity.x || gravity.y)) return;
    if (this.reachedX.length !== places.x.length) this.reachedX = new Float32Array(places.x.length);
    this.reachedX.set(places.x);
  }

  /** Only the touches that are `fresh`, from the first parting of a step, are counted. */
  note({ links, skin }: Island, fresh: boolean): void {
    const { bodies } = this;
    if (!(bodies.gravity.x || bodies.gravity.y) || !links.some(isSlanted)) return;
    const touching = links.filter(({ depth, pressed }) => pressed || depth > -skin);
    if (!touching.some(isSlanted)) return;
    for (const { a, b, normalX, normalY } of touching) {
      this.lean(a, b, normalX, normalY).touches += Number(fresh);
      this.lean(b, a, -normalX, -normalY).touches += Number(fresh);
    }
  }

  rest(): void {
    const { seats } = this;
    const { world } = this.bodies;
    const before = readStays(world);
    const stays = new Map<Entity, Stay>();
    const pushing = this.findPushes();
    for (const [entity, seat] of seats) {
      const isJammed = this.isJammed(entity);
      const goesOn = !isJammed && (pushing.has(entity) || this.goesOn(entity));
      const stay = resume(before.get(entity), seat.touches, goesOn);
      stays.set(entity, stay);
      if (isJammed || stay.ticks >= SETTLING_TICKS) this.stop(entity, seat, SETTLED_GRIP);
      else if (goesOn || this.isPerched(entity, seat)) seat.state = 'going';
      else this.stop(entity, seat, GRIP);
    }
    for (const [entity, seat] of seats)
      if (seat.state === 'loose' && this.intrudes(entity, seat)) this.stop(entity, seat, 1);
    for (const [entity, stay] of stays) this.prolong(entity, stay);
    writeStays(world, stays);
    seats.clear();
  }

  private lean(entity: Entity, other: Entity, towardX: number, towardY: number): Seat {
    const seat = this.seats.get(entity) ?? {
      support: 0,
      left: false,
      right: false,
      neighbours: [],
      touches: 0,
      state: 'loose',
    };
    this.seats.set(entity, seat);
    const downward = towardY * Math.sign(this.bodies.pull(entity, 0, 1));
    seat.neighbours.push(other);
    if (downward > 0) seat.support = other;
    seat.left ||= downward > -BEARS && towardX <= 0;
    seat.right ||= downward > -BEARS && towardX >= 0;
    return seat;
  }

  /** Adds this tick to a stay, or ends it. Only a body that is held counts beyond SETTLING_TICKS. */
  private prolong(entity: Entity, stay: Stay): void {
    const { places } = this.bodies;
    const isHeld = this.seats.get(entity)?.state === 'stopped';
    stay.ticks = Math.min(stay.ticks + 1, SETTLING_TICKS + Number(isHeld));
    stay.driftX += places.x[entity] - this.riders.fromX[entity];
    stay.driftY += places.y[entity] - this.riders.fromY[entity];
    if (Math.abs(stay.driftX) + Math.abs(stay.driftY) > TREMBLE * this.fallOf(entity))
      stay.ticks = stay.driftX = stay.driftY = 0;
  }

  /** The bodies that go across by more than a fall, and those that they push. A long row gives way by very little. */
  private findPushes(): Set<Entity> {
    const { seats, reachedX } = this;
    const { x } = this.bodies.places;
    const { fromX } = this.riders;
    const pushing = new Set<Entity>();
    if (this.bodies.gravity.x) return pushing;
    for (const it of seats.keys()) if (Math.abs(reachedX[it] - fromX[it]) > this.fallOf(it)) pushing.add(it);
    for (const it of pushing) {
      const dx = x[it] - fromX[it];
      for (const other of seats.get(it)?.neighbours ?? [])
        if (dx * (x[other] - x[it]) > 0 && (x[other] - fromX[other]) / dx > UNHINDERED) pushing.add(other);
    }
    return pushing;
  }

  /** Whether a standing body goes across by its own speed, however slowly, with nothing in its way. */
  private goesOn(entity: Entity): boolean {
    const { body, places, velocity, gravity, seconds } = this.bodies;
    const own = this.reachedX[entity] - this.riders.fromX[entity];
    const fall = this.fallOf(entity);
    if (gravity.x || Math.abs(own) <= CRAWL * fall) return false;
    if (!body.grounded[entity] || Math.abs(velocity.y[entity]) * seconds > CRAWL * fall) return false;
    const dx = places.x[entity] - this.riders.fromX[entity];
    return Math.min(dx / own, (velocity.x[entity] * seconds) / own) > UNHINDERED;
  }

  /** Whether a body gathers the speed of a fall although others hold it up. */
  private isJammed(entity: Entity): boolean {
    const { bodies } = this;
    const fall = this.fallOf(entity);
    const down = Math.sign(bodies.pull(entity, 0, 1));
    const dy = bodies.places.y[entity] - this.riders.fromY[entity];
    return bodies.velocity.y[entity] * bodies.seconds * down > fall && dy * down < GRIP * fall;
  }

  /** Whether a body is a ball that has others on one side only, and so may roll off them. */
  private isPerched(entity: Entity, { support, left, right }: Seat): boolean {
    const { places, velocity, gravity, seconds } = this.bodies;
    if (gravity.x || !places.radius[entity] || !support || left === right) return false;
    // What it bears may be in its way, and then it only gathers speed.
    const moved = Math.abs(places.x[entity] - this.riders.fromX[entity]);
    return Math.abs(velocity.x[entity]) * seconds < 2 * moved + (GRIP / 2) * this.fallOf(entity);
  }

  /** One that has crept into the room that another has now taken back would be pushed out again, and so tremble. */
  private intrudes(entity: Entity, { neighbours }: Seat): boolean {
    const { link } = this;
    return neighbours.some((other) => {
      if (this.seats.get(other)?.state !== 'stopped') return false;
      link.a = Math.min(entity, other);
      link.b = Math.max(entity, other);
      link.measure(this.bodies.places);
      return link.depth > 0.01;
    });
  }

  private fallOf(entity: Entity): number {
    const { bodies } = this;
    const pullX = bodies.pull(entity, 1, 0);
    const pullY = bodies.pull(entity, 0, 1);
    return Math.sqrt(pullX * pullX + pullY * pullY) * bodies.seconds;
  }

  /** If a body has moved less than so many falls, puts it back without speed. */
  private stop(entity: Entity, seat: Seat, falls: number): void {
    const { bodies, riders } = this;
    const { world, body, velocity, places } = bodies;
    const dx = places.x[entity] - riders.fromX[entity];
    const dy = places.y[entity] - riders.fromY[entity];
    const least = this.fallOf(entity) * falls;
    if (dx * dx + dy * dy >= least * least) return;
    seat.state = 'stopped';
    places.x[entity] = riders.fromX[entity];
    places.y[entity] = riders.fromY[entity];
    velocity.x[entity] = velocity.y[entity] = 0;
    if (body.grounded[entity] || !(bodies.pull(entity, 0, 1) > 0)) return;
    body.grounded[entity] = 1;
    if (seat.support) body.floor[entity] = world.ref(seat.support);
  }
}

const isSlanted = (link: Link): boolean => link.isSlanted;

/** A body that was held begins afresh once something moves it, or it touches fewer: the one that is gone may have borne it. */
function resume(last: Stay | undefined, touches: number, goesOn: boolean): Stay {
  const wakes = last && last.ticks > SETTLING_TICKS && (goesOn || touches < last.touches);
  if (!last || wakes) return { ticks: 0, driftX: 0, driftY: 0, touches };
  // Touches that came and went while it trembled are not missed.
  return { ...last, touches: last.ticks > SETTLING_TICKS / 2 ? Math.min(touches, last.touches) : touches };
}
