import type { Entity } from '@tickwork/ecs-core';
import type { Sim } from '../tick/sim.ts';
import type { Stock } from './components.ts';
import type { Form } from './forms.ts';
import { setStock, stockOf } from './stocks.ts';

/** Whether a structure is at work, lacks items, or can't get rid of them. */
export type Status = 'working' | 'starved' | 'blocked';

export type Tally = (item: number, count: number) => void;

/** How one kind of structure holds items. A `port` tells apart its lanes, sides or port tiles. */
export interface Kind {
  /** Its state is in a stock, or else in its record, which is stored in a form. */
  readonly hasStock: boolean;
  readonly form: Form | undefined;
  /** Whether each port has items of its own, so that only movers at the same port are rivals. */
  readonly keepsPortsApart: boolean;
  /** Sets up a new structure, after its settings. */
  start(sim: Sim, entity: Entity): void;
  /** Its stock as it is stored, and the reverse. */
  storedStock(sim: Sim, entity: Entity): Stock;
  restoreStock(sim: Sim, entity: Entity, stock: Stock): void;
  /** Brings its state up to date with its line and its movers. */
  writeBack(sim: Sim, entity: Entity): void;
  /** If so, `wants` and `wishes` are never asked. */
  readonly wantsAll: boolean;
  /** Whether an item is worth bringing. Taking items from the structure must not change the answer. */
  wants(sim: Sim, entity: Entity, port: number, item: number): boolean;
  /** At least the bit `1 << item` for each item that it wants, so that arms needn't look at all that passes them. */
  wishes(sim: Sim, entity: Entity, port: number): number;
  /** Whether `put` would take an item that it wants. */
  hasRoom(sim: Sim, entity: Entity, port: number): boolean;
  /** Takes an item in, if it can. */
  put(sim: Sim, entity: Entity, port: number, item: number): boolean;
  /** The first item on offer that suits the mover, or 0. */
  offer(sim: Sim, entity: Entity, port: number, mover: number): number;
  /** Gives up the item that `offer` named. Returns whether the port may have more. */
  remove(sim: Sim, entity: Entity, port: number, item: number): boolean;
  /** Does its own work. With nothing to do, this must change nothing: it is often called to make sure. */
  update(sim: Sim, entity: Entity): void;
  /** The tick on which an outlet last gave an item, or was placed. */
  gaveAt(sim: Sim, entity: Entity, port: number): number;
  noteGiving(sim: Sim, entity: Entity, port: number, tick: number): void;
  contents(sim: Sim, entity: Entity, tally: Tally): void;
  status(sim: Sim, entity: Entity): Status;
  /** How far the work in hand is, from 0 to 1, at a time in ticks. */
  progress(sim: Sim, entity: Entity, time: number): number;
}

/** A kind that does nothing but what `parts` say. */
export function kind(parts: Partial<Kind>): Kind {
  return {
    hasStock: parts.hasStock ?? false,
    form: parts.form,
    keepsPortsApart: parts.keepsPortsApart ?? false,
    start: parts.start ?? (() => {}),
    storedStock: parts.storedStock ?? ((sim, entity) => stockOf(sim, entity) as Stock),
    restoreStock: parts.restoreStock ?? setStock,
    writeBack: parts.writeBack ?? ((sim, entity) => sim.movers.writeBack(entity)),
    wantsAll: parts.wantsAll ?? false,
    wants: parts.wants ?? (() => false),
    wishes: parts.wishes ?? (() => -1),
    hasRoom: parts.hasRoom ?? (() => true),
    put: parts.put ?? (() => false),
    offer: parts.offer ?? (() => 0),
    remove: parts.remove ?? (() => false),
    update: parts.update ?? (() => {}),
    gaveAt: parts.gaveAt ?? (() => 0),
    noteGiving: parts.noteGiving ?? (() => {}),
    contents: parts.contents ?? (() => {}),
    status: parts.status ?? (() => 'working'),
    progress: parts.progress ?? (() => 0),
  };
}

/** How far work that lasts `ticks` and ends at `due` has come. */
export const shareDone = (due: number, ticks: number, time: number): number =>
  due === 0 ? 0 : Math.max(0, Math.min(1, 1 - (due - time) / ticks));
