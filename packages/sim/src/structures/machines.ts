import type { Entity } from '@tickwork/ecs-core';
import type { RecipeRule } from '../catalogue/rules.ts';
import type { Sim } from '../tick/sim.ts';
import { Crafter, Lab, Miner } from './components.ts';
import { kind, shareDone } from './kind.ts';

// Ingredients stay in a machine's input until its work is done, so removing it hands them back.
// An arm that has fetched an ingredient may always deliver it, so none is stuck holding what isn't needed.

/** Arms stop fetching an ingredient once there is enough for this many batches. */
const INPUT_BATCHES = 3;
/** A machine starts no work while this many batches wait in its output. */
const OUTPUT_BATCHES = 5;

type Inputs = Record<'in0' | 'in1' | 'in2' | 'in3', Uint16Array>;
const input = (store: Inputs, index: number): Uint16Array =>
  index === 0 ? store.in0 : index === 1 ? store.in1 : index === 2 ? store.in2 : store.in3;

export const miner = /* @__PURE__ */ kind({
  component: Miner,
  start(sim, entity) {
    sim.miners.gaveAt[entity] = sim.state.ticks;
  },
  offer(sim, entity, _, mover) {
    const { item, output } = sim.miners;
    return output[entity] && sim.movers.suits(mover, item[entity]) ? item[entity] : 0;
  },
  remove(sim, entity) {
    sim.miners.output[entity]--;
    if (!sim.miners.due[entity]) sim.updateSoon(entity);
  },
  update(sim, entity) {
    const { item, output, due } = sim.miners;
    const { ticks, produced } = sim.state;
    if (due[entity] && due[entity] <= ticks) {
      due[entity] = 0;
      output[entity]++;
      produced[item[entity]]++;
      sim.movers.wakeTakers(entity);
    }
    if (!due[entity] && output[entity] < OUTPUT_BATCHES) due[entity] = ticks + sim.typeOf(entity).ticks;
    if (due[entity]) sim.updateAt(entity, due[entity]);
  },
  gaveAt: (sim, entity) => sim.miners.gaveAt[entity],
  noteGiving(sim, entity) {
    sim.miners.gaveAt[entity] = sim.state.ticks;
  },
  contents: ({ miners }, entity, tally) => tally(miners.item[entity], miners.output[entity]),
  status: ({ miners }, entity) => (miners.output[entity] < OUTPUT_BATCHES ? 'working' : 'blocked'),
  progress: (sim, entity, time) => shareDone(sim.miners.due[entity], sim.typeOf(entity).ticks, time),
});

const craftingTicks = (sim: Sim, entity: Entity, recipe: RecipeRule): number =>
  Math.ceil((recipe.ticks * 100) / sim.typeOf(entity).speedPercent);

function canStart({ crafters }: Sim, entity: Entity, { amounts, count }: RecipeRule): boolean {
  for (let i = 0; i < amounts.length; i++) if (input(crafters, i)[entity] < amounts[i]) return false;
  return crafters.output[entity] < OUTPUT_BATCHES * count;
}

function finish(sim: Sim, entity: Entity, { ingredients, amounts, product, count }: RecipeRule): void {
  const { crafters, state } = sim;
  for (let i = 0; i < amounts.length; i++) {
    input(crafters, i)[entity] -= amounts[i];
    state.consumed[ingredients[i]] += amounts[i];
  }
  crafters.output[entity] += count;
  crafters.due[entity] = 0;
  state.produced[product] += count;
  sim.movers.wakeTakers(entity);
  sim.movers.wakeGivers(entity);
}

function crafter(choosesRecipe: boolean) {
  const recipeFor = ({ crafters, rules }: Sim, entity: Entity, item: number): number =>
    crafters.recipe[entity] || (choosesRecipe ? rules.smelting[item] : 0);
  return kind({
    component: Crafter,
    wants(sim, entity, _, item) {
      const id = recipeFor(sim, entity, item);
      if (!id) return false;
      const { ingredients, amounts } = sim.rules.recipes[id];
      for (let i = 0; i < amounts.length; i++) {
        if (ingredients[i] === item) return input(sim.crafters, i)[entity] < INPUT_BATCHES * amounts[i];
      }
      return false;
    },
    isStocked({ crafters, rules }, entity) {
      if (!crafters.recipe[entity]) return false;
      const { amounts } = rules.recipes[crafters.recipe[entity]];
      for (let i = 0; i < amounts.length; i++)
        if (input(crafters, i)[entity] < INPUT_BATCHES * amounts[i]) return false;
      return true;
    },
    put(sim, entity, _, item) {
      const id = recipeFor(sim, entity, item);
      const index = id ? sim.rules.recipes[id].ingredients.indexOf(item) : -1;
      if (index < 0) return false;
      sim.crafters.recipe[entity] = id;
      input(sim.crafters, index)[entity]++;
      if (!sim.crafters.due[entity]) sim.updateSoon(entity);
      return true;
    },
    offer(sim, entity, _, mover) {
      if (!sim.crafters.output[entity]) return 0;
      const { product } = sim.rules.recipes[sim.crafters.recipe[entity]];
      return sim.movers.suits(mover, product) ? product : 0;
    },
    remove(sim, entity) {
      sim.crafters.output[entity]--;
      if (!sim.crafters.due[entity]) sim.updateSoon(entity);
    },
    update(sim, entity) {
      const { crafters, state } = sim;
      if (!crafters.recipe[entity]) return;
      const recipe = sim.rules.recipes[crafters.recipe[entity]];
      const { due } = crafters;
      if (due[entity] && due[entity] <= state.ticks) finish(sim, entity, recipe);
      if (!due[entity] && canStart(sim, entity, recipe))
        due[entity] = state.ticks + craftingTicks(sim, entity, recipe);
      if (due[entity]) sim.updateAt(entity, due[entity]);
      else if (choosesRecipe && !crafters.in0[entity] && !crafters.output[entity]) {
        crafters.recipe[entity] = 0;
        sim.movers.wakeGivers(entity);
      }
    },
    contents({ crafters, rules }, entity, tally) {
      if (!crafters.recipe[entity]) return;
      const { ingredients, product } = rules.recipes[crafters.recipe[entity]];
      for (const [i, item] of ingredients.entries()) tally(item, input(crafters, i)[entity]);
      tally(product, crafters.output[entity]);
    },
    status({ crafters, rules }, entity) {
      if (crafters.due[entity]) return 'working';
      const output = crafters.output[entity];
      return output && output >= OUTPUT_BATCHES * rules.recipes[crafters.recipe[entity]].count
        ? 'blocked'
        : 'starved';
    },
    progress(sim, entity, time) {
      const due = sim.crafters.due[entity];
      return (
        due &&
        shareDone(due, craftingTicks(sim, entity, sim.rules.recipes[sim.crafters.recipe[entity]]), time)
      );
    },
  });
}

export const furnace = /* @__PURE__ */ crafter(true);
export const assembler = /* @__PURE__ */ crafter(false);

export const lab = /* @__PURE__ */ kind({
  component: Lab,
  wants(sim, entity, _, item) {
    const index = sim.typeOf(entity).studies.indexOf(item);
    return index >= 0 && input(sim.labs, index)[entity] < INPUT_BATCHES;
  },
  put(sim, entity, _, item) {
    const index = sim.typeOf(entity).studies.indexOf(item);
    if (index < 0) return false;
    input(sim.labs, index)[entity]++;
    if (!sim.labs.due[entity]) sim.updateSoon(entity);
    return true;
  },
  update(sim, entity) {
    const { labs, state } = sim;
    const { due, turn } = labs;
    const { studies, ticks } = sim.typeOf(entity);
    if (due[entity] && due[entity] <= state.ticks) {
      input(labs, turn[entity])[entity]--;
      state.consumed[studies[turn[entity]]]++;
      state.studied[studies[turn[entity]]]++;
      turn[entity] = (turn[entity] + 1) % studies.length;
      due[entity] = 0;
      sim.movers.wakeGivers(entity);
    }
    for (let i = 0; i < studies.length && !due[entity]; i++) {
      const index = (turn[entity] + i) % studies.length;
      if (!input(labs, index)[entity]) continue;
      turn[entity] = index;
      due[entity] = state.ticks + ticks;
    }
    if (due[entity]) sim.updateAt(entity, due[entity]);
  },
  contents(sim, entity, tally) {
    for (const [i, item] of sim.typeOf(entity).studies.entries()) tally(item, input(sim.labs, i)[entity]);
  },
  status: (sim, entity) => (sim.labs.due[entity] ? 'working' : 'starved'),
  progress: (sim, entity, time) => shareDone(sim.labs.due[entity], sim.typeOf(entity).ticks, time),
});
