import type { World } from '@tickwork/engine';
import { factoryOf, type ModuleError, type Placement } from '@tickwork/sim';
import { TRIAL_TICKS } from '../../data/structures.ts';
import { inPlainWords } from '../wording.ts';

const STEPS_PER_TICK = 9600;

export const isMeasuring = (world: World): boolean => world.query(factoryOf(world).Modularise).length > 0;

/** Starts the job that makes a Module of a blueprint. */
export function measure(world: World, blueprint: readonly Placement[], name: string): void {
  const input = { blueprint, durationTicks: TRIAL_TICKS, name };
  world.spawn(factoryOf(world).Modularise({ input, stepsPerTick: STEPS_PER_TICK }));
}

/** The simulation counts in ticks and tiles, which a player never sees. */
export const inPlayersWords = ({ reason, message }: ModuleError): string =>
  reason === 'nothing_produced'
    ? 'Nothing reached a Sink. Run the blueprint to see where the items stop.'
    : inPlainWords(message);
