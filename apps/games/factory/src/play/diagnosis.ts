import type { Factory, Items, Placement } from '@tickwork/sim';
import { catalogue, kindOf, title } from '../data/structures.ts';
import { lacksArm, missesPort } from './connections.ts';
import { inPlainWords } from './wording.ts';

const WHEN_BLOCKED: Record<string, string> = {
  miner: 'Nothing takes the ore from its arrow.',
  furnace: 'It is full. Take its products out with an arm.',
  assembler: 'It is full. Take its products out with an arm.',
  module: 'Nothing takes the items from its orange port.',
  arm: 'What is ahead has no room, or no use for the item.',
};

const WHEN_STARVED: Record<string, string> = {
  furnace: 'It needs ore, or three iron plates.',
  lab: 'It needs science, from an arm.',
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

/** A structure's status, if it has one worth showing, and what would get it going. */
export function diagnose(factory: Factory, entity: number): { status: string; advice?: string } {
  const placement = factory.placement(entity);
  const kind = kindOf(placement.type);
  if (missesPort(factory, placement))
    return { status: 'blocked', advice: 'A Module takes items only at its green ports.' };
  if (lacksArm(factory, placement))
    return {
      status: 'blocked',
      advice: "A belt can't load a machine or a chest. Build an arm on this tile.",
    };
  if (kind === 'underground' && !factory.otherEnd(entity))
    return {
      status: 'unpaired',
      advice: `It needs an ${placement.exit ? 'entrance' : 'exit'} that faces the same way.`,
    };
  if (kind === 'assembler' && !placement.recipe) return { status: 'idle', advice: 'It has no recipe yet.' };
  if (!(kind in WHEN_BLOCKED || kind in WHEN_STARVED)) return { status: '' };
  const status = factory.status(entity);
  const fault = placement.module?.fault;
  if (fault) return { status, advice: `Its blueprint has a fault. ${inPlainWords(fault.message)}` };
  if (status === 'starved')
    return { status, advice: WHEN_STARVED[kind] ?? lack(placement, factory.contents(entity)) };
  if (status === 'blocked') return { status, advice: WHEN_BLOCKED[kind] };
  const isFilling = kind === 'module' && factory.itemsPassed(entity) === 0;
  return { status, advice: isFilling ? 'Its first items are on their way through.' : undefined };
}
