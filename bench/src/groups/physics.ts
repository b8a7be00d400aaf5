import assert from 'node:assert/strict';
import { matterPile, planckPile, rapierPile, tickworkPile } from '../physics/contenders.ts';
import { BOXES, FLOOR_Y, type Pile, WIDTH } from '../physics/pile.ts';
import { atLeast, atMost, figure, milliseconds, type Row, report } from '../report.ts';
import { race } from '../timing.ts';

const STEPS_PER_TURN = 5;
/** Each stretch of the pile's life, in steps. The first second, in which the boxes only fall, is the warm-up. */
const PARTS = { tumbling: { from: 60, to: 180 }, settled: { from: 300, to: 420 } };

const piles = {
  ours: await tickworkPile(),
  rapier: await rapierPile(),
  matter: matterPile(),
  planck: planckPile(),
};
const turn = (pile: Pile) => () => {
  for (let i = 0; i < STEPS_PER_TURN; i++) pile.step();
};

function meanHeight(name: string, pile: Pile): number {
  const { x, y } = pile.transforms();
  assert.equal(pile.awake(), BOXES.length, `boxes sleep in ${name}`);
  assert.ok(
    x.every((at) => at > 0 && at < WIDTH) && y.every((at) => at < FLOOR_Y),
    `boxes have left ${name}`,
  );
  return y.reduce((sum, at) => sum + FLOOR_Y - at, 0) / y.length;
}

const rows: Row[] = [];
let steps = 0;
for (const [part, { from, to }] of Object.entries(PARTS)) {
  if (process.env.BENCH_ONLY && !process.env.BENCH_ONLY.split(',').includes(part)) continue;
  const times = race(
    {
      ours: turn(piles.ours),
      rapier: turn(piles.rapier),
      matter: turn(piles.matter),
      planck: turn(piles.planck),
    },
    { warmUp: (from - steps) / STEPS_PER_TURN, rounds: (to - from) / STEPS_PER_TURN },
  );
  steps = to;
  for (const [name, pile] of Object.entries(piles)) {
    const share = meanHeight(name, pile) / meanHeight('ours', piles.ours);
    // At its default settings, Matter lets the boxes of so deep a pile sink into each other.
    const tolerance = name === 'matter' ? 0.6 : 0.2;
    assert.ok(Math.abs(share - 1) < tolerance, `the pile of ${name} is ${share} times as high as ours`);
  }
  const matterHeight = meanHeight('matter', piles.matter) / meanHeight('ours', piles.ours);
  rows.push(
    {
      work: `1,000 awake boxes, ${part}, a step: Tickwork`,
      result: milliseconds(times.ours / STEPS_PER_TURN),
    },
    { work: 'Bare Rapier', result: milliseconds(times.rapier / STEPS_PER_TURN) },
    { work: 'Matter', result: milliseconds(times.matter / STEPS_PER_TURN) },
    { work: "The height of Matter's pile, against ours", result: `${figure(matterHeight)}×` },
    { work: 'planck', result: milliseconds(times.planck / STEPS_PER_TURN) },
    atMost('Time against bare Rapier', times.ours / times.rapier, 1.3),
    atLeast('Against Matter', times.matter / times.ours, 2),
    atLeast('Against planck', times.planck / times.ours, 3.5),
  );
}
report(rows);
