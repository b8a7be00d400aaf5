import type { Entity } from '@tickwork/ecs-core';
import type { RecipeRule } from '../catalogue/rules.ts';
import { handOut } from '../movers/taking.ts';
import { FLOATS, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { gaveAt, itemOf, noteGiving, notePlacing } from './ends.ts';
import { DUE, INPUTS, OUTPUT, RECIPE, TURN } from './fields.ts';
import { forms } from './forms.ts';
import { kind, shareDone } from './kind.ts';

// Ingredients stay in a machine's input until its work is done, so removing it hands them back.
// An arm that has fetched an ingredient may always deliver it, so none is stuck holding what isn't needed.

/** Arms stop fetching an ingredient once there is enough for this many batches. */
const INPUT_BATCHES = 3;
/** A machine starts no work while this many batches wait in its output. */
const OUTPUT_BATCHES = 5;

const dueOf = (sim: Sim, entity: Entity): number => sim.floats[entity * FLOATS + DUE];
const outputOf = (sim: Sim, entity: Entity): number => sim.shorts[entity * SHORTS + OUTPUT];
const inputOf = (sim: Sim, entity: Entity, index: number): number =>
  sim.shorts[entity * SHORTS + INPUTS + index];

/** The recipe of a furnace or an assembler, or 0. */
export const recipeOf = (sim: Sim, entity: Entity): number => sim.shorts[entity * SHORTS + RECIPE];

function setDue(sim: Sim, entity: Entity, tick: number): void {
  sim.floats[entity * FLOATS + DUE] = tick;
}

function isDone(sim: Sim, entity: Entity): boolean {
  const due = dueOf(sim, entity);
  return due !== 0 && due <= sim.state.ticks;
}

/** How long a miner or a lab takes for an item. */
function itemTicks(sim: Sim, entity: Entity): number {
  const { name, ticks } = sim.typeOf(entity);
  if (!sim.speedPercentOf) return ticks;
  const percent = sim.speedPercentOf(name, sim.world);
  if (!(percent >= 1))
    throw new Error(`speedPercentOf gave ${percent} for the ${name}. Give a number from 1.`);
  return Math.max(1, Math.round((ticks * 100) / percent));
}

function addInput(sim: Sim, entity: Entity, index: number): boolean {
  if (index < 0) return false;
  sim.shorts[entity * SHORTS + INPUTS + index]++;
  if (dueOf(sim, entity) === 0) sim.updateSoon(entity);
  return true;
}

function removeOutput(sim: Sim, entity: Entity): boolean {
  if (dueOf(sim, entity) === 0) sim.updateSoon(entity);
  return --sim.shorts[entity * SHORTS + OUTPUT] > 0;
}

/** Drops a machine's items, and the work in hand. */
export function emptyMachine(sim: Sim, entity: Entity): void {
  sim.shorts.fill(0, entity * SHORTS + INPUTS, entity * SHORTS + INPUTS + 4);
  sim.shorts[entity * SHORTS + OUTPUT] = 0;
  setDue(sim, entity, 0);
}

export const miner = /* @__PURE__ */ kind({
  form: forms.miner,
  start: notePlacing,
  offer(sim, entity, _, mover) {
    const item = itemOf(sim, entity);
    return outputOf(sim, entity) && sim.movers.suits(mover, item) ? item : 0;
  },
  remove: removeOutput,
  update(sim, entity) {
    if (isDone(sim, entity)) {
      setDue(sim, entity, 0);
      sim.shorts[entity * SHORTS + OUTPUT]++;
      sim.state.produced[itemOf(sim, entity)]++;
      sim.movers.wakeTakers(entity);
    }
    if (dueOf(sim, entity) === 0 && outputOf(sim, entity) < OUTPUT_BATCHES)
      setDue(sim, entity, sim.state.ticks + itemTicks(sim, entity));
    if (dueOf(sim, entity) !== 0) sim.updateAt(entity, dueOf(sim, entity));
  },
  gaveAt,
  noteGiving,
  contents: (sim, entity, tally) => tally(itemOf(sim, entity), outputOf(sim, entity)),
  status: (sim, entity) => (outputOf(sim, entity) < OUTPUT_BATCHES ? 'working' : 'blocked'),
  progress: (sim, entity, time) => shareDone(dueOf(sim, entity), itemTicks(sim, entity), time),
});

const craftingTicks = (sim: Sim, entity: Entity, recipe: RecipeRule): number =>
  Math.ceil((recipe.ticks * 100) / sim.typeOf(entity).speedPercent);

function canStart(sim: Sim, entity: Entity, { amounts, count }: RecipeRule): boolean {
  for (let i = 0; i < amounts.length; i++) if (inputOf(sim, entity, i) < amounts[i]) return false;
  return outputOf(sim, entity) < OUTPUT_BATCHES * count;
}

function finish(sim: Sim, entity: Entity, { ingredients, amounts, product, count }: RecipeRule): void {
  const { shorts, state } = sim;
  for (let i = 0; i < amounts.length; i++) {
    shorts[entity * SHORTS + INPUTS + i] -= amounts[i];
    state.consumed[ingredients[i]] += amounts[i];
  }
  shorts[entity * SHORTS + OUTPUT] += count;
  setDue(sim, entity, 0);
  state.produced[product] += count;
  sim.movers.wakeGivers(entity);
}

function indexIn(items: readonly number[], item: number): number {
  for (let i = 0; i < items.length; i++) if (items[i] === item) return i;
  return -1;
}

const choosesRecipe = (sim: Sim, entity: Entity): boolean => sim.typeOf(entity).kind === 'furnace';

const recipeFor = (sim: Sim, entity: Entity, item: number): number =>
  recipeOf(sim, entity) || (choosesRecipe(sim, entity) ? sim.rules.smelting[item] : 0);

/** Furnaces and assemblers. */
export const crafter = /* @__PURE__ */ kind({
  form: forms.crafter,
  wants(sim, entity, _, item) {
    const id = recipeFor(sim, entity, item);
    if (!id) return false;
    const { ingredients, amounts } = sim.rules.recipes[id];
    const index = indexIn(ingredients, item);
    return index >= 0 && inputOf(sim, entity, index) < INPUT_BATCHES * amounts[index];
  },
  wishes(sim, entity) {
    if (!recipeOf(sim, entity)) return choosesRecipe(sim, entity) ? sim.rules.ores : 0;
    const { ingredients, amounts } = sim.rules.recipes[recipeOf(sim, entity)];
    let wishes = 0;
    for (let i = 0; i < amounts.length; i++)
      if (inputOf(sim, entity, i) < INPUT_BATCHES * amounts[i]) wishes |= 1 << ingredients[i];
    return wishes;
  },
  put(sim, entity, _, item) {
    const id = recipeFor(sim, entity, item);
    if (!id) return false;
    sim.shorts[entity * SHORTS + RECIPE] = id;
    return addInput(sim, entity, indexIn(sim.rules.recipes[id].ingredients, item));
  },
  offer(sim, entity, _, mover) {
    if (!outputOf(sim, entity)) return 0;
    const { product } = sim.rules.recipes[recipeOf(sim, entity)];
    return sim.movers.suits(mover, product) ? product : 0;
  },
  remove: removeOutput,
  update(sim, entity) {
    const id = recipeOf(sim, entity);
    if (id === 0) return;
    const recipe = sim.rules.recipes[id];
    const finishes = isDone(sim, entity);
    if (finishes) finish(sim, entity, recipe);
    let due = dueOf(sim, entity);
    if (due === 0 && canStart(sim, entity, recipe)) {
      due = sim.state.ticks + craftingTicks(sim, entity, recipe);
      setDue(sim, entity, due);
    }
    if (due !== 0) {
      sim.updateAt(entity, due);
      if (finishes) handOut(sim, entity);
    } else if (finishes) sim.movers.wakeTakers(entity);
    else if (!inputOf(sim, entity, 0) && !outputOf(sim, entity) && choosesRecipe(sim, entity)) {
      sim.shorts[entity * SHORTS + RECIPE] = 0;
      sim.movers.wakeGivers(entity);
    }
  },
  contents(sim, entity, tally) {
    if (!recipeOf(sim, entity)) return;
    const { ingredients, product } = sim.rules.recipes[recipeOf(sim, entity)];
    for (const [i, item] of ingredients.entries()) tally(item, inputOf(sim, entity, i));
    tally(product, outputOf(sim, entity));
  },
  status(sim, entity) {
    if (dueOf(sim, entity)) return 'working';
    const output = outputOf(sim, entity);
    return output && output >= OUTPUT_BATCHES * sim.rules.recipes[recipeOf(sim, entity)].count
      ? 'blocked'
      : 'starved';
  },
  progress(sim, entity, time) {
    const due = dueOf(sim, entity);
    return due && shareDone(due, craftingTicks(sim, entity, sim.rules.recipes[recipeOf(sim, entity)]), time);
  },
});

export const lab = /* @__PURE__ */ kind({
  form: forms.lab,
  wants(sim, entity, _, item) {
    const index = indexIn(sim.typeOf(entity).studies, item);
    return index >= 0 && inputOf(sim, entity, index) < INPUT_BATCHES;
  },
  wishes(sim, entity) {
    const { studies } = sim.typeOf(entity);
    let wishes = 0;
    for (let i = 0; i < studies.length; i++)
      if (inputOf(sim, entity, i) < INPUT_BATCHES) wishes |= 1 << studies[i];
    return wishes;
  },
  put: (sim, entity, _, item) => addInput(sim, entity, indexIn(sim.typeOf(entity).studies, item)),
  update(sim, entity) {
    const { shorts, state } = sim;
    const { studies } = sim.typeOf(entity);
    const at = entity * SHORTS;
    if (isDone(sim, entity)) {
      const turn = shorts[at + TURN];
      shorts[at + INPUTS + turn]--;
      state.consumed[studies[turn]]++;
      state.studied[studies[turn]]++;
      shorts[at + TURN] = (turn + 1) % studies.length;
      setDue(sim, entity, 0);
      sim.movers.wakeGivers(entity);
    }
    for (let i = 0; i < studies.length && dueOf(sim, entity) === 0; i++) {
      const index = (shorts[at + TURN] + i) % studies.length;
      if (!inputOf(sim, entity, index)) continue;
      shorts[at + TURN] = index;
      setDue(sim, entity, state.ticks + itemTicks(sim, entity));
    }
    if (dueOf(sim, entity) !== 0) sim.updateAt(entity, dueOf(sim, entity));
  },
  contents(sim, entity, tally) {
    for (const [i, item] of sim.typeOf(entity).studies.entries()) tally(item, inputOf(sim, entity, i));
  },
  status: (sim, entity) => (dueOf(sim, entity) ? 'working' : 'starved'),
  progress: (sim, entity, time) => shareDone(dueOf(sim, entity), itemTicks(sim, entity), time),
});
