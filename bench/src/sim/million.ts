import assert from 'node:assert/strict';
import { type Factory, TICKS_PER_SECOND } from '@tickwork/sim';
import { atMost, figure, type Row } from '../report.ts';
import { median, race, time } from '../timing.ts';
import { editsOf, timeEdit } from './editing.ts';
import { memory } from './memory.ts';
import { gearsOf, LINE, lineAt, workingLines } from './plants.ts';
import type { Simulator } from './released.ts';
import { both, faster, noSlower, type Pair, racePair, secondsOf } from './running.ts';

export const LINES = 10_000;

function storing(simulators: Pair<Simulator>, factories: Pair<Factory>): Row[] {
  const saves: Uint8Array[] = [];
  const saving = racePair([0, 1], (i) => saves.splice(i, 1, simulators[i].saveFactory(factories[i])), 3);
  const loaded: Factory[] = [];
  const loading: Pair<number[]> = [[], []];
  for (let round = 0; round < 3; round++) {
    for (const [i, { createFactory, loadFactory }] of simulators.entries()) {
      loaded[i] = createFactory();
      memory();
      loading[i].push(
        time(() => {
          loadFactory(loaded[i], saves[i]);
          loaded[i].advance(1);
        }),
      );
    }
  }
  loaded[0].advance(TICKS_PER_SECOND - 1);
  factories[0].advance(TICKS_PER_SECOND);
  const [after, before] = secondsOf([loaded[0], factories[0]], 15);
  return [
    faster('Saving it', saving, 1),
    { work: 'Size of the save', result: `${figure(saves[0].length / 1e3)} kB` },
    faster('Loading it, to the end of the first tick', both(loading, median), 2),
    atMost('A game second of the loaded one ÷ of the saved one', after / before, 1.05),
  ];
}

function editing(factories: Pair<Factory>): Row[] {
  const parts = Array.from({ length: 500 }, (_, i) => lineAt((i * 7919) % LINES)[i % LINE.length]);
  const pastes: Pair<number[]> = [[], []];
  memory();
  for (let round = 0; round < 15; round++) {
    const blueprint = Array.from({ length: 100 }, (_, i) => lineAt(LINES + round * 100 + i)).flat();
    for (const [i, factory] of factories.entries())
      pastes[i].push(timeEdit(factory, () => factory.paste(blueprint)));
  }
  return [
    noSlower('One edit of it', editsOf(factories, parts), 2),
    noSlower('A paste of 10,000 structures', both(pastes, median), 1.25),
  ];
}

function backedUp(factory: Factory, working: number): Row {
  for (const entity of factory.structuresIn())
    if (factory.placement(entity).type === 'sink') factory.remove(entity);
  const mined = (): number => factory.statistics().iron_ore.produced;
  for (let before = -1; before !== mined(); ) {
    before = mined();
    factory.world.tick(4 * TICKS_PER_SECOND);
  }
  const stalled = factory.statistics();
  const second = time(() => factory.world.tick(8 * TICKS_PER_SECOND)) / 8;
  assert.deepEqual(factory.statistics(), stalled);
  return atMost('Fully backed up ÷ working', (100 * second) / working, 2, '%');
}

export function million(simulators: Pair<Simulator>): Row[] {
  const factories = both(simulators, ({ createFactory }) => workingLines(createFactory(), LINES));
  const before = gearsOf(factories[0]);
  const seconds = secondsOf(factories, 5);
  const gears = (gearsOf(factories[0]) - before) / 10;
  const stored = storing(simulators, factories);
  const small = workingLines(simulators[0].createFactory(), LINES / 10);
  const turns = race(
    {
      large: () => factories[0].world.tick(TICKS_PER_SECOND),
      small: () => small.world.tick(10 * TICKS_PER_SECOND),
    },
    { rounds: 5, warmUp: 0 },
  );
  return [
    faster('1,000,000 structures in short production lines', seconds, 1),
    { work: 'Gears that they deliver in a second', result: figure(gears) },
    atMost('Time, 1,000,000 ÷ 100,000', (10 * turns.large) / turns.small, 15),
    ...stored,
    ...editing(factories),
    backedUp(small, turns.small / 10),
  ];
}
