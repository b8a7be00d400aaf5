import type { Entity } from '@tickwork/ecs-core';
import { contentsOf } from '../../actions/edits.ts';
import { itemOf } from '../../structures/ends.ts';
import { moduleState } from '../../structures/module.ts';
import { failure, type ModuleError } from '../errors.ts';
import { recipeIn, type Trial } from '../trial.ts';
import type { Tracing } from './bills.ts';

/** The ingredients that a machine is waiting for. Undefined for any other structure. */
function lackOf({ sim }: Trial, entity: Entity): number[] | undefined {
  const recipe = recipeIn(sim, entity);
  const contents = contentsOf(sim, entity);
  return recipe?.ingredients.filter((item, i) => (contents[sim.rules.items[item]] ?? 0) < recipe.amounts[i]);
}

/** The error for a Sink that gets no more, at the nearest structure before it in which items are stuck. */
export function jamBefore(trial: Trial, { incoming, carries }: Tracing, sink: Entity): ModuleError {
  const { sim } = trial;
  const item = sim.rules.items[itemOf(sim, sink)];
  const reached = new Set([sink]);
  // The set grows as it is worked through.
  for (const entity of reached) {
    const stuck = Object.keys(contentsOf(sim, entity));
    const { name } = sim.typeOf(entity);
    if (stuck.length > 0 && sim.kindOf(entity).status(sim, entity) === 'blocked') {
      const message = `In time this ${name} is clogged with ${stuck.join(' and ')}, and no more ${item} comes out.`;
      return failure('jams', `${message} Give each kind of item a way of its own.`, sim.footprint(entity));
    }
    const lack = lackOf(trial, entity);
    for (const { owner, from } of incoming.get(entity) ?? []) {
      if (lack && !lack.some((wanted) => carries(from, wanted))) continue;
      reached.add(from).add(owner);
    }
  }
  const custom = [...reached].find((entity) => sim.typeOf(entity).kind === 'custom');
  return failure('jams', `In time no more ${item} comes out here.`, sim.footprint(custom ?? sink));
}

/** The error for an item that gathers without end, at the structure that holds the most of it. */
export function pileOf({ sim, entities }: Trial, item: string): ModuleError {
  const counts = entities.map((entity) => contentsOf(sim, entity)[item] ?? 0);
  const fullest = entities[counts.indexOf(counts.reduce((most, count) => Math.max(most, count)))];
  const message = `After hours, ${item} is still piling up in this ${sim.typeOf(fullest).name}.`;
  return failure('jams', `${message} Lead it to a Sink or a Hole.`, sim.footprint(fullest));
}

/** The error for a module inside that has a fault of its own. */
export function innerFault({ sim, entities }: Trial): ModuleError | undefined {
  for (const entity of entities) {
    if (sim.typeOf(entity).kind !== 'module') continue;
    const { name, fault } = moduleState(sim, entity).definition;
    if (fault)
      return failure(fault.reason, `In the module "${name}": ${fault.message}`, sim.footprint(entity));
  }
  return undefined;
}
