import type { Entity } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import { NODE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import type { ChestState } from './components.ts';
import { LIST_LENGTH, TOTAL } from './fields.ts';
import { kind, type Tally } from './kind.ts';
import { setStock, stockOf } from './stocks.ts';

// A chest's stock is a list of item, count, item, count…, in the order of arrival.

const listOf = (sim: Sim, entity: Entity): number[] => stockOf(sim, entity) as number[];

const roomIn = (sim: Sim, entity: Entity): number =>
  Math.max(0, sim.typeOf(entity).capacity - sim.nodes[entity * NODE + TOTAL]);

/** Adds items, or with a negative count takes up to that many. Returns the change. */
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
  nodes[entity * NODE + TOTAL] += after - before;
  return after - before;
}

function stock(sim: Sim, entity: Entity, item: number, count: number): number {
  const room = roomIn(sim, entity);
  const change = adjustList(sim, entity, item, Math.min(count, room));
  if (change > 0) sim.movers.wakeTakers(entity);
  else if (change < 0 && room === 0) sim.movers.wakeLoadedGivers(entity);
  return Math.abs(change);
}

/** Puts items into a chest, or with a negative count takes them out. Returns how many moved. */
export const stockChest = (sim: Sim, entity: Entity, name: string, count: number): number =>
  stock(sim, entity, sim.rules.itemIds.get(name) as number, count);

function contents(sim: Sim, entity: Entity, tally: Tally): void {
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
    for (const name in items) adjustList(sim, entity, sim.rules.itemIds.get(name) as number, items[name]);
  },
  wants: () => true,
  hasRoom: (sim, entity) => roomIn(sim, entity) > 0,
  put: (sim, entity, _, item) => stock(sim, entity, item, 1) > 0,
  offer(sim, entity, _, mover) {
    const list = listOf(sim, entity);
    for (let i = 0; i < sim.nodes[entity * NODE + LIST_LENGTH]; i += 2)
      if (sim.movers.suits(mover, list[i])) return list[i];
    return 0;
  },
  remove: (sim, entity, _, item) => void stock(sim, entity, item, -1),
  contents,
  status: (sim, entity) => (roomIn(sim, entity) > 0 ? 'working' : 'blocked'),
});
