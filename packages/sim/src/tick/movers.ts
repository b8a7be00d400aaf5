import type { Entity } from '@tickwork/ecs-core';
import { grown, IntList, stampOf, Wheel } from './lists.ts';
import {
  ARM,
  BUSY,
  type Contact,
  FILTER,
  FROM,
  FROM_PORT,
  FROM_RANK,
  MOVER,
  NEXT_GIVER,
  NEXT_OWNED,
  NEXT_TAKER,
  ON_ITEM,
  ON_ROOM,
  ON_WISH,
  OWNER,
  STAMP,
  TICKS,
  TO,
  TO_PORT,
  TO_RANK,
} from './mover-record.ts';
import { GIVERS, NODE, OWNED, TAKERS } from './nodes.ts';
import type { Sim } from './sim.ts';

/** All movers, and the two phases of a tick in which they give and take. One that fails sleeps until woken. */
export class Movers {
  records = new Int32Array(MOVER * 16);
  private used = 1;
  private readonly free: number[] = [];
  private readonly wheel = new Wheel();
  private readonly takers = new IntList();
  /** The movers that want one structure in this phase, in the order of their turns. */
  private readonly rivals = new IntList();
  /** Whether this tick's taking is still to come. */
  private beforeTaking = false;
  private readonly sim: Sim;

  constructor(sim: Sim) {
    this.sim = sim;
  }

  create(owner: Entity, from: Contact, to: Contact, ticks: number): void {
    const mover = this.free.pop() ?? this.used++;
    if (this.used * MOVER > this.records.length) this.records = grown(this.records, this.records.length * 2);
    const { records, sim } = this;
    const at = mover * MOVER;
    const isArm = from.entity !== owner;
    records[at + ARM] = isArm ? owner : 0;
    records[at + FILTER] = isArm ? sim.arms.filter[owner] : 0;
    records[at + OWNER] = owner;
    records[at + FROM] = from.entity;
    records[at + FROM_PORT] = from.port;
    records[at + FROM_RANK] = from.rank;
    records[at + TO] = to.entity;
    records[at + TO_PORT] = to.port;
    records[at + TO_RANK] = to.rank;
    records[at + TICKS] = ticks;
    this.link(mover, owner, OWNED, NEXT_OWNED);
    this.link(mover, from.entity, TAKERS, NEXT_TAKER);
    this.link(mover, to.entity, GIVERS, NEXT_GIVER);
    if (isArm) this.schedule(mover, Math.max(sim.arms.due[owner], sim.state.ticks + 1));
    else this.wake(mover);
  }

  private firstOf(owner: Entity): number {
    return this.sim.nodes[owner * NODE + OWNED];
  }

  destroyAllOf(owner: Entity): void {
    const { records } = this;
    for (let mover = this.firstOf(owner); mover; mover = records[mover * MOVER + NEXT_OWNED]) {
      this.unlink(mover, records[mover * MOVER + FROM], TAKERS, NEXT_TAKER);
      this.unlink(mover, records[mover * MOVER + TO], GIVERS, NEXT_GIVER);
      records[mover * MOVER + STAMP] = 0;
      this.free.push(mover);
    }
    this.sim.nodes[owner * NODE + OWNED] = 0;
  }

  /** The owner of any mover that touches the structure, or 0. */
  anyVisitor(entity: Entity): Entity {
    const { nodes } = this.sim;
    return this.records[(nodes[entity * NODE + TAKERS] || nodes[entity * NODE + GIVERS]) * MOVER + OWNER];
  }

  /** Whether the mover would carry the item. The negative of its id asks only its filter. */
  suits(mover: number, item: number): boolean {
    const { records, sim } = this;
    const at = Math.abs(mover) * MOVER;
    const to = records[at + TO];
    if (records[at + FILTER] && records[at + FILTER] !== item) return false;
    return mover < 0 || sim.kindOf(to).wants(sim, to, records[at + TO_PORT], item);
  }

  /** Whether there is an item behind an arm that its filter allows. */
  hasSupply(arm: Entity): boolean {
    const { records, sim } = this;
    const mover = this.firstOf(arm);
    const from = records[mover * MOVER + FROM];
    return sim.kindOf(from).offer(sim, from, records[mover * MOVER + FROM_PORT], -mover) !== 0;
  }

  /** For a structure that has something new to give. */
  wakeTakers(entity: Entity): void {
    this.wakeAll(this.sim.nodes[entity * NODE + TAKERS], NEXT_TAKER, ON_ITEM);
  }

  /** For a machine that may want more. */
  wakeGivers(entity: Entity): void {
    this.wakeAll(this.sim.nodes[entity * NODE + GIVERS], NEXT_GIVER, ON_ROOM | ON_WISH);
  }

  /** For a structure that always wants anything, and has new room. */
  wakeLoadedGivers(entity: Entity): void {
    this.wakeAll(this.sim.nodes[entity * NODE + GIVERS], NEXT_GIVER, ON_ROOM);
  }

  /** Loaded arms and outlets deliver. No delivery makes another possible, so only rivals need an order. */
  give(): void {
    const { records, rivals, sim } = this;
    const stamp = stampOf(sim.state.ticks);
    this.beforeTaking = true;
    const due = this.wheel.take(stamp);
    if (!due) return;
    const { held } = sim.arms;
    for (let i = 0; i < due.length; i++) {
      const mover = due.values[i];
      const at = mover * MOVER;
      if (records[at + STAMP] !== stamp) continue;
      const first = sim.nodes[records[at + TO] * NODE + GIVERS];
      if (records[at + ARM] && !held[records[at + ARM]]) {
        records[at + STAMP] = BUSY;
        this.takers.push(mover);
      } else if (first === 0 || records[first * MOVER + NEXT_GIVER] === 0) this.deliver(mover);
      else {
        for (let other = first; other; other = records[other * MOVER + NEXT_GIVER]) {
          const arm = records[other * MOVER + ARM];
          if (records[other * MOVER + STAMP] === stamp && (!arm || held[arm])) this.lineUp(other, TO_RANK);
        }
        for (let turn = 0; turn < rivals.length; turn++) this.deliver(rivals.values[turn]);
        rivals.length = 0;
      }
    }
    this.wheel.recycle(due);
  }

  /** Empty arms pick up. */
  take(): void {
    const { records, takers, rivals, sim } = this;
    this.beforeTaking = false;
    for (let i = 0; i < takers.length; i++) {
      const mover = takers.values[i];
      if (records[mover * MOVER + STAMP] !== BUSY) continue;
      const first = sim.nodes[records[mover * MOVER + FROM] * NODE + TAKERS];
      if (first === 0 || records[first * MOVER + NEXT_TAKER] === 0) this.pickUp(mover);
      else {
        for (let other = first; other; other = records[other * MOVER + NEXT_TAKER]) {
          if (records[other * MOVER + STAMP] === BUSY) this.lineUp(other, FROM_RANK);
        }
        for (let turn = 0; turn < rivals.length; turn++) this.pickUp(rivals.values[turn]);
        rivals.length = 0;
      }
    }
    takers.length = 0;
  }

  /** Whoever has waited longest goes first. */
  private lineUp(mover: number, rank: number): void {
    const { records, rivals } = this;
    let place = rivals.length;
    rivals.push(mover);
    for (; place > 0; place--) {
      const other = rivals.values[place - 1];
      const order =
        this.waitingSince(other) - this.waitingSince(mover) ||
        records[other * MOVER + rank] - records[mover * MOVER + rank];
      if (order < 0) break;
      rivals.values[place] = other;
    }
    rivals.values[place] = mover;
  }

  private waitingSince(mover: number): number {
    const { records, sim } = this;
    const at = mover * MOVER;
    if (records[at + ARM]) return sim.arms.due[records[at + ARM]];
    return sim.kindOf(records[at + FROM]).gaveAt(sim, records[at + FROM], records[at + FROM_PORT]);
  }

  private deliver(mover: number): void {
    const { records, sim } = this;
    const at = mover * MOVER;
    const arm = records[at + ARM];
    const to = records[at + TO];
    if (arm) {
      if (sim.kindOf(to).put(sim, to, records[at + TO_PORT], sim.arms.held[arm])) this.swing(mover, arm, 0);
      else records[at + STAMP] = -ON_ROOM;
      return;
    }
    const from = records[at + FROM];
    const port = records[at + FROM_PORT];
    const giver = sim.kindOf(from);
    const item = giver.offer(sim, from, port, mover);
    if (item && sim.kindOf(to).put(sim, to, records[at + TO_PORT], item)) {
      giver.remove(sim, from, port, item);
      giver.noteGiving(sim, from, port);
      if (giver.offer(sim, from, port, mover)) {
        this.wake(mover);
        return;
      }
    }
    records[at + STAMP] = -(ON_ITEM | ON_ROOM);
  }

  private pickUp(mover: number): void {
    const { records, sim } = this;
    const at = mover * MOVER;
    const from = records[at + FROM];
    const giver = sim.kindOf(from);
    const item = giver.offer(sim, from, records[at + FROM_PORT], mover);
    if (item) {
      giver.remove(sim, from, records[at + FROM_PORT], item);
      this.swing(mover, records[at + ARM], item);
    } else {
      const to = records[at + TO];
      records[at + STAMP] = sim.kindOf(to).isStocked(sim, to) ? -ON_WISH : -(ON_ITEM | ON_WISH);
    }
  }

  private swing(mover: number, arm: Entity, item: number): void {
    const { arms, state } = this.sim;
    const due = state.ticks + this.records[mover * MOVER + TICKS];
    arms.held[arm] = item;
    arms.due[arm] = due;
    this.schedule(mover, due);
  }

  private wakeAll(first: number, next: number, cause: number): void {
    const { records } = this;
    for (let mover = first; mover; mover = records[mover * MOVER + next]) {
      const stamp = records[mover * MOVER + STAMP];
      if (stamp < 0 && -stamp & cause) this.wake(mover);
    }
  }

  private wake(mover: number): void {
    const { records, sim } = this;
    const at = mover * MOVER;
    const arm = records[at + ARM];
    const now = sim.state.ticks;
    if (!arm) this.schedule(mover, now + records[at + TICKS] - (now % records[at + TICKS]));
    else if (this.beforeTaking && !sim.arms.held[arm]) {
      records[at + STAMP] = BUSY;
      this.takers.push(mover);
    } else this.schedule(mover, now + 1);
  }

  private schedule(mover: number, tick: number): void {
    const stamp = stampOf(tick);
    this.records[mover * MOVER + STAMP] = stamp;
    this.wheel.add(stamp, mover);
  }

  private link(mover: number, entity: Entity, head: number, next: number): void {
    const { nodes } = this.sim;
    this.records[mover * MOVER + next] = nodes[entity * NODE + head];
    if (entity) nodes[entity * NODE + head] = mover;
  }

  private unlink(mover: number, entity: Entity, head: number, next: number): void {
    if (!entity) return;
    const { records } = this;
    const { nodes } = this.sim;
    let before = nodes[entity * NODE + head];
    if (before === mover) nodes[entity * NODE + head] = records[mover * MOVER + next];
    else {
      while (records[before * MOVER + next] !== mover) before = records[before * MOVER + next];
      records[before * MOVER + next] = records[mover * MOVER + next];
    }
  }
}
