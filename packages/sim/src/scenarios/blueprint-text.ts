import type { Placement } from '../actions/placement.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { defaultCatalogue } from '../catalogue/default-catalogue.ts';
import { rulesOf } from '../catalogue/rules.ts';
import { type ModuleDefinition, withNested } from '../modules/definition.ts';
import type { ModuleError } from '../modules/errors.ts';
import { foldModule, type ModuleRequest, measure } from '../modules/modularise.ts';
import { finished } from '../modules/trial.ts';
import { ScenarioError } from './line.ts';
import { type Block, DEFAULT_DURATION, parseScenario, type Scenario } from './parse.ts';

/** Measures a scenario's modules, innermost first, and gives its own blueprint, or the first module that failed. */
export function resolve(
  { main, modules }: Scenario,
  catalogue: Catalogue,
): ModuleRequest | { block: Block; error: ModuleError } {
  const measured = new Map<Block, ModuleDefinition>();
  const requestOf = ({ name, parts, durationTicks = DEFAULT_DURATION }: Block): ModuleRequest => ({
    ...(name === undefined ? {} : { name }),
    durationTicks,
    blueprint: parts.map(({ placement, block }) =>
      block ? { ...placement, module: measured.get(block) } : placement,
    ),
  });
  for (const block of modules.values()) {
    // A module that jams or runs dry is kept, with its fault, so that the text still opens.
    const result = finished(measure(rulesOf(catalogue), requestOf(block)));
    if (!result.ok)
      return { block, error: { ...result, message: `In the module "${block.name}": ${result.message}` } };
    measured.set(block, block.folded ? foldModule(result.module, catalogue) : result.module);
  }
  return requestOf(main);
}

/** Scenario text as a request for `modularise`, whose `blueprint` suits `paste`. Its modules are measured anew. Throws a `ScenarioError`. */
export function readBlueprint(text: string, catalogue: Catalogue = defaultCatalogue): ModuleRequest {
  const resolved = resolve(parseScenario(text, rulesOf(catalogue)), catalogue);
  if ('blueprint' in resolved) return resolved;
  const { block, error } = resolved;
  const part = block.parts.findLast(({ placement }) => placement.x === error.x && placement.y === error.y);
  throw new ScenarioError((part ?? block).line, 1, error.message);
}

/** A blueprint as scenario text, after the modules that it uses. */
export function writeBlueprint(
  {
    blueprint,
    durationTicks,
  }: {
    readonly blueprint: readonly Placement[];
    /** How long the scenario runs. Without it, the text doesn't say. */
    readonly durationTicks?: number;
  },
  catalogue: Catalogue = defaultCatalogue,
): string {
  const labels = new Map<string, string>();
  const taken = new Set<string>();
  const lineOf = ({
    type,
    x,
    y,
    rotation = 0,
    item,
    limit,
    recipe,
    filter,
    exit,
    module,
  }: Placement): string => {
    const end = catalogue.structures[type]?.kind === 'underground' ? (exit ? 'out' : 'in') : undefined;
    const settings = [item, item && limit, recipe, filter, end, module && labels.get(module.id)];
    return [`+ ${x}/${y} ${rotation} ${type}`, ...settings.filter((word) => word !== undefined)].join(' ');
  };
  const lines: string[] = [];
  for (const module of withNested(blueprint.map((placement) => placement.module))) {
    const stem =
      module.name
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('_')
        .slice(0, 40) ?? 'module';
    let label = stem;
    for (let copy = 2; taken.has(label); copy++) label = `${stem}_${copy}`;
    taken.add(label);
    labels.set(module.id, label);
    lines.push(label === module.name ? `module ${label}` : `module ${label} ${JSON.stringify(module.name)}`);
    lines.push(`  duration ${module.durationTicks}`);
    if (module.unfolded) lines.push('  fold');
    for (const placement of module.structures) lines.push(`  ${lineOf(placement)}`);
    lines.push('end', '');
  }
  if (durationTicks !== undefined) lines.push(`duration ${durationTicks}`);
  for (const placement of blueprint) lines.push(lineOf(placement));
  return `${lines.join('\n')}\n`;
}
