import type { Bodies } from '../bodies/bodies.ts';
import { massOf } from '../bodies/energy.ts';
import { Chain, type Room } from './chain.ts';
import { BEARS, closingSpeed, GLANCING, isBouncing } from './impact.ts';
import type { Island } from './island.ts';
import type { Link } from './link.ts';

/** A body is crushed once its chain is this much too long for the room between two solids. */
const CRUSHING = 1;

/** Passes pushes through an island, one axis at a time. */
export class Press {
  private readonly bodies: Bodies;
  private readonly island: Island;
  private readonly chain = new Chain();
  /** The links of the axis at hand that end up touching for good. */
  private tight: Link[] = [];
  private vertical = false;

  constructor(bodies: Bodies, island: Island) {
    this.bodies = bodies;
    this.island = island;
  }

  /** Parts the bodies along an axis, stops them from closing in again, and tells whether there was need. */
  along(vertical: boolean): boolean {
    const { chain } = this;
    const links: Link[] = [];
    const { members, slack } = this.island;
    this.vertical = vertical;
    if (!this.island.links.some(this.isPressing)) return false;
    this.reset();
    this.tight = [];
    for (const link of this.island.links) {
      if (link.depth === -Infinity || !this.suits(link)) continue;
      links.push(link);
      // Undoing all of a glancing overlap along this axis would fling a body far.
      this.tie(link, link.depth / Math.max(Math.abs(this.share(link)), link.depth > 0 ? BEARS : 0));
    }
    if (!chain.solve(this.roomToMove, slack)) return false;
    for (let i = 0; i < members.length; i++) if (chain.change[i]) this.shift(i, chain.change[i]);
    for (const link of links) this.conclude(link);
    this.stopClosing();
    return true;
  }

  private conclude(link: Link): void {
    const { bodies } = this;
    const { change, squeeze, held } = this.chain;
    const { skin, slack } = this.island;
    const { a, b, indexA, indexB } = link;
    const remaining = link.depth - (change[indexB] - change[indexA]) * this.share(link);
    link.pressed ||= link.depth > 0 || (change[indexA] !== 0 && change[indexB] !== 0 && remaining > -skin);
    link.depth = remaining;
    if (!link.isSlanted && Math.min(squeeze[indexA], squeeze[indexB]) > CRUSHING)
      bodies.crushed.add(a).add(b);
    // What a load holds against the ground has no room to bounce.
    const gravity = this.vertical ? bodies.gravity.y : bodies.gravity.x;
    const isLoaded = gravity !== 0 && Math.min(held[indexA], held[indexB]) > slack;
    if (remaining > -skin && (isLoaded || !isBouncing(bodies, link))) this.tight.push(link);
  }

  /** How much of a link's normal lies along the axis. */
  private share(link: Link): number {
    return this.vertical ? link.normalY : link.normalX;
  }

  /** Sideways go only the links that bear no weight, so that a heap doesn't spread under it. */
  private suits(link: Link): boolean {
    if (Math.abs(this.share(link)) < GLANCING) return false;
    return this.vertical || Math.abs(link.normalY) < (this.bodies.gravity.y ? BEARS : Math.SQRT1_2);
  }

  private readonly isPressing = (link: Link): boolean => link.depth > 0 && this.suits(link);

  private reset(): void {
    const { members } = this.island;
    this.chain.reset(members.length);
    for (let i = 0; i < members.length; i++) this.chain.mass[i] = massOf(this.bodies, members[i]);
  }

  private tie(link: Link, need: number): void {
    if (this.share(link) > 0) this.chain.tie(link.indexA, link.indexB, need);
    else this.chain.tie(link.indexB, link.indexA, need);
  }

  private stopClosing(): void {
    const { bodies, chain } = this;
    const { members } = this.island;
    const speeds = this.vertical ? bodies.velocity.y : bodies.velocity.x;
    this.reset();
    for (const link of this.tight) {
      const share = this.share(link);
      // At most it evens their speeds along the axis. More would add energy.
      const evening = (speeds[link.a] - speeds[link.b]) * Math.sign(share);
      this.tie(link, Math.min(closingSpeed(bodies, link) / Math.abs(share), evening));
    }
    if (!chain.solve(this.roomToSpeedUp, 0)) return;
    for (let i = 0; i < members.length; i++) speeds[members[i]] += chain.change[i];
  }

  private shift(member: number, distance: number): void {
    this.bodies.shift(
      this.island.members[member],
      this.vertical ? 0 : distance,
      this.vertical ? distance : 0,
    );
  }

  private readonly roomToMove: Room = (member, wanted) => {
    const { x, y } = this.bodies.places;
    const { members, skin } = this.island;
    const entity = members[member];
    if (this.bodies.isClear(entity, Math.abs(wanted) + 3 * skin)) return wanted;
    const fromX = x[entity];
    const fromY = y[entity];
    const way = Math.sign(wanted);
    // It tries a little further, since a solid is noticed only a skin deep.
    this.shift(member, wanted + way * 3 * skin);
    const room = (this.vertical ? y[entity] - fromY : x[entity] - fromX) * way;
    x[entity] = fromX;
    y[entity] = fromY;
    return Math.min(Math.max(room, 0), Math.abs(wanted)) * way;
  };

  private readonly roomToSpeedUp: Room = (member, wanted) => {
    const { members, skin } = this.island;
    const way = Math.sign(wanted);
    if (this.roomToMove(member, way * 2 * skin) * way > skin) return wanted;
    const speed = (this.vertical ? this.bodies.velocity.y : this.bodies.velocity.x)[members[member]];
    return Math.min(Math.max(-speed * way, 0), Math.abs(wanted)) * way;
  };
}
