import { audio, system, type World } from '@tickwork/engine';
import { factoryOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { type Demand, goalAt, goals, rocketStages } from '../data/goals.ts';
import { HUB } from '../data/structures.ts';
import { addItems } from './economy.ts';
import { rateOf, readGauge } from './gauge.ts';
import { Gauge, GoalDone, Launched, Progress, Samples, Tools } from './state.ts';
import { stockLimit } from './upgrading.ts';

export const SAMPLE_SECONDS = 10;
const MAX_SAMPLES = 61;
/** While a rate is too low, the time that it was held runs back this many times as fast. */
const DRAIN = 2;

/** How many structures stand on the planet, the Hub aside. */
export const builtCount = (world: World): number => factoryOf(world).count - HUB.width * HUB.height;

/** How many structures stand on the planet, with each Module replaced by all that it holds. */
export function representedCount(world: World): number {
  const factory = factoryOf(world);
  let count = builtCount(world);
  for (const entity of factory.structuresIn()) {
    const { module } = factory.placement(entity);
    if (module) count += Object.values(module.totals).reduce((sum, each) => sum + each, -1);
  }
  return count;
}

/** How many of the rocket's stages stand on the Hub, and how many rockets have left. */
export function rocketOf(world: World): { stages: number; launches: number } {
  const { goal, sandbox } = world.resource(Progress);
  const launches = Math.max(0, goal - goals.length + 1);
  const built = goals.slice(0, goal).filter(({ stage }) => stage).length;
  // Only the payload is ever missing from the rockets that follow the first.
  return { stages: sandbox || launches > 0 ? rocketStages.length - 1 : built, launches };
}

/** A count, or in a goal with a time to hold, a rate a minute. A goal for a Module has the item `module` or `folding`. */
export interface Meter {
  readonly item: string;
  readonly now: number;
  readonly wanted: number;
  /** Whether much of what arrives doesn't count, because it isn't newly made. */
  readonly isFromStore?: boolean;
}

function metersOf(world: World, demand: Demand): Meter[] {
  const { delivered } = world.resource(Progress);
  if (demand.kind === 'research') return [];
  if (demand.kind === 'module')
    return [{ item: demand.isFolded ? 'folding' : 'module', now: delivered, wanted: 1 }];
  if (demand.kind === 'rate')
    return Object.entries(demand.perMinute).map(([item, wanted]) => ({
      item,
      wanted,
      ...rateOf(world, item),
    }));
  const { kind, item, count } = demand;
  const now = kind === 'deliver' ? delivered : factoryOf(world).statistics()[item].produced;
  return [{ item, now, wanted: count }];
}

/** How far the current goal is. Only a goal for rates has `holdSeconds`. */
export function goalProgress(world: World): { meters: Meter[]; heldSeconds: number; holdSeconds: number } {
  const { goal, heldSeconds } = world.resource(Progress);
  const { demand } = goalAt(goal);
  return {
    meters: metersOf(world, demand),
    heldSeconds: Math.floor(heldSeconds),
    holdSeconds: demand.kind === 'rate' ? demand.holdSeconds : 0,
  };
}

/** The Hub serves a goal for a count first, and fills the stock with the rest. A goal for rates only measures. */
function emptyHub(world: World): void {
  const factory = factoryOf(world);
  const progress = world.resource(Progress);
  const demand = progress.sandbox ? undefined : goalAt(progress.goal).demand;
  for (const tile of factory.structuresIn(HUB)) {
    for (const [item, count] of Object.entries(factory.contents(tile))) {
      const quota = demand?.kind === 'deliver' && demand.item === item ? demand.count : 0;
      const wanted = Math.max(Math.min(count, quota - progress.delivered), 0);
      const room = Math.max(stockLimit(world) - (progress.stock[item] ?? 0), 0);
      factory.extract(tile, item);
      progress.delivered += wanted;
      addItems(progress.stock, { [item]: Math.min(count - wanted, room) });
      addItems(world.resource(Gauge).arrived, { [item]: count });
      if (wanted > 0) audio(world).play('deliver', { pitch: 1 + progress.delivered / quota });
    }
  }
}

/** Brings the progress of a goal up to date, and says whether it is done. */
function pursue(world: World, demand: Demand): boolean {
  const progress = world.resource(Progress);
  const factory = factoryOf(world);
  const isMet = (): boolean => metersOf(world, demand).every(({ now, wanted }) => now >= wanted);
  if (demand.kind === 'research') return progress.researched.includes(demand.technology);
  if (demand.kind === 'rate') {
    const seconds = readGauge(world, Object.keys(demand.perMinute));
    progress.heldSeconds = Math.max(0, progress.heldSeconds + (isMet() ? seconds : -DRAIN * seconds));
    return progress.heldSeconds >= demand.holdSeconds;
  }
  if (demand.kind === 'module') {
    const runs = (entity: number): boolean => {
      if (factory.itemsPassed(entity) === 0) return false;
      const { module } = factory.placement(entity);
      return !!module && module.depth >= demand.depth && !(demand.isFolded && !module.unfolded);
    };
    progress.delivered = Number(factory.structuresIn().some(runs));
  }
  return isMet();
}

function advanceGoal(world: World): void {
  const progress = world.resource(Progress);
  const goal = goalAt(progress.goal);
  if (progress.sandbox || !pursue(world, goal.demand)) return;
  world.emit(GoalDone, progress.goal);
  addItems(progress.stock, goal.reward);
  Object.assign(progress, { goal: progress.goal + 1, delivered: 0, heldSeconds: 0 });
  world.setResource(Gauge, Gauge.initial());
  if (progress.goal >= goals.length) world.emit(Launched, rocketOf(world).launches);
  world.resource(Tools).changes++;
}

function sample(world: World): void {
  const factory = factoryOf(world);
  const samples = world.resource(Samples);
  if (samples.totals.length > 0 && factory.ticks < samples.atTick + SAMPLE_SECONDS * TICKS_PER_SECOND) return;
  samples.atTick =
    samples.totals.length > 0 ? samples.atTick + SAMPLE_SECONDS * TICKS_PER_SECOND : factory.ticks;
  if (samples.totals.push(factory.statistics()) > MAX_SAMPLES) samples.totals.shift();
}

export const runCampaign = system(
  'run campaign',
  (world) => {
    emptyHub(world);
    advanceGoal(world);
    sample(world);
  },
  { stage: 'postUpdate', when: (world) => world.ticks % 15 === 0 },
);
