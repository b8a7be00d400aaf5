import assert from 'node:assert/strict';
import { createFactory, TICKS_PER_SECOND } from '@tickwork/sim';
import { atMost, figure, report } from '../report.ts';
import { memory } from '../sim/memory.ts';
import { GEARS_PER_LINE_TICK, gearsOf, workingLines } from '../sim/plants.ts';
import { time } from '../timing.ts';

const LINES = 100_000;
const SECONDS = 8;

const factory = workingLines(createFactory(), LINES);
const before = gearsOf(factory);
const second = time(() => factory.world.tick(SECONDS * TICKS_PER_SECOND)) / SECONDS;
const gears = (gearsOf(factory) - before) / SECONDS;
assert(
  gears > 0.9 * LINES * GEARS_PER_LINE_TICK * TICKS_PER_SECOND,
  `the lines delivered only ${gears} gears a second`,
);
const { allocated, resident } = memory();
const peak = process.resourceUsage().maxRSS * 1024;

report([
  atMost(`A game second of ${factory.count.toLocaleString('en')} structures`, second, 1000, ' ms'),
  { work: 'Gears that they deliver in it', result: figure(gears) },
  atMost('Memory, allocated', allocated / 1e9, 2.5, ' GB'),
  atMost('Memory, resident at its peak', Math.max(peak, resident) / 1e9, 2.5, ' GB'),
]);
