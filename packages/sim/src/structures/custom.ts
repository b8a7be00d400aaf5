import type { Entity } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Behaviour, Workshop } from '../catalogue/catalogue.ts';
import type { Sim } from '../tick/sim.ts';
import type { CustomState } from './components.ts';
import { adjust, firstSuitable, tallyAll } from './ends.ts';
import { kind, shareDone } from './kind.ts';
import { setStock, stockOf } from './stocks.ts';

const stateOf = (sim: Sim, entity: Entity): CustomState => stockOf(sim, entity) as CustomState;
const behaviourOf = (sim: Sim, entity: Entity): Behaviour => sim.typeOf(entity).behaviour as Behaviour;

function workshop(sim: Sim, entity: Entity): Workshop {
  const { memory, input, output } = stateOf(sim, entity);
  const checked = (verb: string, name: string, count: number, most: number): number => {
    const { itemIds } = sim.rules;
    const item = itemIds.get(name);
    if (item && Number.isSafeInteger(count) && count >= 0 && count <= most) return item;
    const cause = item ? '' : ` ${unknownName('item', name, itemIds.keys())}`;
    throw new Error(`The ${sim.typeOf(entity).name} can't ${verb} ${count} ${name}.${cause}`);
  };
  return {
    tick: sim.state.ticks,
    memory,
    input,
    output,
    consume(name, count) {
      sim.state.consumed[checked('consume', name, count, input[name] ?? 0)] += count;
      adjust(input, name, -count);
      sim.movers.wakeGivers(entity);
    },
    produce(name, count) {
      sim.state.produced[checked('produce', name, count, Infinity)] += count;
      adjust(output, name, count);
      sim.movers.wakeTakers(entity);
    },
  };
}

function touch(sim: Sim, entity: Entity): CustomState {
  const state = stateOf(sim, entity);
  state.touched = true;
  sim.updateSoon(entity);
  return state;
}

/** A game's own kind. Its code runs only when the world's state says so, as it may not bear extra calls. */
export const custom = /* @__PURE__ */ kind({
  hasStock: true,
  start(sim, entity) {
    setStock(sim, entity, { memory: {}, input: {}, output: {}, touched: true, since: 0, due: 0 });
  },
  wants(sim, entity, _, item) {
    const name = sim.rules.items[item];
    return (stateOf(sim, entity).input[name] ?? 0) < (behaviourOf(sim, entity).takes[name] ?? 0);
  },
  put(sim, entity, _, item) {
    const name = sim.rules.items[item];
    if (!behaviourOf(sim, entity).takes[name]) return false;
    adjust(touch(sim, entity).input, name, 1);
    return true;
  },
  offer: (sim, entity, _, mover) => firstSuitable(sim, stateOf(sim, entity).output, mover),
  remove(sim, entity, _, item) {
    adjust(touch(sim, entity).output, sim.rules.items[item], -1);
    return true;
  },
  update(sim, entity) {
    const state = stateOf(sim, entity);
    const { ticks } = sim.state;
    if (state.touched || (state.due && state.due <= ticks)) {
      state.touched = false;
      const asked = behaviourOf(sim, entity).update(workshop(sim, entity));
      for (const [key, value] of Object.entries(state.memory))
        if (!Number.isFinite(value))
          throw new Error(
            `The ${sim.typeOf(entity).name} set memory.${key} to ${value}. A save can hold only finite numbers.`,
          );
      // A tick too far off for a save to hold never comes, any more than Infinity does.
      const comes = Number.isFinite(asked) && (asked as number) <= Number.MAX_SAFE_INTEGER;
      const due = comes ? Math.max(ticks + 1, Math.ceil(asked as number)) : 0;
      if (due !== state.due) state.since = ticks;
      state.due = due;
    }
    if (state.due) sim.updateAt(entity, state.due);
  },
  contents(sim, entity, tally) {
    tallyAll(sim, stateOf(sim, entity).input, tally);
    tallyAll(sim, stateOf(sim, entity).output, tally);
  },
  status(sim, entity) {
    const { due, output } = stateOf(sim, entity);
    return due ? 'working' : Object.keys(output).length > 0 ? 'blocked' : 'starved';
  },
  progress(sim, entity, time) {
    const { since, due } = stateOf(sim, entity);
    return shareDone(due, due - since, time);
  },
});
