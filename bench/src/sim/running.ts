import assert from 'node:assert/strict';
import { type Factory, TICKS_PER_SECOND } from '@tickwork/sim';
import { atLeast, atMost, figure, milliseconds, type Row } from '../report.ts';
import { race } from '../timing.ts';
import { expressRow } from './plants.ts';
import { busAt } from './player-plant.ts';
import type { Simulator } from './released.ts';

/** Today's and the released one of something. */
export type Pair<Value> = readonly [today: Value, released: Value];

export const both = <From, To>([today, released]: Pair<From>, make: (from: From) => To): Pair<To> => [
  make(today),
  make(released),
];

/** The median milliseconds of some work on each. */
export function racePair<Value>(
  [today, released]: Pair<Value>,
  work: (value: Value) => unknown,
  rounds: number,
): Pair<number> {
  const times = race({ today: () => work(today), released: () => work(released) }, { rounds, warmUp: 0 });
  return [times.today, times.released];
}

/** The milliseconds of a game second, from turns of two. Both factories must have made and used the same. */
export function secondsOf(factories: Pair<Factory>, rounds = 7): Pair<number> {
  const times = racePair(factories, (factory) => factory.world.tick(2 * TICKS_PER_SECOND), rounds);
  assert.deepEqual(factories[0].statistics(), factories[1].statistics());
  return both(times, (time) => time / 2);
}

/** A row with today's time, and how many times faster than the release that is. */
export function faster(work: string, [today, released]: Pair<number>, target?: number): Row {
  const row = target ? atLeast(work, released / today, target) : { work };
  return { ...row, result: `${figure(released / today)}× (${milliseconds(today)})` };
}

export function noSlower(work: string, [today, released]: Pair<number>, limit: number): Row {
  return {
    ...atMost(work, today / released, limit),
    result: `${figure(today / released)}× (${milliseconds(today)})`,
  };
}

export function playersPlant(simulators: Pair<Simulator>): Row[] {
  const factories = both(simulators, ({ createFactory }) => {
    const factory = createFactory();
    for (let bus = 0; bus < 600; bus++) {
      assert(factory.paste(busAt(bus)).ok);
      factory.world.tick();
    }
    // The slowest bus takes about so long to fill.
    factory.world.tick(120 * TICKS_PER_SECOND);
    return factory;
  });
  const gears = (): number => factories[0].statistics().gear.consumed;
  const before = gears();
  const seconds = secondsOf(factories, 11);
  assert(gears() - before > 5000, 'the plant has stopped');
  return [faster(`A player's plant of ${figure(factories[0].count)} structures`, seconds, 3)];
}

function rushingBelts(simulators: Pair<Simulator>, length: number): Row {
  const rows = 600_000 / length;
  const factories = both(simulators, ({ createFactory }) => {
    const factory = createFactory();
    for (let y = 0; y < rows; y++) assert(factory.paste(expressRow(y, length)).ok);
    factory.world.tick(length * 32 + TICKS_PER_SECOND);
    return factory;
  });
  const delivered = (): number => factories[0].statistics().coal.consumed;
  const before = delivered();
  const seconds = secondsOf(factories, 5);
  assert.equal(delivered() - before, rows * 15 * 10);
  return faster(`600,000 full, moving express belts in lines of ${length}`, seconds, 20);
}

export const expressBelts = (simulators: Pair<Simulator>): Row[] => [
  rushingBelts(simulators, 300),
  rushingBelts(simulators, 100),
];
