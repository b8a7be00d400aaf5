// How a structure is doing, as a player would say it. The simulation's status changes with every item, so this
// remembers what it has seen. That memory is no part of the world: nothing but the scene and the panels may ask.
import { type Factory, type Placement, portsOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { kindOf, title } from '../data/structures.ts';
import { isBelt, lacksArm, missesPort, outletsOf, pickupOf, placementAt, tileAhead } from './connections.ts';
import { inPlainWords } from './wording.ts';

/** Only `faulty` needs the player: the others mend themselves once items come or go. */
export type Condition = 'working' | 'full' | 'waiting' | 'faulty';

/** What a Module gives in a minute, at all its outputs. `real` is unknown until it has been watched for a moment. */
export interface Flow {
  readonly real: number | undefined;
  readonly rated: number;
}

interface Watch {
  readonly placement: Placement;
  seenAt: number;
  workedAt: number;
  readonly samples: { readonly tick: number; readonly made: number }[];
}

const MINUTE = 60 * TICKS_PER_SECOND;
/** A structure still counts as working for so long after it last did. */
const PAUSE_TICKS = 12 * TICKS_PER_SECOND;
const SAMPLE_TICKS = 2 * TICKS_PER_SECOND;
/** A flow is averaged over this long, or over the time that so many items take. */
const WINDOW = { ticks: 20 * TICKS_PER_SECOND, items: 10 };
const MAX_WATCHED = 100_000;

const watches = new WeakMap<Factory, Map<number, Watch>>();

function watchOf(factory: Factory, entity: number): Watch {
  const all = watches.get(factory) ?? new Map<number, Watch>();
  watches.set(factory, all);
  const placement = factory.placement(entity);
  const { x, y, type, module } = placement;
  const old = all.get(entity);
  const was = old?.placement;
  const isSame = was?.x === x && was.y === y && was.type === type && was.module === module;
  if (!old && all.size > MAX_WATCHED) all.clear();
  const watch = old && isSame && old.seenAt <= factory.ticks ? old : undefined;
  const current = watch ?? { placement, seenAt: 0, workedAt: -Infinity, samples: [] };
  current.seenAt = factory.ticks;
  all.set(entity, current);
  return current;
}

/** The first input of a Module at which a belt is stuck with something else. */
function wrongItem(factory: Factory, module: Placement): string | undefined {
  for (const { x, y, facing, role, item } of portsOf(module)) {
    const mouth = tileAhead({ x, y, rotation: facing });
    const belt = role === 'input' && placementAt(factory, mouth);
    if (!belt || !isBelt(belt) || !outletsOf(belt).some((it) => it.x === x && it.y === y)) continue;
    const held = Object.keys(factory.contents(factory.at(mouth.x, mouth.y) as number));
    const stray = held.find((name) => name !== item);
    if (stray) return `${title(stray)} is stuck at its input for ${title(item).toLowerCase()}.`;
  }
  return undefined;
}

function armFault(factory: Factory, arm: Placement): string | undefined {
  if (arm.type === 'filter_arm' && !arm.filter) return 'It has no item chosen yet.';
  const ends = [pickupOf(arm), outletsOf(arm)[0]].map((tile) => placementAt(factory, tile));
  return ends.some((end) => end && kindOf(end.type) === 'arm')
    ? 'It reaches another arm, which holds nothing for it. Remove both, and drag a belt across the gap.'
    : undefined;
}

/** What keeps a structure from ever working as it stands, and the remedy. */
export function faultOf(factory: Factory, entity: number): string | undefined {
  const placement = factory.placement(entity);
  const { type, recipe, exit, module } = placement;
  const kind = kindOf(type);
  if (kind === 'arm') return armFault(factory, placement);
  if (kind === 'assembler' && !recipe) return 'It has no recipe yet. Choose one.';
  if (kind === 'underground' && !factory.otherEnd(entity))
    return `It needs an ${exit ? 'entrance' : 'exit'} that faces the same way.`;
  if (module?.fault) return `Its blueprint has a fault. ${inPlainWords(module.fault.message)}`;
  if (missesPort(factory, placement)) return 'A Module takes items only at its green ports.';
  if (lacksArm(factory, placement))
    return "A belt can't load a machine or a chest. Build an arm on this tile.";
  return module && factory.status(entity) === 'starved' ? wrongItem(factory, placement) : undefined;
}

/** Ask on every frame for which a structure is shown: a short pause in its work then changes nothing. */
export function conditionOf(factory: Factory, entity: number): Condition {
  const watch = watchOf(factory, entity);
  const status = factory.status(entity);
  if (status === 'working') watch.workedAt = factory.ticks;
  const hasWorked = factory.ticks - watch.workedAt <= PAUSE_TICKS;
  if (!(hasWorked && watch.placement.module) && faultOf(factory, entity)) return 'faulty';
  if (hasWorked) return 'working';
  return status === 'blocked' ? 'full' : 'waiting';
}

export function flowOf(factory: Factory, entity: number): Flow {
  const { placement, samples } = watchOf(factory, entity);
  const rated = placement.module?.outputs.reduce((sum, { perMinute }) => sum + perMinute, 0) ?? 0;
  const { ticks } = factory;
  const window = Math.max(WINDOW.ticks, rated && (WINDOW.items * MINUTE) / rated);
  while (samples.length > 0 && ticks - samples[0].tick > window + 2 * SAMPLE_TICKS) samples.shift();
  if (ticks - (samples.at(-1)?.tick ?? -Infinity) >= SAMPLE_TICKS)
    samples.push({ tick: ticks, made: factory.itemsPassed(entity) });
  if (samples.length < 2) return { real: undefined, rated };
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const minutes = (last.tick - first.tick) / MINUTE;
  const made = last.made - first.made;
  // Whole items make a count waver by one at each output.
  const keepsUp = made > 0 && Math.abs(made - rated * minutes) <= (placement.module?.outputs.length ?? 0);
  return { real: keepsUp ? rated : made / minutes, rated };
}
