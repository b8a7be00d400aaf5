// What it takes to make items at a rate.
import type { World } from '@tickwork/engine';
import { type Items, type ModuleDefinition, TICKS_PER_SECOND } from '@tickwork/sim';
import { goalAt } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue } from '../data/structures.ts';
import { addItems, lockOf } from './economy.ts';
import { Progress } from './state.ts';
import { upgraded } from './upgrading.ts';

const MINUTE = 60 * TICKS_PER_SECOND;
/** What a goal that asks for no rate is planned at: about what one assembler makes. */
const MODEST_RATE = 30;
export const MAX_RATE = 1_000_000;

/** What the player has to build with. */
export interface Equipment {
  /** The slowest first. */
  readonly belts: readonly string[];
  readonly hasDrills: boolean;
  readonly miningPercent: number;
}

/** So many of a type of structure. */
export interface Quantity {
  readonly type: string;
  readonly count: number;
}

/** The machines that make one item for one purpose, and the stages that feed them. */
export interface Stage {
  readonly item: string;
  readonly perMinute: number;
  readonly machines: Quantity;
  /** The arms that load and unload all those machines. */
  readonly arms: number;
  /** The belts, side by side, that carry the item away. */
  readonly belts: Quantity;
  readonly inputs: readonly Stage[];
}

export interface Totals {
  readonly structures: Items;
  /** A minute. */
  readonly ores: Items;
}

/** Rounds up, but not for the last bits of a sum. */
const enough = (amount: number): number => Math.ceil(amount - 1e-9);

/** How many items a minute a belt or an arm moves, or a miner digs. */
function rateOf(type: string, miningPercent = 100): number {
  const structure = catalogue.structures[type];
  if (structure.kind === 'miner')
    return MINUTE / Math.max(1, Math.round((structure.ticksPerItem * 100) / miningPercent));
  if (structure.kind === 'arm') return MINUTE / (2 * structure.swingTicks);
  return structure.kind === 'belt' ? MINUTE / structure.ticksPerSlot : 0;
}

function beltsFor(perMinute: number, { belts }: Equipment): Quantity {
  const type = belts.find((belt) => rateOf(belt) >= perMinute - 1e-9) ?? belts[belts.length - 1];
  return { type, count: enough(perMinute / rateOf(type)) };
}

/** Drills, once they are researched and one would be at least half used. */
function minersFor(perMinute: number, { hasDrills, miningPercent }: Equipment): Quantity {
  const type = hasDrills && perMinute >= rateOf('drill', miningPercent) / 2 ? 'drill' : 'miner';
  return { type, count: enough(perMinute / rateOf(type, miningPercent)) };
}

export function stageFor(item: string, perMinute: number, equipment: Equipment): Stage {
  const belts = beltsFor(perMinute, equipment);
  const recipe = catalogue.recipes[item];
  if (!recipe)
    return { item, perMinute, machines: minersFor(perMinute, equipment), arms: 0, belts, inputs: [] };
  const batches = perMinute / (recipe.count ?? 1);
  const count = enough((batches * recipe.ticks) / MINUTE);
  const inputs = Object.entries(recipe.ingredients).map(([part, each]) =>
    stageFor(part, batches * each, equipment),
  );
  const flows = [perMinute, ...inputs.map((input) => input.perMinute)];
  const armsEach = flows.reduce((sum, flow) => sum + enough(flow / count / rateOf('arm')), 0);
  return { item, perMinute, machines: { type: recipe.madeIn, count }, arms: count * armsEach, belts, inputs };
}

export function totalsOf(stages: readonly Stage[]): Totals {
  const totals = { structures: {} as Items, ores: {} as Items };
  const add = ({ item, perMinute, machines, arms, inputs }: Stage): void => {
    inputs.forEach(add);
    addItems(totals.structures, { [machines.type]: machines.count });
    if (inputs.length === 0) addItems(totals.ores, { [item]: perMinute });
    else addItems(totals.structures, { arm: arms });
  };
  stages.forEach(add);
  return totals;
}

/** What a Module's ports pass in a minute, by item. */
export function ratesOf(ports: ModuleDefinition['inputs']): Items {
  const rates: Items = {};
  for (const { item, perMinute } of ports) if (perMinute > 0) addItems(rates, { [item]: perMinute });
  return rates;
}

/** How many copies of a Module make an item at a rate, and what they then take in a minute. */
export function copiesFor(
  module: ModuleDefinition,
  item: string,
  perMinute: number,
): { count: number; takes: Items } | undefined {
  const takes = ratesOf(module.inputs);
  const each = (ratesOf(module.outputs)[item] ?? 0) - (takes[item] ?? 0);
  if (each <= 1e-9 || module.fault) return undefined;
  // A Module's rate may be a mean, within 0.2%.
  return { count: Math.ceil((perMinute / each) * 0.998), takes: addItems({}, takes, perMinute / each) };
}

export function equipmentOf(world: World): Equipment {
  return {
    belts: ['belt', 'fast_belt', 'express_belt'].filter((type) => !lockOf(world, type)),
    hasDrills: !lockOf(world, 'drill'),
    miningPercent: upgraded(world, 'mining'),
  };
}

/** What the planner opens on: the rates that the current goal needs. */
export function goalRates(world: World): Items {
  const { demand } = goalAt(world.resource(Progress).goal);
  if (demand.kind === 'rate') return demand.perMinute;
  const science = demand.kind === 'research' ? Object.keys(technologies[demand.technology].cost) : undefined;
  const items = science ?? ['item' in demand ? demand.item : 'iron_plate'];
  return Object.fromEntries(items.map((item) => [item, MODEST_RATE]));
}
