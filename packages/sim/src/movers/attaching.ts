import type { Entity } from '@tickwork/ecs-core';
import { loosen } from '../belts/laying.ts';
import { endlessItem } from '../structures/ends.ts';
import { FROM_LEFT, FROM_RIGHT } from '../structures/slots.ts';
import { BELT, FLAGS, GIVERS, JUNCTION, NODE, OWNED, TAKERS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  BESIDE_ARM,
  CHOOSY,
  type Contact,
  details,
  ENDLESS,
  FILTER,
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
  TO_HOLE,
  TO_LANE,
  TO_PORT,
  TO_RANK,
  TRAITS,
} from './mover-record.ts';

/** One of a mover's two ends: the fields for what stands there, and for that structure's list of movers. */
interface End {
  readonly entity: number;
  readonly port: number;
  readonly head: number;
  readonly next: number;
  readonly rivalry: number;
}

const BEHIND: End = { entity: FROM, port: FROM_PORT, head: TAKERS, next: NEXT_TAKER, rivalry: RIVAL_TAKER };
const AHEAD: End = { entity: TO, port: TO_PORT, head: GIVERS, next: NEXT_GIVER, rivalry: RIVAL_GIVER };

function traitsOf(sim: Sim, owner: Entity, from: Contact, to: Contact): number {
  const { nodes } = sim;
  const target = to.entity ? sim.typeOf(to.entity).kind : undefined;
  let traits = nodes[from.entity * NODE + FLAGS] & JUNCTION ? FROM_LANE : 0;
  if (target === 'splitter') traits |= TO_LANE;
  if (target === 'hole') traits |= TO_HOLE;
  if (!sim.kindOf(to.entity).wantsAll) traits |= CHOOSY;
  if (endlessItem(sim, owner)) traits |= ENDLESS;
  if (from.entity !== owner) traits |= IS_ARM;
  else if (nodes[to.entity * NODE + FLAGS] & BELT && (to.port === FROM_LEFT || to.port === FROM_RIGHT))
    traits |= SIDE_LOADS;
  return traits;
}

function link(sim: Sim, mover: number, { entity: field, port, head, next, rivalry }: End): void {
  const { records } = sim.movers;
  const entity = records[mover + field];
  if (!entity) return;
  let rival = sim.nodes[entity * NODE + head];
  sim.nodes[entity * NODE + head] = mover;
  records[mover + next] = rival;
  if (sim.kindOf(entity).keepsPortsApart)
    while (rival !== 0 && records[rival + port] !== records[mover + port]) rival = records[rival + next];
  if (rival === 0) return;
  records[mover + TRAITS] |= rivalry;
  records[rival + TRAITS] |= rivalry;
}

function unlink(
  { nodes, movers: { records } }: Sim,
  mover: number,
  { entity: field, head, next }: End,
): void {
  const entity = records[mover + field];
  if (!entity) return;
  let before = nodes[entity * NODE + head];
  if (before === mover) nodes[entity * NODE + head] = records[mover + next];
  else {
    while (records[before + next] !== mover) before = records[before + next];
    records[before + next] = records[mover + next];
  }
}

/** Makes an arm and an outlet that take the same items careful of each other. A Source has enough for both. */
function introduce(sim: Sim, mover: number): void {
  const { movers } = sim;
  const { records } = movers;
  const from = records[mover + FROM];
  if (sim.typeOf(from).kind === 'source') return;
  const { keepsPortsApart } = sim.kindOf(from);
  for (let other = records[mover + NEXT_TAKER]; other !== 0; other = records[other + NEXT_TAKER]) {
    if (keepsPortsApart && records[other + FROM_PORT] !== records[mover + FROM_PORT]) continue;
    if (((records[other + TRAITS] ^ records[mover + TRAITS]) & IS_ARM) === 0) continue;
    for (const each of [mover, other]) {
      const traits = records[each + TRAITS];
      if (traits & IS_ARM) records[each + TRAITS] |= SHARES;
      else if (traits & FROM_LANE) records[each + TRAITS] |= BESIDE_ARM;
      movers.wake(each);
    }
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
  records[mover + FILTER] = endlessItem(sim, owner);
  movers.details[details(mover) + OWNER] = owner;
  movers.details[details(mover) + NEXT_OWNED] = nodes[owner * NODE + OWNED];
  movers.details[details(mover) + FROM_RANK] = from.rank;
  movers.details[details(mover) + TO_RANK] = to.rank;
  nodes[owner * NODE + OWNED] = mover;
  if (isTaker(sim, owner)) link(sim, mover, BEHIND);
  link(sim, mover, AHEAD);
  movers.start(mover, owner);
  if (records[mover + TRAITS] & RIVAL_TAKER) introduce(sim, mover);
}

export function detachMovers(sim: Sim, owner: Entity): void {
  const { movers, nodes } = sim;
  const { records } = movers;
  movers.writeBack(owner);
  for (let mover = nodes[owner * NODE + OWNED]; mover; mover = movers.details[details(mover) + NEXT_OWNED]) {
    loosen(sim, records[mover + FROM]);
    loosen(sim, records[mover + TO]);
    if (isTaker(sim, owner)) unlink(sim, mover, BEHIND);
    unlink(sim, mover, AHEAD);
    movers.destroy(mover);
  }
  nodes[owner * NODE + OWNED] = 0;
}

/** The owner of any mover that takes from the structure or gives to it, or 0. */
export function anyVisitor({ nodes, movers }: Sim, entity: Entity): Entity {
  return movers.details[details(nodes[entity * NODE + TAKERS] || nodes[entity * NODE + GIVERS]) + OWNER];
}
