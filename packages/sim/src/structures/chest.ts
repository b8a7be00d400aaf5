import type { Entity } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import { NODE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import type { ChestState } from './components.ts';
import { FIRST_COUNT, FIRST_ITEM, LIST_LENGTH, TOTAL } from './fields.ts';
import { kind, type Tally } from './kind.ts';
import { setStock, stockOf } from './stocks.ts';

// A chest keeps its kinds of item in the order of arrival. The first, which is mostly the only one, is in its record.
// Its stock is a list of the others: item, count, item, count…

const listOf = (sim: Sim, entity: Entity): number[] => stockOf(sim, entity) as number[];

const roomIn = (sim: Sim, entity: Entity): number =>
  Math.max(0, sim.typeOf(entity).capacity - sim.nodes[entity * NODE + TOTAL]);

function adjustList(sim: Sim, entity: Entity, item: number, count: number): number {
  const { nodes } = sim;
  const list = listOf(sim, entity);
  const length = nodes[entity * NODE + LIST_LENGTH];
  let index = 0;
  while (index < length && list[index] !== item) index += 2;
  const before = index < length ? list[index + 1] : 0;
  const after = Math.max(0, before + count);
  if (after > 0) {
    list[index] = item;
    list[index + 1] = after;
    if (before === 0) nodes[entity * NODE + LIST_LENGTH] += 2;
  } else if (before > 0) {
    for (let i = index + 2; i < length; i++) list[i - 2] = list[i];
    nodes[entity * NODE + LIST_LENGTH] -= 2;
  }
  return after - before;
}

function adjustFirst(sim: Sim, entity: Entity, item: number, count: number): number {
  const { nodes } = sim;
  const at = entity * NODE;
  const before = nodes[at + FIRST_COUNT];
  const after = Math.max(0, before + count);
  nodes[at + FIRST_ITEM] = after > 0 ? item : 0;
  nodes[at + FIRST_COUNT] = after;
  if (after === 0 && nodes[at + LIST_LENGTH] > 0) {
    const next = listOf(sim, entity)[0];
    nodes[at + FIRST_ITEM] = next;
    nodes[at + FIRST_COUNT] = -adjustList(sim, entity, next, -nodes[at + TOTAL]);
  }
  return after - before;
}

/** Adds items, or with a negative count takes up to that many. Returns the change. */
function adjustChest(sim: Sim, entity: Entity, item: number, count: number): number {
  const first = sim.nodes[entity * NODE + FIRST_ITEM];
  const change =
    first === 0 || first === item
      ? adjustFirst(sim, entity, item, count)
      : adjustList(sim, entity, item, count);
  sim.nodes[entity * NODE + TOTAL] += change;
  return change;
}

function stock(sim: Sim, entity: Entity, item: number, count: number): number {
  const room = roomIn(sim, entity);
  const change = adjustChest(sim, entity, item, Math.min(count, room));
  if (change > 0) sim.movers.wakeTakers(entity);
  else if (change < 0 && room === 0) sim.movers.wakeLoadedGivers(entity);
  return Math.abs(change);
}

/** Puts items into a chest, or with a negative count takes them out. Returns how many moved. */
export const stockChest = (sim: Sim, entity: Entity, name: string, count: number): number =>
  stock(sim, entity, sim.rules.itemIds.get(name) as number, count);

function contents(sim: Sim, entity: Entity, tally: Tally): void {
  const first = sim.nodes[entity * NODE + FIRST_ITEM];
  if (first !== 0) tally(first, sim.nodes[entity * NODE + FIRST_COUNT]);
  const list = listOf(sim, entity);
  for (let i = 0; i < sim.nodes[entity * NODE + LIST_LENGTH]; i += 2) tally(list[i], list[i + 1]);
}

export const chest = /* @__PURE__ */ kind({
  hasStock: true,
  start: (sim, entity) => setStock(sim, entity, [0, 0]),
  storedStock(sim, entity) {
    const items: Items = {};
    contents(sim, entity, (item, count) => {
      items[sim.rules.items[item]] = count;
    });
    return { items, total: sim.nodes[entity * NODE + TOTAL] };
  },
  restoreStock(sim, entity, stored) {
    const { items } = stored as ChestState;
    setStock(sim, entity, [0, 0]);
    for (const name in items) adjustChest(sim, entity, sim.rules.itemIds.get(name) as number, items[name]);
  },
  wantsAll: true,
  hasRoom: (sim, entity) => roomIn(sim, entity) > 0,
  put: (sim, entity, _, item) => stock(sim, entity, item, 1) > 0,
  offer(sim, entity, _, mover) {
    const first = sim.nodes[entity * NODE + FIRST_ITEM];
    if (first === 0 || sim.movers.suits(mover, first)) return first;
    for (let i = 0; i < sim.nodes[entity * NODE + LIST_LENGTH]; i += 2) {
      const item = listOf(sim, entity)[i];
      if (sim.movers.suits(mover, item)) return item;
    }
    return 0;
  },
  remove(sim, entity, _, item) {
    stock(sim, entity, item, -1);
    return sim.nodes[entity * NODE + TOTAL] > 0;
  },
  contents,
  status: (sim, entity) => (roomIn(sim, entity) > 0 ? 'working' : 'blocked'),
});
