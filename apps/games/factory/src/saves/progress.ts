// The player's progress as a save holds it, at every version.
import type { Factory } from '@tickwork/sim';
import { demos } from '../data/demos.ts';
import { goals } from '../data/goals.ts';
import { catalogue } from '../data/structures.ts';
import { upgrades } from '../data/upgrades.ts';
import { addItems } from '../play/economy.ts';
import type { ProgressState } from '../play/state.ts';

/** Far beyond play, and low enough for rates and prices to stay finite. */
const MAX_LEVEL = 1000;

/** The goals of version 1 that follow the tutorial, which is the same. Each is an item to deliver, or a Module of Modules. */
const FIRST_GOALS = ['steel', 'motor', 'frame', 'processor', 'nesting', 'robot', 'satellite'];
const TUTORIAL_GOALS = 9;

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

function areCounts(counts: unknown, isValid: (name: string, count: number) => boolean): boolean {
  if (typeof counts !== 'object' || counts === null) return false;
  return Object.entries(counts).every(([name, count]) => isCount(count) && isValid(name, count));
}

const areItems = (items: unknown): boolean => areCounts(items, (item) => catalogue.items.includes(item));

/** The goal of today that asks for the same thing. What was delivered towards a count that is now a rate goes into the stock. */
function fromVersion1(old: ProgressState): ProgressState {
  const added = { demo: '', upgrades: {}, heldSeconds: 0, bargains: {}, lineages: {}, moduleNames: {} };
  const progress = { ...old, ...added };
  if (old.goal < TUTORIAL_GOALS) return progress;
  const subject = FIRST_GOALS[old.goal - TUTORIAL_GOALS];
  if (!subject) return { ...progress, goal: goals.length, delivered: 0 };
  const goal = goals.findIndex(({ demand }) =>
    subject === 'nesting'
      ? demand.kind === 'module' && demand.depth === 2
      : demand.kind === 'rate' && subject in demand.perMinute,
  );
  const stock = addItems({ ...old.stock }, subject === 'nesting' ? {} : { [subject]: old.delivered });
  return { ...progress, goal, stock, delivered: 0 };
}

/** A save's progress in today's form, or undefined if it is damaged. */
export function readProgress(saved: ProgressState | undefined, version: number): ProgressState | undefined {
  if (!saved) return undefined;
  const { id, seed, sandbox, stock, spent, researched, goal, delivered, heldSeconds } = saved;
  const isWhole =
    [id, seed, goal, delivered].every(isCount) &&
    typeof sandbox === 'boolean' &&
    Array.isArray(researched) &&
    [stock, spent].every(areItems);
  if (!isWhole) return undefined;
  if (version <= 1) return goal <= TUTORIAL_GOALS + FIRST_GOALS.length ? fromVersion1(saved) : undefined;
  const isRestWhole =
    goal <= MAX_LEVEL &&
    Number.isFinite(heldSeconds) &&
    heldSeconds >= 0 &&
    areCounts(saved.upgrades, (name, level) => Object.hasOwn(upgrades, name) && level <= MAX_LEVEL) &&
    areCounts(saved.bargains, () => true);
  const [lineages, moduleNames] = [{ ...saved.lineages }, { ...saved.moduleNames }];
  const areTexts = [lineages, moduleNames].flatMap(Object.values).every((it) => typeof it === 'string');
  const demo = Object.hasOwn(demos, saved.demo) ? saved.demo : '';
  return isRestWhole && areTexts ? { ...saved, demo, lineages, moduleNames } : undefined;
}

/** How many copies stand of each Module that holds Modules, which version 1 sold for less. */
export function bargainsOn(factory: Factory): ProgressState['bargains'] {
  const bargains: ProgressState['bargains'] = {};
  for (const entity of factory.structuresIn()) {
    const { module } = factory.placement(entity);
    if (module && module.depth > 1) addItems(bargains, { [module.id]: 1 });
  }
  return bargains;
}
