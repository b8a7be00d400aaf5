import { audio, system, type World } from '@tickwork/engine';
import { factoryOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { goals } from '../data/goals.ts';
import { HUB } from '../data/structures.ts';
import { addItems } from './economy.ts';
import { Progress, Samples, Tools, tell } from './state.ts';

export const SAMPLE_SECONDS = 10;
const MAX_SAMPLES = 61;

/** How many structures stand on the planet, the Hub aside. */
export const builtCount = (world: World): number => factoryOf(world).count - HUB.width * HUB.height;

/** How far the current goal is, and how far it has to go. */
export function goalProgress(world: World): [done: number, wanted: number] {
  const { goal, delivered, researched } = world.resource(Progress);
  const { demand } = goals[goal];
  if (demand.kind === 'research') return [Number(researched.includes(demand.technology)), 1];
  if (demand.kind === 'module') return [delivered, 1];
  return [
    demand.kind === 'deliver' ? delivered : factoryOf(world).statistics()[demand.item].produced,
    demand.count,
  ];
}

/** The Hub serves the goal first, and the stock with the rest. */
function emptyHub(world: World): void {
  const factory = factoryOf(world);
  const progress = world.resource(Progress);
  const demand = progress.sandbox ? undefined : goals[progress.goal]?.demand;
  for (const tile of factory.structuresIn(HUB)) {
    for (const [item, count] of Object.entries(factory.contents(tile))) {
      const quota = demand?.kind === 'deliver' && demand.item === item ? demand.count : 0;
      const wanted = Math.max(Math.min(count, quota - progress.delivered), 0);
      factory.extract(tile, item);
      progress.delivered += wanted;
      addItems(progress.stock, { [item]: count - wanted });
      if (wanted > 0) audio(world).play('deliver', { pitch: 1 + progress.delivered / quota });
    }
  }
}

function advanceGoal(world: World): void {
  const progress = world.resource(Progress);
  const goal = goals[progress.goal];
  if (!goal || progress.sandbox) return;
  const { demand } = goal;
  if (demand.kind === 'module') {
    const factory = factoryOf(world);
    const runs = (entity: number): boolean => {
      const { module } = factory.placement(entity);
      return module !== undefined && module.depth >= demand.depth && factory.itemsPassed(entity) > 0;
    };
    progress.delivered = Number(factory.structuresIn().some(runs));
  }
  const [done, wanted] = goalProgress(world);
  if (done < wanted) return;
  addItems(progress.stock, { iron_plate: goal.reward });
  Object.assign(progress, { goal: progress.goal + 1, delivered: 0 });
  audio(world).play('goal');
  tell(world, `Done: ${goal.title}. You get ${goal.reward} iron plates.`);
  const tools = world.resource(Tools);
  tools.changes++;
  if (progress.goal === goals.length) tools.dialog = 'won';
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
