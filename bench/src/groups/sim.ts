import { execFileSync } from 'node:child_process';
import * as today from '@tickwork/sim';
import { atMost, figure, type Row, report } from '../report.ts';
import { longLineEdits } from '../sim/editing.ts';
import { type Memory, memory } from '../sim/memory.ts';
import { LINES, million } from '../sim/million.ts';
import { buildLines } from '../sim/plants.ts';
import { releasedSimulator, type Simulator } from '../sim/released.ts';
import { expressBelts, type Pair, playersPlant } from '../sim/running.ts';

const simulators: Pair<Simulator> = [today, await releasedSimulator()];

/** What a million working structures add to a process that has held nothing else, for each. */
function weigh({ createFactory }: Simulator): Memory {
  const before = memory();
  const factory = createFactory();
  buildLines(factory, LINES);
  factory.world.tick(2 * today.TICKS_PER_SECOND);
  const { allocated, resident } = memory();
  return {
    allocated: (allocated - before.allocated) / factory.count,
    resident: (resident - before.resident) / factory.count,
  };
}

function memoryRows(): Row[] {
  const [mine, released] = simulators.map((_, i): Memory => {
    const output = execFileSync(process.execPath, [...process.execArgv, process.argv[1], 'weigh', String(i)]);
    return JSON.parse(output.toString());
  });
  return (['allocated', 'resident'] as const).map((sort) => {
    const row = atMost(`Memory for each structure, ${sort}`, mine[sort] / released[sort], 0.6);
    return { ...row, result: `${row.result} (${figure(mine[sort])} bytes)` };
  });
}

const parts = {
  player: playersPlant,
  belts: expressBelts,
  edits: longLineEdits,
  memory: memoryRows,
  million,
};

if (process.argv[2] === 'weigh') console.log(JSON.stringify(weigh(simulators[Number(process.argv[3])])));
else {
  const only = process.env.BENCH_ONLY?.split(',');
  report(
    Object.entries(parts).flatMap(([name, part]) => (only && !only.includes(name) ? [] : part(simulators))),
  );
}
