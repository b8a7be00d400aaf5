import type { Entity } from '@tickwork/ecs-core';
import { ARM_FILTER, ARM_HELD, DUE, PASSED } from '../structures/fields.ts';
import { IntList, longer, nextMultiple, records, stampOf, Wheel } from '../tick/lists.ts';
import { BELT, FLAGS, FLOATS, GIVERS, NODE, OWNED, SHORTS, TAKERS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  CAREFUL,
  CHOOSY,
  DRAINED,
  details,
  ENDLESS,
  FILTER,
  FROM,
  FROM_LINE,
  FROM_PORT,
  GIVEN,
  HELD,
  IS_ARM,
  MOVER,
  NEXT_GIVER,
  NEXT_OWNED,
  NEXT_TAKER,
  ON_ITEM,
  ON_ROOM,
  ON_WISH,
  SHARES,
  SIDE_LOADS,
  STAMP,
  since,
  TICKS,
  TO,
  TO_PORT,
  TRAITS,
} from './mover-record.ts';

/** All movers, and when each tries next. One that fails sleeps until it is woken. */
export class Movers {
  records = records(MOVER * 16);
  /** The records again, for `since`. */
  times = new Float64Array(this.records.buffer, this.records.byteOffset);
  details = new Int32Array(details(this.records.length));
  /** Loaded arms and outlets, and empty arms. */
  readonly givers = new Wheel();
  readonly takers = new Wheel();
  /** Those of each that may have to hold back, which is decided for all of them before anything moves. */
  readonly carefulGivers = new Wheel();
  readonly carefulTakers = new Wheel();
  /** The movers that want one structure in this phase, in the order of their turns. */
  readonly rivals = new IntList();
  /** Whether this tick's taking is still to come. */
  beforeTaking = false;
  /** The end of the last record that has been a mover. */
  used = MOVER;
  private readonly free: number[] = [];
  private readonly sim: Sim;

  constructor(sim: Sim) {
    this.sim = sim;
  }

  /** Makes room for so many more. It may replace the arrays. */
  reserve(count: number): void {
    const needed = this.used + count * MOVER;
    if (needed <= this.records.length) return;
    this.records = records(Math.max(needed, longer(this.used)), this.records);
    this.times = new Float64Array(this.records.buffer, this.records.byteOffset);
    this.details = records(details(this.records.length), this.details);
  }

  /** A blank mover. It may replace the arrays. */
  create(): number {
    const spare = this.free.pop();
    if (spare) return spare;
    this.reserve(1);
    this.used += MOVER;
    return this.used - MOVER;
  }

  destroy(mover: number): void {
    this.records.fill(0, mover, mover + MOVER);
    this.free.push(mover);
  }

  /** Copies what a structure's own movers have changed to its state. */
  writeBack(owner: Entity): void {
    const { records, sim } = this;
    const first = sim.nodes[owner * NODE + OWNED];
    if (records[first + TRAITS] & IS_ARM) {
      sim.shorts[owner * SHORTS + ARM_HELD] = records[first + HELD];
      sim.floats[owner * FLOATS + DUE] = this.times[since(first)];
      return;
    }
    if (records[first + TRAITS] & ENDLESS) {
      sim.floats[owner * FLOATS + PASSED] += records[first + GIVEN];
      records[first + GIVEN] = 0;
    }
    for (let outlet = first; outlet !== 0; outlet = this.details[details(outlet) + NEXT_OWNED])
      sim.kindOf(owner).noteGiving(sim, owner, records[outlet + FROM_PORT], this.times[since(outlet)]);
  }

  /** Takes up the state of a new mover's owner, and sets it going. */
  start(mover: number, owner: Entity): void {
    const { records, sim } = this;
    if (records[mover + TRAITS] & IS_ARM) {
      const due = sim.floats[owner * FLOATS + DUE];
      records[mover + HELD] = sim.shorts[owner * SHORTS + ARM_HELD];
      records[mover + FILTER] = sim.shorts[owner * SHORTS + ARM_FILTER];
      this.times[since(mover)] = due;
      this.schedule(mover, Math.max(due, sim.state.ticks + 1));
    } else {
      this.times[since(mover)] = sim.kindOf(owner).gaveAt(sim, owner, records[mover + FROM_PORT]);
      // A belt's outlet is woken as its line is laid.
      if (sim.nodes[owner * NODE + FLAGS] & BELT) records[mover + STAMP] = -ON_ITEM;
      else this.wake(mover);
    }
  }

  /** The outlet of one of a structure's ports, or 0. */
  outletOf(owner: Entity, port: number): number {
    let mover = this.sim.nodes[owner * NODE + OWNED];
    while (mover !== 0 && this.records[mover + FROM_PORT] !== port)
      mover = this.details[details(mover) + NEXT_OWNED];
    return mover;
  }

  /** Whether the mover would carry the item. The negative of a mover asks only its filter. */
  suits(mover: number, item: number): boolean {
    const { records, sim } = this;
    const filter = records[(mover < 0 ? -mover : mover) + FILTER];
    if (filter !== 0 && filter !== item) return false;
    if (mover < 0 || (records[mover + TRAITS] & CHOOSY) === 0) return true;
    const to = records[mover + TO];
    return sim.kindOf(to).wants(sim, to, records[mover + TO_PORT], item);
  }

  /** At least the bit `1 << item` for each item that what stands ahead of a choosy mover wants. */
  wishesAhead(mover: number): number {
    const { records, sim } = this;
    const to = records[mover + TO];
    return sim.kindOf(to).wishes(sim, to, records[mover + TO_PORT]);
  }

  /** The item that an outlet, or an arm that is not on a belt, would carry now, or 0. */
  offerTo(mover: number): number {
    const { records, sim } = this;
    if (records[mover + FROM_LINE] === 0) {
      const from = records[mover + FROM];
      return sim.kindOf(from).offer(sim, from, records[mover + FROM_PORT], mover);
    }
    const item = sim.lines.frontItem(records[mover + FROM_LINE]);
    return item !== 0 && this.suits(mover, item) ? item : 0;
  }

  /** Whether there is an item behind an arm that its filter allows. */
  hasSupply(arm: Entity): boolean {
    const { records, sim } = this;
    const mover = sim.nodes[arm * NODE + OWNED];
    const from = records[mover + FROM];
    const line = records[mover + FROM_LINE];
    const port = records[mover + FROM_PORT];
    if (line === 0) return sim.kindOf(from).offer(sim, from, port, -mover) !== 0;
    const front = sim.lines.itemAt(line, port * 2 + 1);
    const back = sim.lines.itemAt(line, port * 2);
    return (front !== 0 && this.suits(-mover, front)) || (back !== 0 && this.suits(-mover, back));
  }

  /** Starts an arm's swing, with an item or back without one. */
  swing(arm: number, item: number): void {
    const { records } = this;
    const due = this.sim.state.ticks + records[arm + TICKS];
    const stamp = stampOf(due);
    records[arm + HELD] = item;
    records[arm + STAMP] = stamp;
    this.times[since(arm)] = due;
    (item === 0 ? this.takersFor(records[arm + TRAITS]) : this.givers).add(stamp, arm);
  }

  /** It tries again only once it is woken, and is back. */
  swingBackAsleep(arm: number, cause: number): void {
    const { records } = this;
    records[arm + HELD] = 0;
    records[arm + STAMP] = -cause;
    this.times[since(arm)] = this.sim.state.ticks + records[arm + TICKS];
  }

  /** For a structure that has something new to give. */
  wakeTakers(entity: Entity): void {
    const { records } = this;
    for (
      let mover = this.sim.nodes[entity * NODE + TAKERS];
      mover !== 0;
      mover = records[mover + NEXT_TAKER]
    ) {
      records[mover + TRAITS] &= ~DRAINED;
      const stamp = records[mover + STAMP];
      if (stamp < 0 && -stamp & ON_ITEM) this.wake(mover);
    }
  }

  /** For a machine that may want more. */
  wakeGivers(entity: Entity): void {
    this.wakeAll(this.sim.nodes[entity * NODE + GIVERS], NEXT_GIVER, ON_ROOM | ON_WISH);
  }

  /** For a structure that always wants anything, and has new room. */
  wakeLoadedGivers(entity: Entity): void {
    this.wakeAll(this.sim.nodes[entity * NODE + GIVERS], NEXT_GIVER, ON_ROOM);
  }

  wakeTakersFrom(first: number): void {
    this.wakeAll(first, NEXT_TAKER, ON_ITEM);
  }

  /** Has the sleeping arms at a belt, of which this is the first, look at it in this tick. It reads none of them yet. */
  callToBelt(first: number): void {
    this.takers.add(stampOf(this.sim.state.ticks), first);
  }

  wakeLoadedGiversFrom(first: number): void {
    this.wakeAll(first, NEXT_GIVER, ON_ROOM);
  }

  /** Has a mover try at its next chance. */
  wake(mover: number): void {
    const { records, sim } = this;
    const traits = records[mover + TRAITS];
    const next = sim.state.ticks + 1;
    if (traits & IS_ARM) {
      const soonest = this.beforeTaking && records[mover + HELD] === 0 ? next - 1 : next;
      this.schedule(mover, Math.max(soonest, this.times[since(mover)]));
      return;
    }
    const ticks = records[mover + TICKS];
    const tick = ticks === 1 ? next : nextMultiple(next, ticks);
    const line = traits & SIDE_LOADS && records[mover + FROM_LINE];
    // A belt that side-loads a faster one tries on its own beats too.
    const ownTicks = line === 0 ? 0 : sim.lines.ticksOf(line);
    this.schedule(mover, ownTicks > ticks ? Math.min(tick, nextMultiple(next, ownTicks)) : tick);
  }

  schedule(mover: number, tick: number): void {
    const { records } = this;
    const stamp = stampOf(tick);
    const traits = records[mover + TRAITS];
    let wheel = this.givers;
    if ((traits & IS_ARM) === 0) {
      if (traits & CAREFUL) wheel = this.carefulGivers;
    } else if (records[mover + HELD] === 0) wheel = this.takersFor(traits);
    records[mover + STAMP] = stamp;
    wheel.add(stamp, mover);
  }

  private takersFor(traits: number): Wheel {
    return traits & SHARES ? this.carefulTakers : this.takers;
  }

  private wakeAll(first: number, next: number, cause: number): void {
    const { records } = this;
    for (let mover = first; mover !== 0; mover = records[mover + next]) {
      const stamp = records[mover + STAMP];
      if (stamp < 0 && -stamp & cause) this.wake(mover);
    }
  }
}
