import type { Factory, Items, Placement } from '@tickwork/sim';
import { catalogue, kindOf, title } from '../data/structures.ts';
import { type Condition, conditionOf, faultOf } from './condition.ts';
import { outletsOf, placementAt } from './connections.ts';

const WHEN_FULL: Record<string, string> = {
  miner: 'It goes on once its ore is taken.',
  furnace: 'It goes on once its products are taken.',
  assembler: 'It goes on once its products are taken.',
  module: 'It goes on once the items at its orange port are taken.',
  arm: 'What is ahead has no room, or no use for the item.',
};

const WHEN_WAITING: Record<string, string> = {
  furnace: 'It needs ore, or three iron plates.',
  lab: 'It needs science.',
  arm: 'There is nothing behind it to take.',
};

function lack({ recipe, module }: Placement, contents: Items): string | undefined {
  const wanted: Items = recipe
    ? catalogue.recipes[recipe].ingredients
    : Object.fromEntries(module?.inputs.map(({ item }) => [item, 1]) ?? []);
  const missing = Object.keys(wanted).filter((item) => (contents[item] ?? 0) < wanted[item]);
  if (missing.length > 0) return `It needs: ${missing.map(title).join(', ').toLowerCase()}.`;
  return module && 'It needs more at its green ports.';
}

/** A structure's condition, if it has one worth showing, and what would get it going. */
export function diagnose(factory: Factory, entity: number): { status: Condition | ''; advice?: string } {
  const placement = factory.placement(entity);
  const kind = kindOf(placement.type);
  const status = conditionOf(factory, entity);
  if (status === 'faulty') return { status, advice: faultOf(factory, entity) };
  if (!(kind in WHEN_FULL || kind in WHEN_WAITING)) return { status: '' };
  if (status === 'waiting')
    return { status, advice: WHEN_WAITING[kind] ?? lack(placement, factory.contents(entity)) };
  if (status === 'full' && kind === 'miner' && !placementAt(factory, outletsOf(placement)[0]))
    return { status, advice: 'Its arrow points at nothing. Turn it, or build a furnace or a belt there.' };
  if (status === 'full') return { status, advice: WHEN_FULL[kind] };
  const isFilling = kind === 'module' && factory.itemsPassed(entity) === 0;
  return { status, advice: isFilling ? 'Its first items are on their way through.' : undefined };
}
