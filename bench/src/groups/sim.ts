import assert from 'node:assert/strict';
import {
  createFactory,
  defaultCatalogue,
  type Factory,
  loadFactory,
  saveFactory,
  TICKS_PER_SECOND,
} from '@tickwork/sim';
import { Reference } from '../../../packages/sim/test/reference/reference.ts';
import { atLeast, atMost, figure, milliseconds, type Row, report } from '../report.ts';
import { buildLines, expressRow, GEARS_PER_LINE_TICK, LINE, lineAt } from '../sim/plants.ts';
import { median, race, time } from '../timing.ts';

const LINES = 10_000;
const WARM_UP_TICKS = 22 * TICKS_PER_SECOND;
const SECONDS = 8;
const size = (lines: number): string => (lines * LINE.length).toLocaleString('en');
const gears = (factory: Factory): number => factory.statistics().gear.consumed;

function memory(): { allocated: number; resident: number } {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { allocated: (heapUsed + arrayBuffers) / 1e6, resident: rss / 1e6 };
}

const secondOf = (factory: Factory): number =>
  time(() => factory.world.tick(SECONDS * TICKS_PER_SECOND)) / SECONDS;

function working(lines: number) {
  const before = memory();
  const factory = createFactory();
  buildLines(factory, lines);
  factory.world.tick(WARM_UP_TICKS);
  const gearsBefore = gears(factory);
  const second = secondOf(factory);
  const made = gears(factory) - gearsBefore;
  const possible = lines * GEARS_PER_LINE_TICK * SECONDS * TICKS_PER_SECOND;
  assert(made > 0.9 * possible, `the lines delivered ${made} gears of ${possible}`);
  const { allocated, resident } = memory();
  return { factory, second, made, allocated: allocated - before.allocated, resident };
}

/** The reference simulator's milliseconds for a game second of one line. A small factory keeps it in the cache. */
function referenceSecondPerLine(): number {
  const lines = 10;
  const [reference, factory] = [new Reference(defaultCatalogue), createFactory()];
  for (let line = 0; line < lines; line++) {
    for (const part of lineAt(line)) reference.add(part);
    factory.paste(lineAt(line));
  }
  const run = (ticks: number): void => {
    for (let tick = 0; tick < ticks; tick++) reference.tick();
  };
  run(WARM_UP_TICKS);
  const elapsed = time(() => run(SECONDS * TICKS_PER_SECOND));
  factory.advance(reference.ticks);
  assert.equal(gears(factory), reference.consumed.gear);
  return elapsed / SECONDS / lines;
}

/** Each time includes connecting the change to its neighbours, which `advance(0)` does. */
function editing(factory: Factory): Row[] {
  const timed = (edit: () => { ok: boolean }): number =>
    time(() => {
      assert(edit().ok);
      factory.advance(0);
    });
  const edits: number[] = [];
  for (let i = 0; i < 500; i++) {
    const part = lineAt((i * 7919) % LINES)[i % LINE.length];
    edits.push(
      timed(() => factory.remove(factory.at(part.x, part.y))),
      timed(() => factory.add(part)),
    );
  }
  const pastes = [0, 1, 2, 3, 4].map((round) => {
    const blueprint = Array.from({ length: 100 }, (_, i) => lineAt(LINES + round * 100 + i)).flat();
    return timed(() => factory.paste(blueprint));
  });
  return [
    atMost('One edit, 99th percentile', edits.toSorted((a, b) => a - b)[edits.length * 0.99], 1, ' ms'),
    atMost('A paste of 10,000 structures', median(pastes), 100, ' ms'),
  ];
}

function backedUp(factory: Factory): number {
  for (const entity of factory.structuresIn())
    if (factory.placement(entity).type === 'sink') factory.remove(entity);
  const mined = (): number => factory.statistics().iron_ore.produced;
  for (let before = -1; before !== mined(); ) {
    before = mined();
    factory.world.tick(4 * TICKS_PER_SECOND);
  }
  const stalled = factory.statistics();
  const second = secondOf(factory);
  assert.deepEqual(factory.statistics(), stalled);
  return second;
}

function large() {
  // First of all, so that the process holds nothing else when its memory is read.
  const { factory, second, made, allocated, resident } = working(LINES);
  const small = working(LINES / 10);
  // In turns of equal work, since the machine's speed drifts by more than the two differ.
  const turns = race(
    {
      large: () => factory.world.tick(TICKS_PER_SECOND),
      small: () => small.factory.world.tick(10 * TICKS_PER_SECOND),
    },
    { warmUp: 0 },
  );
  const reference = referenceSecondPerLine();
  let bytes = new Uint8Array();
  const saving = time(() => {
    bytes = saveFactory(factory);
  });
  factory.advance(TICKS_PER_SECOND);
  const gearsAfterSave = gears(factory);
  const rows: Row[] = [
    { work: `A game second of ${size(LINES / 10)} working structures`, result: milliseconds(small.second) },
    atMost(`A game second of ${size(LINES)} working structures`, second, 500, ' ms'),
    { work: 'Gears delivered in that second', result: figure(made / SECONDS) },
    atMost('Resident memory of the process', resident, 700, ' MB'),
    atLeast('Reference simulator ÷ Tickwork, for each structure', (reference * LINES) / second, 10),
    atMost(`Time, ${size(LINES)} ÷ ${size(LINES / 10)}`, (10 * turns.large) / turns.small, 15),
    atMost(`Allocated memory, ${size(LINES)} ÷ ${size(LINES / 10)}`, allocated / small.allocated, 15),
    ...editing(factory),
    atMost('Fully backed up ÷ working', (100 * backedUp(factory)) / second, 2, '%'),
    atMost('Save', saving, 2000, ' ms'),
    { work: 'Size of the save', result: `${figure(bytes.length / 1e3)} kB` },
  ];
  return { rows, bytes, gearsAfterSave };
}

function loading(bytes: Uint8Array, gearsAfterSave: number): Row[] {
  memory();
  const factory = createFactory();
  const elapsed = time(() => {
    loadFactory(factory, bytes);
    factory.advance(1);
  });
  factory.advance(TICKS_PER_SECOND - 1);
  assert.equal(gears(factory), gearsAfterSave);
  return [
    atMost('Load, to the end of the first tick', elapsed, 5000, ' ms'),
    atMost('A game second after loading', secondOf(factory), 500, ' ms'),
  ];
}

/** Belts cost for each item that moves, so this is their worst case. */
function rushingBelts(): Row {
  const rows = LINES * 0.6;
  const factory = createFactory();
  for (let y = 0; y < rows; y++) assert(factory.paste(expressRow(y)).ok);
  factory.world.tick(14 * TICKS_PER_SECOND);
  const before = factory.statistics().coal.consumed;
  const second = secondOf(factory);
  assert.equal(factory.statistics().coal.consumed - before, rows * 15 * SECONDS);
  return {
    work: `A game second of ${size(rows)} express belts, all full and moving`,
    result: milliseconds(second),
  };
}

const { rows, bytes, gearsAfterSave } = large();
report([...rows, ...loading(bytes, gearsAfterSave), rushingBelts()]);
