import type { Entity } from '@tickwork/ecs-core';
import { layLines, loosen } from '../belts/laying.ts';
import { isBelt, type KindName } from '../catalogue/rules.ts';
import { STEP_X, STEP_Y, toMap, toOwn } from '../map/geometry.ts';
import { portIndex } from '../modules/definition.ts';
import { attachMover, detachMovers } from '../movers/attaching.ts';
import type { Contact } from '../movers/mover-record.ts';
import { NEXT, PREVIOUS } from '../structures/fields.ts';
import { moduleState } from '../structures/module.ts';
import { FROM_BEHIND, FROM_LEFT, FROM_RIGHT } from '../structures/slots.ts';
import { isExit } from '../structures/transport.ts';
import { BELT, FLAGS, JUNCTION, NODE, OWNED, TURNS_LEFT, TURNS_RIGHT } from './nodes.ts';
import type { Sim } from './sim.ts';

const NO_CONTACT: Contact = { entity: 0, port: 0, rank: 0 };
/** By the direction of travel, counted from the receiver's own: moving to its right means coming from its left. */
const BELT_ORIGINS = [FROM_BEHIND, FROM_LEFT, 0, FROM_RIGHT];
const MERGER_INPUTS = [0, 1, 0, 2];

/** How a mover that faces `direction`, from `distance` tiles away, meets what stands on a tile. */
function contact(
  sim: Sim,
  x: number,
  y: number,
  direction: number,
  distance: number,
  giving: boolean,
): Contact {
  const entity = sim.grid.at(x, y);
  const { kind, width, height } = sim.typeOf(entity);
  if (!entity || kind === 'arm') return NO_CONTACT;
  const rotation = sim.structures.rotation[entity];
  const relative = (direction - rotation) & 3;
  let tile = 0;
  if (kind === 'module' || width * height > 1) {
    const own = toOwn(sim.footprint(entity), rotation, x, y);
    tile = own.y * width + own.x;
    if (kind === 'module') {
      const { inputs, outputs } = moduleState(sim, entity).definition;
      tile = portIndex(giving ? inputs : outputs, own);
      if (tile < 0) return NO_CONTACT;
    }
  }
  const port = kind === 'merger' && giving ? MERGER_INPUTS[relative] : tile;
  return { entity, port, rank: (tile * 4 + relative) * 8 + distance };
}

/** Whether what stands on a tile sends items from it in a direction, as a belt does. */
function feeds(sim: Sim, x: number, y: number, direction: number): boolean {
  const entity = sim.grid.at(x, y);
  if (!entity) return false;
  const { kind } = sim.typeOf(entity);
  const rotation = sim.structures.rotation[entity];
  if (kind === 'module') {
    const { outputs } = moduleState(sim, entity).definition;
    const port = outputs[portIndex(outputs, toOwn(sim.footprint(entity), rotation, x, y))];
    return port !== undefined && ((port.facing + rotation) & 3) === direction;
  }
  if (rotation !== direction) return false;
  if (kind === 'underground') return isExit(sim, entity);
  return kind === 'belt' || kind === 'splitter' || kind === 'merger' || kind === 'source';
}

/** A belt that is fed from one side only is a corner. */
function shapeOf(sim: Sim, belt: Entity): number {
  const x = sim.structures.x[belt];
  const y = sim.structures.y[belt];
  const rotation = sim.structures.rotation[belt];
  if (feeds(sim, x - STEP_X[rotation], y - STEP_Y[rotation], rotation)) return 0;
  const right = (rotation + 1) & 3;
  const left = (rotation + 3) & 3;
  const fromLeft = feeds(sim, x + STEP_X[left], y + STEP_Y[left], right);
  const fromRight = feeds(sim, x + STEP_X[right], y + STEP_Y[right], left);
  return fromLeft === fromRight ? 0 : fromLeft ? TURNS_LEFT : TURNS_RIGHT;
}

/** The other end of an underground belt: the nearest one of its type and rotation, if it is of the other sort. */
export function otherEnd(sim: Sim, end: Entity): Entity {
  const { x, y, rotation } = sim.structures;
  const type = sim.typeOf(end);
  const sign = isExit(sim, end) ? -1 : 1;
  for (let distance = sign; distance * sign <= type.reach; distance += sign) {
    const other = sim.grid.at(
      x[end] + STEP_X[rotation[end]] * distance,
      y[end] + STEP_Y[rotation[end]] * distance,
    );
    if (sim.typeOf(other) !== type || rotation[other] !== rotation[end]) continue;
    return isExit(sim, other) === isExit(sim, end) ? 0 : other;
  }
  return 0;
}

function admits(sim: Sim, giver: KindName, target: Entity, relative: number): boolean {
  const { kind, takesBelts } = sim.typeOf(target);
  if (isBelt(kind)) return giver === 'miner' || (relative !== 2 && !(relative === 0 && isExit(sim, target)));
  if (kind === 'splitter') return relative === 0;
  if (kind === 'merger') return relative !== 2;
  if (giver === 'source') return false;
  return giver === 'miner' || takesBelts || kind === 'sink' || kind === 'hole' || kind === 'module';
}

function join(sim: Sim, belt: Entity, next: Entity): void {
  if (!next) return;
  loosen(sim, next);
  sim.nodes[belt * NODE + NEXT] = next;
  sim.nodes[next * NODE + PREVIOUS] = belt;
}

/** Connects the outlet on one of a structure's tiles to what stands ahead of it. */
function wireOutlet(sim: Sim, owner: Entity, port: number, x: number, y: number, direction: number): void {
  const type = sim.typeOf(owner);
  const target = sim.grid.at(x + STEP_X[direction], y + STEP_Y[direction]);
  const relative = (direction - sim.structures.rotation[target]) & 3;
  if (!target || !admits(sim, type.kind, target, relative)) return;
  const targetType = sim.typeOf(target);
  let ticks = isBelt(type.kind) ? type.ticks : 1;
  let origin = 0;
  if (isBelt(targetType.kind) && type.kind !== 'miner') {
    const straight = relative === 0 || (sim.nodes[target * NODE + FLAGS] & (TURNS_LEFT | TURNS_RIGHT)) !== 0;
    if (isBelt(type.kind) && straight) {
      join(sim, owner, target);
      return;
    }
    if (isBelt(type.kind)) ticks = targetType.ticks;
    origin = BELT_ORIGINS[straight ? 0 : relative];
  }
  const to = contact(sim, x + STEP_X[direction], y + STEP_Y[direction], direction, 1, true);
  if (to.entity)
    attachMover(sim, owner, { entity: owner, port, rank: 0 }, origin ? { ...to, port: origin } : to, ticks);
}

/** Takes down what a structure has connected. */
export function unwire(sim: Sim, entity: Entity): void {
  const { nodes } = sim;
  const flags = nodes[entity * NODE + FLAGS];
  if (flags & JUNCTION) sim.loops.reconsider(entity);
  else if (flags & BELT) {
    const next = nodes[entity * NODE + NEXT];
    loosen(sim, entity);
    if (next && nodes[next * NODE + PREVIOUS] === entity) nodes[next * NODE + PREVIOUS] = 0;
    nodes[entity * NODE + NEXT] = 0;
  }
  detachMovers(sim, entity);
}

function wire(sim: Sim, entity: Entity): void {
  const { kind, reach, ticks, width, height } = sim.typeOf(entity);
  const x = sim.structures.x[entity];
  const y = sim.structures.y[entity];
  const rotation = sim.structures.rotation[entity];
  if (isBelt(kind)) {
    if (kind === 'belt' || isExit(sim, entity)) wireOutlet(sim, entity, 0, x, y, rotation);
    else join(sim, entity, otherEnd(sim, entity));
    return;
  }
  if (kind === 'arm') {
    const [dx, dy] = [STEP_X[rotation] * reach, STEP_Y[rotation] * reach];
    const from = contact(sim, x - dx, y - dy, rotation, reach, false);
    attachMover(sim, entity, from, contact(sim, x + dx, y + dy, rotation, reach, true), ticks);
    return;
  }
  sim.updateSoon(entity);
  const outlet = (port: number, ownX: number, ownY: number, facing: number): void => {
    const tile = toMap(sim.footprint(entity), rotation, ownX, ownY);
    wireOutlet(sim, entity, port, tile.x, tile.y, (rotation + facing) & 3);
  };
  if (kind === 'source' || kind === 'merger' || kind === 'splitter') outlet(0, 0, 0, 0);
  if (kind === 'splitter') outlet(1, 0, 1, 0);
  else if (kind === 'miner') outlet(0, width - 1, (height - 1) >> 1, 0);
  else if (kind === 'module') {
    for (const [i, port] of moduleState(sim, entity).definition.outputs.entries())
      outlet(i, port.x, port.y, port.facing);
  }
}

function wireLooseArm(sim: Sim, x: number, y: number): void {
  const entity = sim.grid.at(x, y);
  if (sim.typeOf(entity).kind === 'arm' && sim.nodes[entity * NODE + OWNED] === 0) wire(sim, entity);
}

/** A machine wakes its arms together, so their movers should lie together, in whatever order they were built. */
function wireArmsAround(sim: Sim, machine: Entity): void {
  const { x, y, width, height } = sim.footprint(machine);
  for (let column = x; column < x + width; column++) {
    wireLooseArm(sim, column, y - 1);
    wireLooseArm(sim, column, y + height);
  }
  for (let row = y; row < y + height; row++) {
    wireLooseArm(sim, x - 1, row);
    wireLooseArm(sim, x + width, row);
  }
}

/** Connects every dirty structure to its neighbours, and wakes it. */
export function wireAll(sim: Sim): void {
  const { nodes, dirty } = sim;
  const { values } = dirty;
  let count = 0;
  let newOwners = 0;
  const machines: Entity[] = [];
  for (let i = 0; i < dirty.length; i++) {
    const entity = values[i];
    if (!sim.isStructure(entity)) continue;
    values[count++] = entity;
    const { kind } = sim.typeOf(entity);
    if (!isBelt(kind) && nodes[entity * NODE + OWNED] === 0) newOwners++;
    if (kind === 'furnace' || kind === 'assembler') machines.push(entity);
    const shape = kind === 'belt' ? shapeOf(sim, entity) : 0;
    nodes[entity * NODE + FLAGS] = (nodes[entity * NODE + FLAGS] & (BELT | JUNCTION)) | shape;
  }
  sim.movers.reserve(newOwners);
  for (let i = 0; i < count; i++) unwire(sim, values[i]);
  for (let i = 0; i < machines.length; i++) wireArmsAround(sim, machines[i]);
  for (let i = 0; i < count; i++) if (nodes[values[i] * NODE + OWNED] === 0) wire(sim, values[i]);
  dirty.release();
  layLines(sim);
  sim.loops.update();
}
