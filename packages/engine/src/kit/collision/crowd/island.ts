import type { Entity } from '@tickwork/ecs-core';
import type { Overlaps } from '../overlaps.ts';
import type { Places } from '../shapes/places.ts';
import { skinAt } from '../shapes/sweep.ts';
import { Link } from './link.ts';

/** A group of bodies that a push may pass through, found by spreading out from one of them. */
export class Island {
  members: Entity[] = [];
  links: Link[] = [];
  skin = 0;
  /** An overlap that is not worth parting. It is less than a tick's `fall`, or a stack would be borne only now and then. */
  slack = 0;
  fall = 0;
  /** The deepest overlap, as it was gathered. */
  deepest = 0;
  /** No body is further than this beyond the bounds that the grid has for it. */
  strayed = 0;
  private readonly places: Places;
  private readonly overlaps: Overlaps;
  private readonly spare: Link[] = [];
  /** By entity: the last round in which it joined an island, its index there, and the last visit that met it. */
  private rounds = new Float64Array(0);
  private indexes = new Int32Array(0);
  private visits = new Float64Array(0);
  private round = 0;
  private visit = 0;
  // The visit under way.
  private visitor: Entity = 0;

  constructor(places: Places, overlaps: Overlaps) {
    this.places = places;
    this.overlaps = overlaps;
  }

  /** Lets every body join an island again. */
  beginRound(): void {
    const { length } = this.places.x;
    this.round++;
    if (this.rounds.length === length) return;
    this.rounds = new Float64Array(length);
    this.indexes = new Int32Array(length);
    this.visits = new Float64Array(length);
  }

  /** Becomes the island of a body, with its links measured, unless the body has been in one in this round. */
  gather(seed: Entity): boolean {
    if (this.rounds[seed] === this.round) return false;
    const { places } = this;
    const { x, y, width, height, startX, startY } = places;
    this.members = [];
    this.links = [];
    this.deepest = 0;
    const { members } = this;
    this.skin = skinAt(x[seed], y[seed]);
    this.slack = Math.max(Math.min(this.skin, this.fall || Infinity) / 4, this.skin / 64);
    this.join(seed);
    for (let i = 0; i < members.length; i++) {
      const it = members[i];
      const margin = this.margin(it) + this.strayed;
      const reachX = width[it] / 2 + margin;
      const reachY = height[it] / 2 + margin;
      this.visitor = it;
      this.visit++;
      this.overlaps.grid.near(
        Math.min(x[it], startX[it]) - reachX,
        Math.min(y[it], startY[it]) - reachY,
        Math.max(x[it], startX[it]) + reachX,
        Math.max(y[it], startY[it]) + reachY,
        this.meet,
      );
    }
    return true;
  }

  /** Measures all links again, and returns the deepest overlap. */
  measure(): number {
    let deepest = -Infinity;
    for (const link of this.links) {
      link.measure(this.places);
      deepest = Math.max(deepest, link.depth);
    }
    return deepest;
  }

  /** A push can close any gap that is narrower than the deepest overlap. */
  private margin(entity: Entity): number {
    return this.skin + Math.min(this.deepest, this.places.width[entity], this.places.height[entity]);
  }

  private join(entity: Entity): void {
    this.rounds[entity] = this.round;
    this.indexes[entity] = this.members.push(entity) - 1;
  }

  private readonly meet = (index: number): void => {
    const { overlaps, visitor, links, members, indexes } = this;
    const other = overlaps.colliders[index];
    if (!overlaps.pushes[other] || this.visits[other] === this.visit) return;
    this.visits[other] = this.visit;
    const isMember = members[indexes[other]] === other;
    if ((isMember && indexes[other] <= indexes[visitor]) || !overlaps.mayMeet(visitor, other)) return;
    if (!isMember && this.rounds[other] === this.round) return;
    this.spare[links.length] ??= new Link();
    const link = this.spare[links.length];
    link.a = Math.min(visitor, other);
    link.b = Math.max(visitor, other);
    link.pressed = false;
    link.measure(this.places);
    this.deepest = Math.max(this.deepest, link.depth);
    if (!isMember) this.join(other);
    link.indexA = indexes[link.a];
    link.indexB = indexes[link.b];
    links.push(link);
  };
}
