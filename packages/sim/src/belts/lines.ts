import { ringTap } from '../movers/bells.ts';
import { ITEM, STEPPED } from '../structures/slots.ts';
import { IntList, longer, records } from '../tick/lists.ts';
import { Marks } from '../tick/marks.ts';
import type { Sim } from '../tick/sim.ts';
import {
  AHEAD,
  AS_LAID,
  AWAITED,
  BEAT,
  BEHIND,
  COUNT,
  DETAILS,
  detailOf,
  FIRST_TAP,
  FRESH,
  frontCell,
  giversBell,
  HEAD,
  JUST_LOADED,
  LINE_RECORD,
  MASK,
  MOVED,
  QUEUE_HEAD,
  QUEUED,
  queueCell,
  ringCell,
  SHORT_RING,
  SIZE,
  TAP,
  TAP_COUNT,
  TAP_TAKERS,
  TAP_WISHES,
  TAPPED_SLOTS,
  tapAt,
} from './line-record.ts';
import { Shelves } from './shelves.ts';

/** Any other block is on the shelf of its length's logarithm. */
const RECORD_SHELF = 0;
const shelfFor = (length: number): number => 32 - Math.clz32(length - 1);
const detailsShelf = (taps: number): number => shelfFor(FIRST_TAP + taps * TAP);

/** All lines, and what arms and outlets can do to them. They move in moving.ts. */
export class Lines {
  pool = records(LINE_RECORD);
  /** The pool again, as slots' values: see structures/slots.ts. */
  cells = new Uint16Array(this.pool.buffer, this.pool.byteOffset);
  /** By beat: whether it falls on this tick, and the lines on which something may move. */
  readonly onBeat: Uint8Array;
  readonly awake: Marks[];
  /** The lines that run into another, or that another runs into, or once did. */
  readonly joined = new Marks();
  /** The lines that are being moved. */
  readonly moving = new IntList();
  /** Belts that wait to be laid in lines. */
  readonly loose = new IntList();
  private readonly shelves = new Shelves();
  private readonly sim: Sim;

  constructor(sim: Sim) {
    this.sim = sim;
    this.onBeat = new Uint8Array(sim.rules.beats.length);
    this.awake = sim.rules.beats.map(() => new Marks());
  }

  /** A blank line. It may replace the pool. */
  create(slots: number, taps: number): number {
    const isLong = slots > TAPPED_SLOTS;
    const cells = isLong ? 1 << shelfFor(slots) : TAPPED_SLOTS;
    const line = this.blank(RECORD_SHELF, LINE_RECORD);
    const details = this.blank(detailsShelf(taps), 1 << detailsShelf(taps));
    const ring = isLong ? this.blank(shelfFor(cells), cells) : line + SHORT_RING;
    const { pool } = this;
    pool[line + SIZE] = slots;
    pool[line + MASK] = cells - 1;
    pool[line + HEAD] = ring * 2;
    pool[line + DETAILS] = details;
    pool[details + TAP_COUNT] = taps;
    if (isLong) pool[line + QUEUE_HEAD] = ring * 2 + cells;
    return line;
  }

  destroy(line: number): void {
    const { pool, shelves } = this;
    const mask = pool[line + MASK];
    this.awake[pool[line + BEAT]].delete(line);
    this.joined.delete(line);
    if (mask >= TAPPED_SLOTS) shelves.giveBack(shelfFor(mask + 1), (pool[line + HEAD] & ~mask) >> 1);
    shelves.giveBack(detailsShelf(detailOf(pool, line, TAP_COUNT)), pool[line + DETAILS]);
    shelves.giveBack(RECORD_SHELF, line);
  }

  join(line: number, ahead: number): void {
    this.pool[line + AHEAD] = ahead;
    this.pool[ahead + BEHIND] = line;
    this.joined.add(line);
    this.joined.add(ahead);
  }

  wake(line: number): void {
    this.awake[this.pool[line + BEAT]].add(line);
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
    if (pool[line + AWAITED] & (2 << (place * 2))) this.showItem(line, place, value);
    return true;
  }

  /** Empties a tapped slot. */
  take(line: number, slot: number): void {
    const { pool } = this;
    this.cells[ringCell(pool, line, slot)] = 0;
    pool[line + COUNT]--;
    this.wake(line);
    if (slot & 1) return;
    if (pool[line + AWAITED] & (1 << slot)) this.showRoom(line, slot >> 1);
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
    pool[line + AWAITED] |= 2 << (place * 2);
    pool[tapAt(pool, line, place) + TAP_WISHES] |= wishes;
  }

  awaitRoom(line: number, place: number): void {
    this.pool[line + AWAITED] |= 1 << (place * 2);
  }

  /** Wakes a tap's takers if one may want the item. */
  showItem(line: number, place: number, item: number): void {
    const { pool } = this;
    const tap = tapAt(pool, line, place);
    if ((pool[tap + TAP_WISHES] & (1 << item)) === 0) return;
    pool[tap + TAP_WISHES] = 0;
    pool[line + AWAITED] &= ~(2 << (place * 2));
    this.sim.movers.callToBelt(pool[tap + TAP_TAKERS]);
  }

  showRoom(line: number, place: number): void {
    const { pool } = this;
    pool[line + AWAITED] &= ~(1 << (place * 2));
    ringTap(this.sim, pool[giversBell(pool, line, place)]);
  }

  private blank(shelf: number, length: number): number {
    const block = this.shelves.take(shelf, length);
    if (this.shelves.used > this.pool.length) {
      this.pool = records(longer(this.shelves.used), this.pool);
      this.cells = new Uint16Array(this.pool.buffer, this.pool.byteOffset);
      for (const marks of [...this.awake, this.joined]) marks.reserve(this.pool.length);
    }
    this.pool.fill(0, block, block + length);
    return block;
  }
}
