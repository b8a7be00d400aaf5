import { BY_TURNS, timeByTurns } from '../ecs/by-turns.ts';
import { type ChurnScene, raceChurn } from '../ecs/churn.ts';
import { peerRows } from '../ecs/peers.ts';
import { atMost, milliseconds, type Row, report } from '../report.ts';

const CHURN: Record<string, ChurnScene> = {
  '100,000, each in all six, 20 replaced': {
    count: 100_000,
    changesPerSystem: 20,
    share: 1,
    change: 'replace',
  },
  'the same, with the lightest loop': {
    count: 100_000,
    changesPerSystem: 20,
    share: 1,
    change: 'replace',
    light: true,
  },
  '100,000, each in half, 20 replaced': {
    count: 100_000,
    changesPerSystem: 20,
    share: 0.5,
    change: 'replace',
  },
  '100,000, each in one or so, 20 replaced': {
    count: 100_000,
    changesPerSystem: 20,
    share: 1 / 6,
    change: 'replace',
  },
  '100,000, each in half, 500 replaced': {
    count: 100_000,
    changesPerSystem: 500,
    share: 0.5,
    change: 'replace',
  },
  '100,000, each in half, 20 tagged': { count: 100_000, changesPerSystem: 20, share: 0.5, change: 'stun' },
  '10,000, each in all six, 20 replaced': {
    count: 10_000,
    changesPerSystem: 20,
    share: 1,
    change: 'replace',
  },
  '100,000, each in half, no change': { count: 100_000, changesPerSystem: 0, share: 0.5, change: 'replace' },
};

function churnRows(): Row[] {
  return Object.entries(CHURN).map(([name, scene]) => {
    const { ours, theirs } = raceChurn(scene);
    const work = `Six queries over ${name}: ${milliseconds(ours / 10)} ÷ bare bitecs`;
    return atMost(work, ours / theirs, scene.changesPerSystem > 0 ? 2 : 1.2);
  });
}

/** Four times the turns take 4 times as long if the cost is linear, and 16 times if it is quadratic. */
function byTurnsRows(): Row[] {
  return Object.entries(BY_TURNS).map(([name, run]) => {
    const many = timeByTurns(run, 40_000);
    const few = timeByTurns(run, 10_000);
    return atMost(`By turns, ${name}: 40,000 ÷ 10,000 (${milliseconds(few)})`, many / few, 8);
  });
}

const PARTS = { peers: peerRows, churn: churnRows, turns: byTurnsRows };
const only = process.env.BENCH_ONLY?.split(',');
report(Object.entries(PARTS).flatMap(([name, rows]) => (!only || only.includes(name) ? rows() : [])));
