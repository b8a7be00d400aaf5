import type { JobSteps } from '@tickwork/ecs-core';
import { checkBlueprint } from '../actions/checks.ts';
import { footprintOf, moduleFault, type Placement } from '../actions/placement.ts';
import { type Catalogue, TICKS_PER_SECOND } from '../catalogue/catalogue.ts';
import { defaultCatalogue } from '../catalogue/default-catalogue.ts';
import { type Rules, rulesOf } from '../catalogue/rules.ts';
import { type Area, boundsOf, byRows, type Tile } from '../map/geometry.ts';
import { placementOf } from '../views/placement-of.ts';
import { defineModule, type ModuleDefinition } from './definition.ts';
import { failure, type ModuleError } from './errors.ts';
import { folded } from './folding.ts';
import { renewed, withRenewedModule } from './renewal.ts';
import { survey, wayOut } from './survey/survey.ts';
import { emptySim, finished, kindNamed, Trial, type Work } from './trial.ts';

/** What to measure. */
export interface ModuleRequest {
  /** The structures that are to stand inside. */
  readonly blueprint: readonly Placement[];
  /** How long to count what its ports pass, from empty. Something must come out in this time. */
  readonly durationTicks: number;
  /** What to call the module. */
  readonly name?: string;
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

/** The area of a blueprint that can be measured, or why it can't. */
function checkRequest(rules: Rules, request: ModuleRequest): Area | ModuleError {
  const { blueprint, durationTicks } = request;
  if (!Number.isInteger(durationTicks) || durationTicks < 0) {
    return failure('invalid', `A duration is a whole number of ticks, not ${durationTicks}.`);
  }
  if (blueprint.length === 0) return failure('empty', 'The blueprint is empty.');
  const refusal = checkBlueprint(emptySim(rules), undefined, blueprint);
  if (refusal) {
    const reason =
      refusal.reason === 'occupied' ? 'overlap' : refusal.reason === 'off_map' ? 'over_limit' : 'invalid';
    return { ...refusal, reason };
  }
  const bounds = boundsOf(blueprint.map((placement) => footprintOf(placement, rules.catalogue)));
  const excess = checkLimits(request, bounds, rules);
  if (excess) return excess;
  if (!blueprint.some((placement) => kindNamed(rules, placement) === 'sink')) {
    return failure('no_sink', 'A module needs a Sink, to take what it makes.');
  }
  for (const port of blueprint.toSorted(byRows)) {
    const kind = kindNamed(rules, port);
    if (kind === 'source' && !port.item) return failure('invalid', 'This Source has no item.', port);
    if ((kind === 'source' || kind === 'sink') && wayOut(port, bounds) === undefined) {
      return failure('port_not_on_edge', `This ${port.type} must be on the blueprint's edge.`, port);
    }
  }
  return bounds;
}

/** Counts what the ports pass in the request's time, and then surveys the parts. The module may have a `fault`. */
export function* measure(rules: Rules, request: ModuleRequest): Work<ModuleResult> {
  const bounds = checkRequest(rules, request);
  if ('ok' in bounds) return bounds;
  const { blueprint, durationTicks, name = 'Module' } = request;
  const trial = new Trial(
    rules,
    blueprint.toSorted(byRows).map((part) => withRenewedModule(rules, part)),
  );
  const { sim, entities, sources, sinks } = trial;
  for (const steps of trial.run(durationTicks)) {
    const mixed = trial.mixedSink();
    if (mixed) return mixed;
    yield steps;
  }
  if (!trial.firstTicks.some(Boolean))
    return failure(
      'nothing_produced',
      `Nothing reached a Sink in ${durationTicks} ticks.`,
      sim.footprint(sinks[0]),
    );
  const { x, y, width, height } = bounds;
  const inside = (entity: number): Placement => {
    const part = placementOf(sim, entity);
    return { ...part, x: part.x - x, y: part.y - y };
  };
  const passed = trial.passed();
  const counted = [...sources, ...sinks].map((entity, port) => ({ ...inside(entity), count: passed[port] }));
  const structures = entities.map(inside);
  const measurement = yield* survey(rules, { name, width, height, durationTicks, structures, counted });
  return { ok: true, module: defineModule(measurement), corner: { x, y } };
}

/** A result in which a module with a fault is refused. */
export function refusingFaults(result: ModuleResult): ModuleResult {
  if (!result.ok || !result.module.fault) return result;
  const { x = 0, y = 0, reason, message } = result.module.fault;
  return failure(reason, message, { x: result.corner.x + x, y: result.corner.y + y });
}

interface Progress {
  readonly request: ModuleRequest;
  /** The steps that it has been given, in ticks of the whole blueprint. */
  ticks: number;
  result?: ModuleResult;
}

/** How long a survey takes is not known beforehand. This is usual, and the progress slows down beyond it. */
const USUAL_SURVEY_TICKS = 120 * TICKS_PER_SECOND;

/** Modularising in resumable steps. A step is a tick of a hundred structures. */
export function modularising(rules: Rules): JobSteps<ModuleRequest, Progress, ModuleResult> {
  // Work is no plain data. A job that was restored from a snapshot finds none, and takes its steps again.
  const running = new WeakMap<Progress, { readonly work: Work<ModuleResult>; steps: number }>();
  return {
    stepsPerTick: 1000,
    start: (request) => ({ request, ticks: 0 }),
    advance(progress, steps) {
      const run = running.get(progress) ?? { work: measure(rules, progress.request), steps: 0 };
      running.set(progress, run);
      const stepsPerTick = Math.ceil(progress.request.blueprint.length / 100) || 1;
      progress.ticks += Math.ceil(steps / stepsPerTick);
      while (!progress.result && run.steps <= progress.ticks * stepsPerTick) {
        const step = run.work.next();
        if (step.done) progress.result = refusingFaults(step.value);
        else run.steps += step.value;
      }
      return progress.result !== undefined;
    },
    progress: ({ request, ticks }) => ticks / (Math.max(ticks, request.durationTicks) + USUAL_SURVEY_TICKS),
    finish: ({ result }) => result as ModuleResult,
  };
}

/** Runs a blueprint until its flow is steady, all at once, and makes a module of what it did. */
export function modularise(request: ModuleRequest, catalogue: Catalogue = defaultCatalogue): ModuleResult {
  return refusingFaults(finished(measure(rulesOf(catalogue), request)));
}

/**
 * The same module at half its width and height, with its ports on the same sides in the same order. A side stays as
 * long as its ports need. One that is folded already is returned as it is, and one that the catalogue can't build throws.
 */
export function foldModule(
  module: ModuleDefinition,
  catalogue: Catalogue = defaultCatalogue,
): ModuleDefinition {
  const rules = rulesOf(catalogue);
  const fault = moduleFault(rules, module);
  if (fault) throw new Error(fault);
  return module.unfolded ? module : defineModule(folded(rules, renewed(rules, module)));
}
