import type { Entity } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import { FLOATS, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { GAVE_AT, ITS_ITEM, LIMIT, OTHER_ITEM, PASSED } from './fields.ts';
import { forms } from './forms.ts';
import { kind, type Tally } from './kind.ts';

/** What a Source gives or a miner digs, or the first item that a Sink took. */
export const itemOf = (sim: Sim, entity: Entity): number => sim.shorts[entity * SHORTS + ITS_ITEM];

/** How many items a Source has given, or a Sink has taken. */
export function passedBy(sim: Sim, entity: Entity): number {
  sim.movers.writeBack(entity);
  return sim.floats[entity * FLOATS + PASSED];
}

/** The item of a Source without a limit, and 0 for any other structure. */
export const endlessItem = (sim: Sim, entity: Entity): number =>
  sim.typeOf(entity).kind === 'source' && sim.floats[entity * FLOATS + LIMIT] === 0 ? itemOf(sim, entity) : 0;

/** Lets a Source give one more item than it has so far. */
export function allowOneMore(sim: Sim, source: Entity): void {
  if (endlessItem(sim, source)) sim.markDirty(source);
  sim.floats[source * FLOATS + LIMIT] = passedBy(sim, source) + 1;
  sim.movers.wakeTakers(source);
}

/** The first item in a Sink that differed from its first, or 0. */
export const otherItemIn = (sim: Sim, sink: Entity): number => sim.shorts[sink * SHORTS + OTHER_ITEM];

export const gaveAt = (sim: Sim, entity: Entity): number => sim.floats[entity * FLOATS + GAVE_AT];

export function noteGiving(sim: Sim, entity: Entity, _port: number, tick: number): void {
  sim.floats[entity * FLOATS + GAVE_AT] = tick;
}

export const notePlacing = (sim: Sim, entity: Entity): void => noteGiving(sim, entity, 0, sim.state.ticks);

function hasMore(sim: Sim, entity: Entity): boolean {
  const limit = sim.floats[entity * FLOATS + LIMIT];
  return itemOf(sim, entity) !== 0 && (limit === 0 || sim.floats[entity * FLOATS + PASSED] < limit);
}

export const source = /* @__PURE__ */ kind({
  form: forms.source,
  start: notePlacing,
  offer(sim, entity, _, mover) {
    const item = itemOf(sim, entity);
    return hasMore(sim, entity) && sim.movers.suits(mover, item) ? item : 0;
  },
  remove(sim, entity, _, item) {
    sim.floats[entity * FLOATS + PASSED]++;
    sim.state.produced[item]++;
    return true;
  },
  gaveAt,
  noteGiving,
  status: (sim, entity) => (hasMore(sim, entity) ? 'working' : 'starved'),
});

export const sink = /* @__PURE__ */ kind({
  form: forms.sink,
  wantsAll: true,
  put({ shorts, floats, state }, entity, _, item) {
    const at = entity * SHORTS;
    shorts[at + ITS_ITEM] ||= item;
    if (shorts[at + ITS_ITEM] !== item) shorts[at + OTHER_ITEM] ||= item;
    floats[entity * FLOATS + PASSED]++;
    state.consumed[item]++;
    return true;
  },
});

/** Its movers drop the items themselves. */
export const hole = /* @__PURE__ */ kind({ wantsAll: true });

/** Adds to a count, which may be negative, and drops the entry at zero. */
export function adjust(items: Items, name: string, change: number): void {
  const count = (items[name] ?? 0) + change;
  if (count > 0) items[name] = count;
  else delete items[name];
}

export function firstSuitable(sim: Sim, items: Items, mover: number): number {
  for (const name in items) {
    const item = sim.rules.itemIds.get(name) as number;
    if (sim.movers.suits(mover, item)) return item;
  }
  return 0;
}

export function tallyAll(sim: Sim, items: Items, tally: Tally): void {
  for (const name in items) tally(sim.rules.itemIds.get(name) as number, items[name]);
}
