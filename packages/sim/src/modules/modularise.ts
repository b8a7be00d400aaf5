import { createWorld, type JobSteps } from '@tickwork/ecs-core';
import { checkBlueprint } from '../actions/checks.ts';
import { build } from '../actions/edits.ts';
import { footprintOf, type Placement } from '../actions/placement.ts';
import { type Catalogue, TICKS_PER_SECOND } from '../catalogue/catalogue.ts';
import { defaultCatalogue } from '../catalogue/default-catalogue.ts';
import { type Rules, rulesOf } from '../catalogue/rules.ts';
import { type Area, boundsOf, byRows, type Rotation, type Tile } from '../map/geometry.ts';
import { resetState } from '../structures/components.ts';
import { itemOf, otherItemIn, passedBy } from '../structures/ends.ts';
import { Sim } from '../tick/sim.ts';
import { placementOf } from '../views/placement-of.ts';
import { defineModule, type ModuleDefinition, type ModulePort } from './definition.ts';
import { scheduleOf } from './schedule.ts';

/** What to measure. */
export interface ModuleRequest {
  readonly blueprint: readonly Placement[];
  /** How long to run it, from empty. */
  readonly durationTicks: number;
  readonly name?: string;
}

export const MODULE_ERRORS = [
  'empty',
  'no_sink',
  'nothing_produced',
  'mixed_sink',
  'port_not_on_edge',
  'overlap',
  'over_limit',
  'invalid',
] as const;

/** Why a blueprint makes no module, and the tile at fault, in the blueprint's coordinates, if there is one. */
export interface ModuleError extends Partial<Tile> {
  readonly ok: false;
  readonly reason: (typeof MODULE_ERRORS)[number];
  readonly message: string;
}

/** A module, with the blueprint's tile that is its top-left, or else an error. */
export type ModuleResult =
  { readonly ok: true; readonly module: ModuleDefinition; readonly corner: Tile } | ModuleError;

export const MODULE_LIMITS = {
  durationTicks: 3600 * TICKS_PER_SECOND,
  structures: 100_000,
  side: 1_000_000,
  depth: 32,
};

function failure(reason: ModuleError['reason'], message: string, tile?: Tile): ModuleError {
  return tile ? { ok: false, reason, message, x: tile.x, y: tile.y } : { ok: false, reason, message };
}

/** The direction in which a port leads out: its own if it can, or else the next one clockwise. */
function wayOut({ x, y, rotation = 0 }: Placement, bounds: Area): Rotation | undefined {
  const onEdge = [
    x === bounds.x + bounds.width - 1,
    y === bounds.y + bounds.height - 1,
    x === bounds.x,
    y === bounds.y,
  ];
  return [0, 1, 2, 3].map((turn) => ((rotation + turn) & 3) as Rotation).find((side) => onEdge[side]);
}

function checkLimits(
  { blueprint, durationTicks }: ModuleRequest,
  bounds: Area,
  rules: Rules,
): ModuleError | undefined {
  const over = (limit: number, what: string, tile?: Tile): ModuleError =>
    failure('over_limit', `A module is limited to ${limit.toLocaleString('en')} ${what}.`, tile);
  const { structures, side, depth } = MODULE_LIMITS;
  if (durationTicks > MODULE_LIMITS.durationTicks) return over(MODULE_LIMITS.durationTicks, 'ticks');
  if (blueprint.length > structures) return over(structures, 'structures', blueprint[structures]);
  for (const placement of blueprint) {
    const { x, y, width, height } = footprintOf(placement, rules.catalogue);
    if (x + width - bounds.x > side || y + height - bounds.y > side)
      return over(side, 'tiles a side', placement);
    if ((placement.module?.depth ?? 0) >= depth) return over(depth, 'levels of nesting', placement);
  }
  return undefined;
}

interface Trial {
  readonly sim: Sim;
  readonly bounds: Area;
  /** Row by row. */
  readonly entities: number[];
  /** For each Sink, the tick on which each of its items arrived. */
  readonly sinks: { readonly entity: number; readonly arrivals: number[] }[];
}

function prepare(rules: Rules, request: ModuleRequest): Trial | ModuleError {
  const { blueprint, durationTicks } = request;
  if (!Number.isInteger(durationTicks) || durationTicks < 0) {
    return failure('invalid', `A duration is a whole number of ticks, not ${durationTicks}.`);
  }
  if (blueprint.length === 0) return failure('empty', 'The blueprint is empty.');
  const world = createWorld();
  resetState(world, rules);
  const sim = new Sim(world, rules, { count: 0 });
  const refusal = checkBlueprint(sim, undefined, blueprint);
  if (refusal) {
    const reason =
      refusal.reason === 'occupied' ? 'overlap' : refusal.reason === 'off_map' ? 'over_limit' : 'invalid';
    return { ...refusal, reason };
  }
  const bounds = boundsOf(blueprint.map((placement) => footprintOf(placement, rules.catalogue)));
  const excess = checkLimits(request, bounds, rules);
  if (excess) return excess;
  const sorted = blueprint.toSorted(byRows);
  const kindOf = ({ type }: Placement): string => rules.catalogue.structures[type].kind;
  if (!sorted.some((placement) => kindOf(placement) === 'sink')) {
    return failure('no_sink', 'A module needs a Sink, to take what it makes.');
  }
  for (const port of sorted) {
    if (kindOf(port) === 'source' && !port.item) return failure('invalid', 'This Source has no item.', port);
    if ((kindOf(port) === 'source' || kindOf(port) === 'sink') && wayOut(port, bounds) === undefined) {
      return failure('port_not_on_edge', `This ${port.type} must be on the blueprint's edge.`, port);
    }
  }
  world.reserve(sorted.length);
  const entities = sorted.map((placement) => build(sim, placement));
  const sinks = entities.filter((entity) => sim.typeOf(entity).kind === 'sink');
  return { sim, bounds, entities, sinks: sinks.map((entity) => ({ entity, arrivals: [] })) };
}

/** Runs up to a tick, and stops at a Sink that takes a second kind of item. */
function runUntil({ sim, sinks }: Trial, tick: number): ModuleError | undefined {
  while (sim.state.ticks < tick) {
    sim.advance(1);
    for (const { entity, arrivals } of sinks) {
      while (arrivals.length < passedBy(sim, entity)) arrivals.push(sim.state.ticks);
      if (!otherItemIn(sim, entity)) continue;
      const names = `${sim.rules.items[itemOf(sim, entity)]} and ${sim.rules.items[otherItemIn(sim, entity)]}`;
      return failure('mixed_sink', `This Sink took both ${names}.`, sim.footprint(entity));
    }
  }
  return undefined;
}

function conclude(
  { sim, bounds, entities, sinks }: Trial,
  { durationTicks, name = 'Module' }: ModuleRequest,
): ModuleResult {
  const port = (entity: number, item: number, count: number): ModulePort => {
    const placement = placementOf(sim, entity);
    const facing = wayOut(placement, bounds) as Rotation;
    return {
      x: placement.x - bounds.x,
      y: placement.y - bounds.y,
      item: sim.rules.items[item],
      count,
      facing,
    };
  };
  const outputs = sinks
    .filter(({ arrivals }) => arrivals.length > 0)
    .map(({ entity, arrivals }) => ({
      ...port(entity, itemOf(sim, entity), arrivals.length),
      ...scheduleOf(arrivals, durationTicks),
    }));
  if (outputs.length === 0) {
    return failure(
      'nothing_produced',
      `Nothing reached a Sink in ${durationTicks} ticks.`,
      sim.footprint(sinks[0].entity),
    );
  }
  const inputs = entities
    .filter((entity) => sim.typeOf(entity).kind === 'source')
    .map((entity) => port(entity, itemOf(sim, entity), passedBy(sim, entity)));
  const structures = entities
    .map((entity) => placementOf(sim, entity))
    .map((placement) => ({ ...placement, x: placement.x - bounds.x, y: placement.y - bounds.y }));
  const { x, y, width, height } = bounds;
  const module = defineModule({ name, width, height, durationTicks, inputs, outputs, structures });
  return { ok: true, module, corner: { x, y } };
}

interface Progress {
  readonly request: ModuleRequest;
  ticks: number;
  result?: ModuleResult;
}

/** Modularising in resumable steps. A step is a tick of a hundred structures. */
export function modularising(rules: Rules): JobSteps<ModuleRequest, Progress, ModuleResult> {
  // A trial is no plain data. A job that was restored from a snapshot finds none, and runs its ticks again.
  const trials = new WeakMap<Progress, Trial>();
  return {
    stepsPerTick: 1000,
    start: (request) => ({ request, ticks: 0 }),
    advance(progress, steps) {
      const { request } = progress;
      const trial = trials.get(progress) ?? prepare(rules, request);
      if ('ok' in trial) progress.result = trial;
      else {
        trials.set(progress, trial);
        const ticks = Math.ceil(steps / Math.ceil(request.blueprint.length / 100));
        progress.ticks = Math.min(request.durationTicks, progress.ticks + ticks);
        progress.result = runUntil(trial, progress.ticks);
        if (progress.ticks === request.durationTicks) progress.result ??= conclude(trial, request);
      }
      return progress.result !== undefined;
    },
    progress: ({ request, ticks }) => ticks / request.durationTicks,
    finish: ({ result }) => result as ModuleResult,
  };
}

/** Runs a blueprint from empty, all at once, and makes a module of what it did. */
export function modularise(request: ModuleRequest, catalogue: Catalogue = defaultCatalogue): ModuleResult {
  const steps = modularising(rulesOf(catalogue));
  const progress = steps.start(request);
  steps.advance(progress, Infinity);
  return steps.finish(progress);
}
