import type { Entity } from '@tickwork/ecs-core';
import { BOTH_ORIGINS, ITEM, ORIGIN, SLOT, STEPPED } from '../structures/slots.ts';
import { grown } from './lists.ts';
import { FLAGS, GIVERS, NEXT, NODE, ON_LOOP, PREVIOUS, TAKERS, TYPE } from './nodes.ts';
import type { Sim } from './sim.ts';

// On a belt's beat, every item steps one slot if that slot is free or becomes free. An item that has stepped
// bears an origin and can't step again, so tiles can be visited in any order: a tile that frees its back
// slot draws the line behind it along. Only tiles on which something changed are awake for the next beat.

/** The belts of one type that are awake, as a bit for each entity, so that they are visited in memory order. */
export class Beat {
  awake = new Int32Array(0);
  /** Last beat's `awake`, while it is worked through. Otherwise all zeros. */
  stepping = new Int32Array(0);
  anyAwake = false;
  readonly type: number;
  readonly ticks: number;

  constructor(type: number, ticks: number) {
    this.type = type;
    this.ticks = ticks;
  }

  /** Must be called, between ticks, for a belt before it is first woken. */
  admit(belt: Entity): void {
    if (belt >> 5 < this.awake.length) return;
    this.awake = grown(this.awake, (belt >> 4) + 1);
    this.stepping = new Int32Array(this.awake.length);
  }

  wake(belt: Entity): void {
    this.awake[belt >> 5] |= 1 << belt;
    this.anyAwake = true;
  }

  dismiss(belt: Entity): void {
    this.awake[belt >> 5] &= ~(1 << belt);
  }
}

const lowestOf = (word: number, bits: number): Entity => word * 32 + 31 - Math.clz32(bits & -bits);

/** Starts a tick: notes which types step in it, and forgets where their items came from. */
export function beginBeats(sim: Sim): boolean {
  let any = false;
  for (const { type, ticks, awake, anyAwake } of sim.beats) {
    const onBeat = sim.state.ticks % ticks === 0;
    sim.onBeat[type] = Number(onBeat);
    any ||= onBeat;
    if (onBeat && anyAwake) forgetOrigins(sim.belts.slots, awake);
  }
  return any;
}

function forgetOrigins(slots: Uint32Array, awake: Int32Array): void {
  for (let word = 0; word < awake.length; word++) {
    for (let bits = awake[word]; bits; bits &= bits - 1) slots[lowestOf(word, bits)] &= ~BOTH_ORIGINS;
  }
}

export function moveBelts(sim: Sim): void {
  for (const beat of sim.beats) {
    if (!sim.onBeat[beat.type] || !beat.anyAwake) continue;
    [beat.awake, beat.stepping, beat.anyAwake] = [beat.stepping, beat.awake, false];
    stepAll(sim, beat);
  }
  if (sim.walked.size > 0) sim.walked.clear();
}

function stepAll(sim: Sim, beat: Beat): void {
  const { nodes } = sim;
  const { slots } = sim.belts;
  const { stepping } = beat;
  for (let word = 0; word < stepping.length; word++) {
    for (let bits = stepping[word]; bits; bits &= bits - 1) {
      const belt = lowestOf(word, bits);
      if (slots[belt] === 0) continue;
      stepLine(sim, belt);
      if (slots[belt] & BOTH_ORIGINS) beat.wake(belt);
      if (nodes[belt * NODE + FLAGS] & ON_LOOP) turnFullLoop(sim, belt);
    }
  }
  stepping.fill(0);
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
    const before = nodes[at + PREVIOUS];
    const waiting = slots[before] & SLOT;
    if (waiting === 0 || waiting > ITEM || !onBeat[nodes[before * NODE + TYPE]]) {
      if (waiting !== 0) sim.wakeBelt(before);
      if (nodes[at + GIVERS]) movers.wakeLoadedGivers(belt);
      return;
    }
    belt = before;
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
