import type { Entity } from '@tickwork/ecs-core';
import { loosen } from '../belts/laying.ts';
import { FROM_LEFT, FROM_RIGHT } from '../structures/slots.ts';
import { BELT, FLAGS, GIVERS, JUNCTION, NODE, OWNED, TAKERS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  BESIDE_ARM,
  CHOOSY,
  type Contact,
  details,
  FROM,
  FROM_LANE,
  FROM_PORT,
  FROM_RANK,
  IS_ARM,
  NEXT_GIVER,
  NEXT_OWNED,
  NEXT_TAKER,
  OWNER,
  RIVAL_GIVER,
  RIVAL_TAKER,
  SHARES,
  SIDE_LOADS,
  TICKS,
  TO,
  TO_LANE,
  TO_PORT,
  TO_RANK,
  TRAITS,
} from './mover-record.ts';

function traitsOf(sim: Sim, owner: Entity, from: Contact, to: Contact): number {
  const { nodes } = sim;
  const fromJunction = (nodes[from.entity * NODE + FLAGS] & JUNCTION) !== 0;
  let traits = fromJunction ? FROM_LANE : 0;
  if (sim.typeOf(to.entity).kind === 'splitter') traits |= TO_LANE;
  if (!sim.kindOf(to.entity).wantsAll) traits |= CHOOSY;
  if (from.entity !== owner) {
    const { kind } = sim.typeOf(from.entity);
    traits |= fromJunction || kind === 'miner' || kind === 'module' ? IS_ARM | SHARES : IS_ARM;
  } else if (nodes[to.entity * NODE + FLAGS] & BELT && (to.port === FROM_LEFT || to.port === FROM_RIGHT))
    traits |= SIDE_LOADS;
  return traits;
}

function link(sim: Sim, mover: number, entity: Entity, head: number, next: number, rivalry: number): void {
  const { records } = sim.movers;
  const first = sim.nodes[entity * NODE + head];
  if (entity) sim.nodes[entity * NODE + head] = mover;
  records[mover + next] = first;
  if (first === 0) return;
  records[mover + TRAITS] |= rivalry;
  records[first + TRAITS] |= rivalry;
}

function unlink(
  { nodes, movers: { records } }: Sim,
  mover: number,
  entity: Entity,
  head: number,
  next: number,
): void {
  if (!entity) return;
  let before = nodes[entity * NODE + head];
  if (before === mover) nodes[entity * NODE + head] = records[mover + next];
  else {
    while (records[before + next] !== mover) before = records[before + next];
    records[before + next] = records[mover + next];
  }
}

/** Tells a junction's outlets if an arm takes from it too. */
function noteArms({ nodes, movers }: Sim, junction: Entity): void {
  const { records } = movers;
  const first = nodes[junction * NODE + TAKERS];
  let traits = 0;
  for (let mover = first; mover; mover = records[mover + NEXT_TAKER]) traits |= records[mover + TRAITS];
  for (let mover = traits & IS_ARM && first; mover; mover = records[mover + NEXT_TAKER]) {
    if (records[mover + TRAITS] & (IS_ARM | BESIDE_ARM)) continue;
    records[mover + TRAITS] |= BESIDE_ARM;
    movers.wake(mover);
  }
}

/** A belt's own outlet is known to its line, and is not among its takers. */
const isTaker = ({ nodes }: Sim, owner: Entity): boolean => (nodes[owner * NODE + FLAGS] & BELT) === 0;

/** Gives an arm its mover, or another structure an outlet. */
export function attachMover(sim: Sim, owner: Entity, from: Contact, to: Contact, ticks: number): void {
  const { movers, nodes } = sim;
  loosen(sim, from.entity);
  loosen(sim, to.entity);
  const mover = movers.create();
  const { records } = movers;
  records[mover + TRAITS] = traitsOf(sim, owner, from, to);
  records[mover + FROM] = from.entity;
  records[mover + FROM_PORT] = from.port;
  records[mover + TO] = to.entity;
  records[mover + TO_PORT] = to.port;
  records[mover + TICKS] = ticks;
  movers.details[details(mover) + OWNER] = owner;
  movers.details[details(mover) + NEXT_OWNED] = nodes[owner * NODE + OWNED];
  movers.details[details(mover) + FROM_RANK] = from.rank;
  movers.details[details(mover) + TO_RANK] = to.rank;
  nodes[owner * NODE + OWNED] = mover;
  if (isTaker(sim, owner)) link(sim, mover, from.entity, TAKERS, NEXT_TAKER, RIVAL_TAKER);
  link(sim, mover, to.entity, GIVERS, NEXT_GIVER, RIVAL_GIVER);
  movers.start(mover, owner);
  if (records[mover + TRAITS] & FROM_LANE) noteArms(sim, from.entity);
}

export function detachMovers(sim: Sim, owner: Entity): void {
  const { movers, nodes } = sim;
  const { records } = movers;
  movers.writeBack(owner);
  for (let mover = nodes[owner * NODE + OWNED]; mover; mover = movers.details[details(mover) + NEXT_OWNED]) {
    loosen(sim, records[mover + FROM]);
    loosen(sim, records[mover + TO]);
    if (isTaker(sim, owner)) unlink(sim, mover, records[mover + FROM], TAKERS, NEXT_TAKER);
    unlink(sim, mover, records[mover + TO], GIVERS, NEXT_GIVER);
    movers.destroy(mover);
  }
  nodes[owner * NODE + OWNED] = 0;
}

/** The owner of any mover that takes from the structure or gives to it, or 0. */
export function anyVisitor({ nodes, movers }: Sim, entity: Entity): Entity {
  return movers.details[details(nodes[entity * NODE + TAKERS] || nodes[entity * NODE + GIVERS]) + OWNER];
}
