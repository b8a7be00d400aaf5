import {
  type Factory,
  type Items,
  type ModuleDefinition,
  type Placement,
  TICKS_PER_SECOND,
} from '@tickwork/sim';
import { catalogue, kindOf, title } from '../data/structures.ts';
import { lacksArm, missesPort } from './connections.ts';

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
  return module && 'One of its green ports is empty.';
}

/** A Module gives nothing at the start of each cycle, which would look like a fault if it lasts. */
function warmUp({ outputs, durationTicks }: ModuleDefinition, progress: number): string | undefined {
  const ticks = Math.min(...outputs.map(({ delayTicks }) => delayTicks)) - progress * durationTicks;
  return ticks > 0 ? `Its next items come in ${Math.ceil(ticks / TICKS_PER_SECOND)} s.` : undefined;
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
      advice: "A belt can't load a machine or the Hub. Build an arm on this tile.",
    };
  if (kind === 'underground' && !factory.otherEnd(entity))
    return {
      status: 'unpaired',
      advice: `It needs an ${placement.exit ? 'entrance' : 'exit'} that faces the same way.`,
    };
  if (kind === 'assembler' && !placement.recipe) return { status: 'idle', advice: 'It has no recipe yet.' };
  if (!(kind in WHEN_BLOCKED || kind in WHEN_STARVED)) return { status: '' };
  const status = factory.status(entity);
  if (status === 'starved')
    return { status, advice: WHEN_STARVED[kind] ?? lack(placement, factory.contents(entity)) };
  if (status === 'blocked') return { status, advice: WHEN_BLOCKED[kind] };
  return { status, advice: placement.module && warmUp(placement.module, factory.progress(entity)) };
}
