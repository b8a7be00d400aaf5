import { createRandom } from '@tickwork/ecs-core';
import { modularise } from '../../src/index.ts';
import { catalogue } from './random-works.ts';
import { MINUTE, twins } from './twins.ts';

const ORES = ['iron_ore', 'copper_ore', 'coal'];

/** How much of an ore is in an item, by the catalogue alone. */
function oreIn(item, ore) {
  const recipe = catalogue.recipes[item];
  if (!recipe) return Number(item === ore);
  const parts = Object.entries(recipe.ingredients).map(([part, count]) => count * oreIn(part, ore));
  return parts.reduce((sum, count) => sum + count) / (recipe.count ?? 1);
}

const allParts = ({ structures }) =>
  structures.flatMap((part) => (part.module ? allParts(part.module) : part));

/** The ore that came in is the ore that went out or is handed back, but for what miners add and Holes take. */
function checkRecipes({ ports, whole }, module, complain) {
  const { factory } = whole;
  const counts = whole.counts();
  const left = factory.structuresIn().flatMap((entity) => Object.entries(factory.remove(entity).items));
  for (const ore of ORES) {
    let gain = left.reduce((sum, [item, count]) => sum + count * oreIn(item, ore), 0);
    for (const [i, { role, item }] of ports.entries())
      gain += (role === 'input' ? -1 : 1) * counts[i] * oreIn(item, ore);
    const miners = allParts(module).filter(({ type, item }) => type === 'miner' && item === ore).length;
    // Routes that share a miner may start together, and so be up to two items ahead of it.
    if (gain > miners * (factory.ticks / 384 + 2)) complain(`made ${gain} ${ore} of nothing`);
    if (gain < 0 && !module.totals.hole) complain(`lost ${-gain} ${ore}`);
  }
}

/** Runs both until they agree, for longer each time, so that only a lasting difference is reported. */
function compare({ whole, apart }, differs, complain, what) {
  let [ours, theirs, port] = [[], [], 0];
  for (let minutes = 4; minutes <= 128 && port >= 0; minutes *= 2) {
    [ours, theirs] = [whole.run(minutes), apart.run(minutes)];
    port = ours.findIndex((count, i) => differs(count, theirs[i], minutes));
  }
  if (port >= 0) complain(`${what}, port ${port}: the module passed ${ours}, and its parts ${theirs}`);
  return { ours, theirs };
}

const beyondOnePercent = (ours, theirs, minutes) =>
  Math.abs(ours - theirs) > 0.01 * theirs + (minutes < 64 ? 0 : 2);
const hasStopped = (ours, theirs) => ours === 0 && theirs > 0;

/**
 * Runs a blueprint's module beside its loose parts, and returns what it did wrong. `hindered` has both sets of counts
 * for each spell with ports shut. Undefined if the blueprint makes no module.
 */
export function trial({ blueprint, loose }, seed, spells) {
  const result = modularise({ blueprint, durationTicks: MINUTE }, catalogue);
  if (!result.ok) return undefined;
  const random = createRandom(seed);
  const pair = twins(result, loose, catalogue);
  const rigs = [pair.whole, pair.apart];
  const complaints = [];
  const complain = (text) => complaints.push(`seed ${seed}: ${text}`);
  const allow = (amounts) => rigs.map((rig) => amounts.map((most, port) => rig.allow(port, most)));
  const hindered = [];
  for (const rig of rigs) rig.run(4);
  compare(pair, beyondOnePercent, complain, 'with free ports');
  for (let spell = 0; spell < spells; spell++) {
    for (let flicker = 0; flicker < 10; flicker++) {
      allow(pair.ports.map(() => random.pick([0, 1, 7, Infinity])));
      const ticks = random.int(1, 4000);
      for (const { factory } of rigs) factory.advance(ticks);
    }
    const open = pair.ports.map(() => random.pick([0, Infinity, Infinity]));
    allow(open);
    for (const rig of rigs) rig.run(6);
    if (pair.apart.strays(pair.ports)) continue;
    hindered.push(
      compare(pair, hasStopped, complain, `with ports ${open.map((most) => (most ? 'open' : 'shut'))}`),
    );
  }
  allow(pair.ports.map(() => Infinity));
  // Parts can jam or find another rhythm once they are disturbed, so the module is held to fresh ones.
  const { apart } = twins(result, loose, catalogue);
  for (const rig of [pair.whole, apart]) rig.run(4);
  compare({ ...pair, apart }, beyondOnePercent, complain, 'with ports freed again');
  const minutes = pair.whole.factory.ticks / MINUTE;
  checkRecipes(pair, result.module, complain);
  return { module: result.module, complaints, hindered, minutes };
}
