// A* over tiles and headings. The engine's search knows neither what a turn costs nor how to go under things.
import type { Placement, Rotation, Tile } from '@tickwork/sim';
import { type Heading, opposite, ROTATIONS, reachOf, sameTile, tileAhead } from '../connections.ts';
import { numberOf, type Site } from './site.ts';

/** A long arm costs more than two arms and a belt, so it is used only to save a detour. */
export const COSTS = { guided: 4, astray: 5, turn: 3, arm: 10, longArm: 27, tunnel: 4, under: 7 };
/** What a tile that is still to go counts for. More than a belt costs, so that a long search heads for its goal. */
const HASTE = 6;
/** This many take a few frames, and get round a large lake. */
const MAX_STEPS = 10_000;
/** A cheap route can run into itself only where it curls up, within so many steps. */
const CURL = 12;

/** A route so far, which brings its items onto a tile. */
export interface Step extends Heading {
  /** Whether they are put down there, and so can't be picked up from the tile before. */
  readonly dropped: boolean;
  /** What it lays beyond the step before. */
  readonly parts: readonly Placement[];
  readonly cost: number;
  readonly before?: Step;
}

export interface Destination {
  stepsFrom(tile: Tile): number;
  /** What is left to lay, if a route can end with this step. */
  finish(step: Step): Placement[] | undefined;
}

/** Where a route may go, and what it is made of. */
export interface Course {
  readonly site: Site;
  readonly belt: string;
  readonly tunnel?: string;
  /** The way that the player drew, by the number of each tile. */
  readonly drawn: ReadonlyMap<number, Rotation>;
  isOpen(tile: Tile): boolean;
}

export function partsOf(last: Step): Placement[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  return steps.reverse().flatMap(({ parts }) => parts);
}

function hasJustUsed(last: Step, tile: Tile): boolean {
  let step: Step | undefined = last;
  for (let i = 0; step && i < CURL; i++, step = step.before)
    if (step.parts.some((part) => sameTile(part, tile))) return true;
  return false;
}

function costOfBelt({ drawn }: Course, step: Step, rotation: Rotation): number {
  if (drawn.get(numberOf(step)) === rotation) return COSTS.guided;
  return COSTS.astray + (rotation === step.rotation ? 0 : COSTS.turn);
}

function after(before: Step, parts: Placement[], rotation: Rotation, cost: number): Step {
  const { x, y } = tileAhead(parts[parts.length - 1]);
  return { x, y, rotation, dropped: false, parts, cost: before.cost + cost, before };
}

/** The tunnels that go under something from a step's tile, without pairing with the end of another. */
function tunnelsFrom(course: Course, step: Step, rotation: Rotation): Step[] {
  const { site, tunnel: type, isOpen } = course;
  if (!type) return [];
  const entrance = { type, x: step.x, y: step.y, rotation };
  if (isOpen(tileAhead(entrance))) return [];
  const reach = reachOf(type);
  const rivalAt = (distance: number): Placement | undefined => {
    const other = site.at(tileAhead(entrance, distance));
    return other?.type === type && other.rotation === rotation ? other : undefined;
  };
  const behind = Array.from({ length: reach }, (_, i) => rivalAt(-1 - i)).find(Boolean);
  if (behind && !behind.exit) return [];
  const tunnels: Step[] = [];
  for (let distance = 1; distance <= reach && !rivalAt(distance); distance++) {
    const exit = { ...entrance, ...tileAhead(entrance, distance), exit: true };
    if (!isOpen(exit) || hasJustUsed(step, exit)) continue;
    const cost = costOfBelt(course, step, rotation) + distance * COSTS.under + COSTS.tunnel;
    tunnels.push(after(step, [entrance, exit], rotation, cost));
  }
  return tunnels;
}

function stepsAfter(course: Course, step: Step): Step[] {
  if (!course.isOpen(step)) return [];
  const steps: Step[] = [];
  for (const rotation of ROTATIONS) {
    if (rotation === opposite(step.rotation)) continue;
    const belt = { type: course.belt, x: step.x, y: step.y, rotation };
    steps.push(after(step, [belt], rotation, costOfBelt(course, step, rotation)));
    if (step.dropped || rotation === step.rotation) steps.push(...tunnelsFrom(course, step, rotation));
  }
  return steps;
}

/** Steps of one state lead to the same places. In the open, the heading changes only what a turn costs. */
function stateOf(course: Course, step: Step, destination: Destination): number {
  const isInOpen = !step.dropped && destination.stepsFrom(step) > CURL && course.isOpen(tileAhead(step));
  return numberOf(step) * 16 + (isInOpen ? 8 : step.rotation * 2 + Number(step.dropped));
}

/** A cheap way on from one of the starts, or undefined. Its `parts` end with what the destination asked for. */
export function search(course: Course, starts: readonly Step[], destination: Destination): Step | undefined {
  // Costs are small whole numbers, so the queue is a stack for each.
  const queue: Step[][] = [];
  const settled = new Set<number>();
  const finished = new Set<Step>();
  let [lowest, waiting] = [Infinity, 0];
  const enqueue = (step: Step, estimate: number): void => {
    queue[estimate] ??= [];
    queue[estimate].push(step);
    lowest = Math.min(lowest, estimate);
    waiting++;
  };
  const consider = (step: Step): void => {
    if (hasJustUsed(step, step)) return;
    const parts = destination.finish(step);
    if (parts) {
      const cost = step.cost + (parts[0]?.type === 'arm' ? COSTS.arm : parts.length * COSTS.guided);
      const last = { ...step, parts, cost, before: step };
      finished.add(last);
      enqueue(last, cost);
    }
    enqueue(step, step.cost + HASTE * destination.stepsFrom(step));
  };
  starts.forEach(consider);
  for (; waiting > 0 && settled.size < MAX_STEPS; waiting--) {
    while (!queue[lowest]?.length) lowest++;
    const step = queue[lowest].pop() as Step;
    if (finished.has(step)) return step;
    const state = stateOf(course, step, destination);
    if (settled.has(state)) continue;
    settled.add(state);
    stepsAfter(course, step).forEach(consider);
  }
  return undefined;
}
