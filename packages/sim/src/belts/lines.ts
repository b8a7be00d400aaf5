import { ITEM, STEPPED } from '../structures/slots.ts';
import { IntList, records } from '../tick/lists.ts';
import type { Sim } from '../tick/sim.ts';
import {
  AS_LAID,
  AWAITS_ITEM,
  AWAITS_ROOM,
  AWAKE,
  BEAT,
  BEHIND,
  blockLength,
  COUNT,
  FRESH,
  frontCell,
  HEADER,
  JUST_LOADED,
  MASK,
  MOVED,
  PREFIX,
  QUEUED,
  queueCell,
  ringCell,
  SIZE,
  TAP_GIVERS,
  TAP_TAKERS,
  TAP_WISHES,
  TAPPED_SLOTS,
  tapAt,
} from './line-record.ts';

/** All lines, and what arms and outlets can do to them. They move in moving.ts. */
export class Lines {
  pool = records(HEADER * 16);
  /** The pool again, as slots' values: see structures/slots.ts. */
  cells = new Uint16Array(this.pool.buffer, this.pool.byteOffset);
  /** By beat: whether it falls on this tick, and the lines that are awake for it. */
  readonly onBeat: Uint8Array;
  readonly awake: IntList[];
  /** Belts that wait to be laid in lines. */
  readonly loose = new IntList();
  private used = 2 * HEADER;
  /** Spare blocks, by the logarithm of their ring's length. */
  private readonly free: number[][] = [];
  private readonly sim: Sim;

  constructor(sim: Sim) {
    this.sim = sim;
    this.onBeat = new Uint8Array(sim.rules.beats.length);
    this.awake = sim.rules.beats.map(() => new IntList());
  }

  /** A blank line. It may replace the pool. */
  create(slots: number): number {
    const bits = 32 - Math.clz32(slots - 1);
    let line = this.free[bits]?.pop();
    if (line) this.pool.fill(0, line - PREFIX, line - PREFIX + blockLength(1 << bits));
    else {
      line = this.used;
      this.used += blockLength(1 << bits);
      if (this.used > this.pool.length) {
        this.pool = records(this.used * 2, this.pool);
        this.cells = new Uint16Array(this.pool.buffer, this.pool.byteOffset);
      }
    }
    this.pool[line + SIZE] = slots;
    this.pool[line + MASK] = (1 << bits) - 1;
    return line;
  }

  destroy(line: number): void {
    const { pool } = this;
    if (pool[line + AWAKE]) {
      const list = this.awake[pool[line + BEAT]];
      const last = list.values[--list.length];
      list.values[pool[line + AWAKE] - 1] = last;
      pool[last + AWAKE] = pool[line + AWAKE];
    }
    const bits = 32 - Math.clz32(pool[line + MASK]);
    this.free[bits] ??= [];
    this.free[bits].push(line);
  }

  wake(line: number): void {
    const { pool } = this;
    if (pool[line + AWAKE] !== 0) return;
    const list = this.awake[pool[line + BEAT]];
    list.push(line);
    pool[line + AWAKE] = list.length;
  }

  ticksOf(line: number): number {
    return this.sim.rules.beats[this.pool[line + BEAT]];
  }

  isOnBeat(line: number): boolean {
    return this.onBeat[this.pool[line + BEAT]] !== 0;
  }

  /** Any slot's item, with where it came from if that was on or since the latest beat. */
  valueAt(line: number, slot: number): number {
    const { pool } = this;
    const index = pool[line + SIZE] - 1 - slot;
    const value =
      this.cells[index < pool[line + QUEUED] ? queueCell(pool, line, index) : ringCell(pool, line, slot)];
    if (value === 0 || pool[line + MOVED] === AS_LAID) return value;
    if (slot < TAPPED_SLOTS && pool[line + FRESH] & (1 << slot))
      return slot & 1 && value <= ITEM ? value | STEPPED : value;
    return slot < pool[line + MOVED] ? (value & ITEM) | STEPPED : value & ITEM;
  }

  /** The item in a tapped slot, or 0. */
  itemAt(line: number, slot: number): number {
    return this.cells[ringCell(this.pool, line, slot)] & ITEM;
  }

  frontItem(line: number): number {
    return this.cells[frontCell(this.pool, line)] & ITEM;
  }

  /** Whether the item at the front stood still on the latest beat. */
  isHeldUp(line: number): boolean {
    return this.valueAt(line, this.pool[line + SIZE] - 1) <= ITEM;
  }

  /** Puts an item, with its origin, into a tap's back slot if that is free. */
  put(line: number, place: number, value: number): boolean {
    const { pool, cells } = this;
    const cell = ringCell(pool, line, place * 2);
    if (cells[cell] !== 0) return false;
    cells[cell] = value;
    pool[line + COUNT]++;
    pool[line + (this.isOnBeat(line) ? JUST_LOADED : FRESH)] |= 1 << (place * 2);
    this.wake(line);
    if (pool[line + AWAITS_ITEM] & (1 << place)) this.showItem(line, place, value);
    return true;
  }

  /** Empties a tapped slot. */
  take(line: number, slot: number): void {
    const { pool } = this;
    this.cells[ringCell(pool, line, slot)] = 0;
    pool[line + COUNT]--;
    this.wake(line);
    if (slot & 1) return;
    if (pool[line + AWAITS_ROOM] & (1 << (slot >> 1))) this.showRoom(line, slot >> 1);
    if (slot === 0 && pool[line + BEHIND] !== 0) this.wake(pool[line + BEHIND]);
  }

  takeFront(line: number): void {
    this.cells[frontCell(this.pool, line)] = 0;
    this.pool[line + COUNT]--;
    this.wake(line);
  }

  /** Notes that a taker sleeps at a tap until an item passes whose bit, `1 << item`, is among its wishes. */
  awaitItem(line: number, place: number, wishes: number): void {
    const { pool } = this;
    pool[line + AWAITS_ITEM] |= 1 << place;
    pool[tapAt(pool, line, place) + TAP_WISHES] |= wishes;
  }

  awaitRoom(line: number, place: number): void {
    this.pool[line + AWAITS_ROOM] |= 1 << place;
  }

  /** Wakes a tap's takers if one may want the item. */
  showItem(line: number, place: number, item: number): void {
    const { pool } = this;
    const tap = tapAt(pool, line, place);
    if ((pool[tap + TAP_WISHES] & (1 << item)) === 0) return;
    pool[tap + TAP_WISHES] = 0;
    pool[line + AWAITS_ITEM] &= ~(1 << place);
    this.sim.movers.callToBelt(pool[tap + TAP_TAKERS]);
  }

  showRoom(line: number, place: number): void {
    const { pool } = this;
    pool[line + AWAITS_ROOM] &= ~(1 << place);
    this.sim.movers.wakeLoadedGiversFrom(pool[tapAt(pool, line, place) + TAP_GIVERS]);
  }
}
