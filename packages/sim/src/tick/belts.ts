import type { Entity } from '@tickwork/ecs-core';
import { BOTH_ORIGINS, ITEM, ORIGIN, SLOT, STEPPED } from '../structures/slots.ts';
import { IntList } from './lists.ts';
import { FLAGS, GIVERS, NEXT, NODE, ON_LOOP, PREVIOUS, QUEUED, TAKERS, TYPE } from './nodes.ts';
import type { Sim } from './sim.ts';

// On a belt's beat, every item steps one slot if that slot is free or becomes free. An item that has stepped
// bears an origin and can't step again, so tiles can be visited in any order: a tile that frees its back
// slot draws the line behind it along. Only tiles on which something changed are listed for the next beat.

/** The belts of one type that are awake. */
export class Beat {
  awake = new IntList();
  stepping = new IntList();
  /** What the belts in `awake` bear, 1 and 2 by turns, so that one that is listed twice steps once. */
  mark = 1;
  readonly type: number;
  readonly ticks: number;

  constructor(type: number, ticks: number) {
    this.type = type;
    this.ticks = ticks;
  }
}

/** Starts a tick: notes which types step in it, and forgets where their items came from. */
export function beginBeats(sim: Sim): boolean {
  let any = false;
  for (const { type, ticks, awake } of sim.beats) {
    const onBeat = sim.state.ticks % ticks === 0;
    sim.onBeat[type] = Number(onBeat);
    if (!onBeat) continue;
    any = true;
    const { nodes } = sim;
    const { slots } = sim.belts;
    for (let i = 0; i < awake.length; i++) {
      const belt = awake.values[i];
      if (nodes[belt * NODE + TYPE] === type) slots[belt] &= ~BOTH_ORIGINS;
    }
  }
  return any;
}

export function moveBelts(sim: Sim): void {
  const { nodes, beats } = sim;
  const { slots } = sim.belts;
  for (const beat of beats) {
    if (!sim.onBeat[beat.type]) continue;
    [beat.awake, beat.stepping] = [beat.stepping, beat.awake];
    beat.mark = 3 - beat.mark;
  }
  for (const { type, stepping, mark } of beats) {
    for (let i = 0; i < stepping.length; i++) {
      const belt = stepping.values[i];
      if (nodes[belt * NODE + TYPE] !== type || nodes[belt * NODE + QUEUED] !== 3 - mark) continue;
      nodes[belt * NODE + QUEUED] = 0;
      if (slots[belt] === 0) continue;
      stepLine(sim, belt);
      if (slots[belt] & BOTH_ORIGINS) sim.wakeBelt(belt);
      if (nodes[belt * NODE + FLAGS] & ON_LOOP) turnFullLoop(sim, belt);
    }
    stepping.length = 0;
  }
  if (sim.walked.size > 0) sim.walked.clear();
}

function stepLine(sim: Sim, first: Entity): void {
  const { nodes, movers, onBeat } = sim;
  const { slots } = sim.belts;
  for (let belt = first; ; ) {
    const at = belt * NODE;
    const next = nodes[at + NEXT];
    let front = slots[belt] & SLOT;
    if (front !== 0 && front <= ITEM && next !== 0 && slots[next] >>> 16 === 0) {
      slots[next] |= (front | STEPPED) << 16;
      slots[belt] &= ~SLOT;
      front = 0;
      sim.wakeBelt(next);
      if (nodes[next * NODE + TAKERS]) movers.wakeTakers(next);
    }
    const back = slots[belt] >>> 16;
    if (front !== 0 || back === 0 || (back & ORIGIN) === STEPPED) return;
    slots[belt] = back > ITEM ? back : back | STEPPED;
    sim.wakeBelt(belt);
    if (next === 0 && nodes[at + TAKERS]) movers.wakeTakers(belt);
    if (nodes[at + GIVERS]) movers.wakeGivers(belt);
    belt = nodes[at + PREVIOUS];
    if (belt === 0 || slots[belt] === 0) return;
    if (!onBeat[nodes[belt * NODE + TYPE]]) {
      sim.wakeBelt(belt);
      return;
    }
  }
}

/** A loop without a free slot turns as a whole, on the beats that all its belts share. */
function turnFullLoop(sim: Sim, first: Entity): void {
  const { nodes, walked } = sim;
  const { slots } = sim.belts;
  let inStep = true;
  let belt = first;
  do {
    if (!(slots[belt] & SLOT && slots[belt] >>> 16) || walked.has(belt)) return;
    walked.add(belt);
    inStep &&= sim.onBeat[nodes[belt * NODE + TYPE]] === 1;
    belt = nodes[belt * NODE + NEXT];
  } while (belt !== first && belt !== 0);
  if (belt === 0) nodes[first * NODE + FLAGS] &= ~ON_LOOP;
  else if (!inStep) sim.wakeBelt(first);
  else {
    let carried = slots[nodes[first * NODE + PREVIOUS]] & ITEM;
    do {
      const before = slots[belt];
      slots[belt] = ((carried | STEPPED) << 16) | ((before >>> 16) & ITEM) | STEPPED;
      carried = before & ITEM;
      sim.wakeBelt(belt);
      sim.movers.wakeTakers(belt);
      belt = nodes[belt * NODE + NEXT];
    } while (belt !== first);
  }
}
