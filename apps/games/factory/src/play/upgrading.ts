// Spending science, and what upgrades do.
import type { World } from '@tickwork/engine';
import type { Items } from '@tickwork/sim';
import { goals } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { kindOf } from '../data/structures.ts';
import { upgrades } from '../data/upgrades.ts';
import { addItems, type ResearchStatus, researchStatus, statusOf } from './economy.ts';
import { Progress, Tools, Unlocked } from './state.ts';

export const levelOf = (world: World, id: string): number => world.resource(Progress).upgrades[id] ?? 0;

/** An upgrade's figure as it stands. */
export const upgraded = (world: World, id: string): number => upgrades[id].valueAt(levelOf(world, id));

/** How many of each item deliveries can bring the stock up to. Refunds and rewards can go beyond it. */
export const stockLimit = (world: World): number =>
  world.resource(Progress).sandbox ? Infinity : upgraded(world, 'storage');

export const speedPercentOf = (type: string, world: World): number =>
  upgraded(world, kindOf(type) === 'lab' ? 'study' : 'mining');

/** The science for an upgrade's next level. */
export function upgradeCost(world: World, id: string): Items {
  const factor = 1.5 ** levelOf(world, id);
  return Object.fromEntries(
    Object.entries(upgrades[id].cost).map(([item, count]) => [item, Math.round((count * factor) / 10) * 10]),
  );
}

/** Whether an upgrade's next level can be bought. It is never done. */
export function upgradeStatus(world: World, id: string): ResearchStatus {
  const { sandbox, goal } = world.resource(Progress);
  const { needs, isAfterLaunch } = upgrades[id];
  if (sandbox) return statusOf(world, [], upgradeCost(world, id));
  return isAfterLaunch && goal < goals.length ? 'locked' : statusOf(world, needs, upgradeCost(world, id));
}

function spend(world: World, science: Items): void {
  addItems(world.resource(Progress).spent, science);
  world.resource(Tools).changes++;
}

export function research(world: World, id: string): void {
  if (researchStatus(world, id) !== 'ready') return;
  spend(world, technologies[id].cost);
  world.resource(Progress).researched.push(id);
  world.emit(Unlocked, { id });
}

export function upgrade(world: World, id: string): void {
  if (upgradeStatus(world, id) !== 'ready') return;
  spend(world, upgradeCost(world, id));
  const level = levelOf(world, id) + 1;
  world.resource(Progress).upgrades[id] = level;
  world.emit(Unlocked, { id, level });
}
