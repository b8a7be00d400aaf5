import { checkBlueprint } from '../actions/checks.ts';
import type { Placement } from '../actions/placement.ts';
import type { Items } from '../catalogue/catalogue.ts';
import type { Rules } from '../catalogue/rules.ts';
import type { ModuleState, Stock } from '../structures/components.ts';
import { adjust } from '../structures/ends.ts';
import { newModuleState, stockByPort } from '../structures/module.ts';
import type { Sim } from '../tick/sim.ts';
import type { Cycle } from './cycle.ts';
import {
  defineModule,
  type Measurement,
  type ModuleDefinition,
  type ModulePort,
  portIndex,
} from './definition.ts';
import { failure } from './errors.ts';
import { folded, openedOut } from './folding.ts';
import { basisOf, survey } from './survey/survey.ts';
import { emptySim, finished, kindNamed } from './trial.ts';

// A definition from the first release has no plan, and one from another catalogue has the wrong one. Either is
// surveyed again from its structures. It keeps its id, by which games know it.

const renewals = /* @__PURE__ */ new WeakMap<Rules, WeakMap<ModuleDefinition, ModuleDefinition>>();

function resurveyed(rules: Rules, old: Measurement, structures: readonly Placement[]): Measurement {
  if (old.unfolded) return folded(rules, resurveyed(rules, openedOut(rules, old), structures));
  const { name, width, height, durationTicks, inputs, outputs } = old;
  const blueprint = { name, width, height, durationTicks, structures };
  const isEmptySource = (part: Placement): boolean => kindNamed(rules, part) === 'source' && !part.item;
  const refusal = checkBlueprint(emptySim(rules), undefined, structures);
  if (!refusal && !structures.some(isEmptySource))
    return finished(survey(rules, { ...blueprint, counted: [...inputs, ...outputs] }));
  const idle = <Port extends ModulePort>(port: Port): Port => ({ ...port, perMinute: 0 });
  return {
    ...blueprint,
    inputs: inputs.map(idle),
    outputs: outputs.map(idle),
    plan: { basis: basisOf(rules, structures), sections: [] },
    fault: failure('invalid', `Its parts can no longer be built. ${refusal?.message ?? ''}`.trim()),
  };
}

/** A checked definition with a plan for these rules: itself, if it has one. */
export function renewed(rules: Rules, definition: ModuleDefinition): ModuleDefinition {
  const known = renewals.get(rules) ?? new WeakMap<ModuleDefinition, ModuleDefinition>();
  renewals.set(rules, known);
  let result = known.get(definition);
  if (result) return result;
  const structures = definition.structures.map((part) => withRenewedModule(rules, part));
  const isCurrent = definition.plan?.basis === basisOf(rules, structures);
  result = isCurrent ? definition : defineModule(resurveyed(rules, definition, structures), definition.id);
  known.set(definition, result);
  return result;
}

export function withRenewedModule(rules: Rules, placement: Placement): Placement {
  const module = placement.module && renewed(rules, placement.module);
  return module === placement.module ? placement : { ...placement, module };
}

/** A placed module's state under its renewed definition. Items for which it has no port any more go to `leftOver`. */
export function renewedState(
  cycleOf: (definition: ModuleDefinition) => Cycle,
  old: ModuleState,
  definition: ModuleDefinition,
  now: number,
  leftOver: Items,
): ModuleState {
  const state = newModuleState(cycleOf(definition), now);
  const stock = old.definition.plan ? stockByPort(cycleOf(old.definition), old) : old;
  for (const side of ['inputs', 'outputs'] as const) {
    for (const [i, port] of old.definition[side].entries()) {
      const count = stock[side][i];
      const index = portIndex(definition[side], port);
      if (definition[side][index]?.item === port.item) state[side][index] = count;
      else adjust(leftOver, port.item, count);
    }
  }
  return state;
}

/** Renews the modules of a world that was restored from a snapshot of the first release. */
export function renewStocks({ state, rules, cycleOf }: Sim, stocks: Stock[]): void {
  if (state.modules.some(({ plan }) => !plan))
    state.modules = state.modules.map((definition) => renewed(rules, definition));
  for (const [i, old] of stocks.entries()) {
    if ('definition' in old && !old.work)
      stocks[i] = renewedState(cycleOf, old, renewed(rules, old.definition), state.ticks, {});
  }
}
