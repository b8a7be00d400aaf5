import type { Entity } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import type { Sim } from '../tick/sim.ts';
import { type ChestState, Sink, Source, Stock } from './components.ts';
import { kind, type Tally } from './kind.ts';

const hasMore = ({ sources: { item, limit, given } }: Sim, entity: Entity): boolean =>
  item[entity] !== 0 && (limit[entity] === 0 || given[entity] < limit[entity]);

export const source = /* @__PURE__ */ kind({
  component: Source,
  start(sim, entity) {
    sim.sources.gaveAt[entity] = sim.state.ticks;
  },
  offer(sim, entity, _, mover) {
    const item = sim.sources.item[entity];
    return hasMore(sim, entity) && sim.movers.suits(mover, item) ? item : 0;
  },
  remove(sim, entity, _, item) {
    sim.sources.given[entity]++;
    sim.state.produced[item]++;
  },
  gaveAt: (sim, entity) => sim.sources.gaveAt[entity],
  noteGiving(sim, entity) {
    sim.sources.gaveAt[entity] = sim.state.ticks;
  },
  status: (sim, entity) => (hasMore(sim, entity) ? 'working' : 'starved'),
});

export const sink = /* @__PURE__ */ kind({
  component: Sink,
  wants: () => true,
  put({ sinks, state }, entity, _, item) {
    sinks.item[entity] ||= item;
    if (sinks.item[entity] !== item) sinks.other[entity] ||= item;
    sinks.taken[entity]++;
    state.consumed[item]++;
    return true;
  },
});

export const hole = /* @__PURE__ */ kind({
  wants: () => true,
  put(sim, _entity, _port, item) {
    sim.state.consumed[item]++;
    return true;
  },
});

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

const chestState = (sim: Sim, entity: Entity): ChestState => sim.stocks.state[entity] as ChestState;

/** Puts items into a chest, or with a negative count takes them out. Returns how many moved. */
export function stockChest(sim: Sim, entity: Entity, name: string, count: number): number {
  const state = chestState(sim, entity);
  const room = Math.max(0, sim.typeOf(entity).capacity - state.total);
  const change = count > 0 ? Math.min(count, room) : -Math.min(-count, state.items[name] ?? 0);
  if (change === 0) return 0;
  adjust(state.items, name, change);
  state.total += change;
  if (change > 0) sim.movers.wakeTakers(entity);
  else if (room === 0) sim.movers.wakeLoadedGivers(entity);
  return Math.abs(change);
}

export const chest = /* @__PURE__ */ kind({
  component: Stock,
  start(sim, entity) {
    sim.stocks.state[entity] = { items: {}, total: 0 };
  },
  wants: () => true,
  put: (sim, entity, _, item) => stockChest(sim, entity, sim.rules.items[item], 1) > 0,
  offer: (sim, entity, _, mover) => firstSuitable(sim, chestState(sim, entity).items, mover),
  remove: (sim, entity, _, item) => void stockChest(sim, entity, sim.rules.items[item], -1),
  contents: (sim, entity, tally) => tallyAll(sim, chestState(sim, entity).items, tally),
  status: (sim, entity) =>
    chestState(sim, entity).total >= sim.typeOf(entity).capacity ? 'blocked' : 'working',
});
