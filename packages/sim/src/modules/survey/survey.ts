import type { Placement } from '../../actions/placement.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { type Area, byRows, type Rotation } from '../../map/geometry.ts';
import { digest, type Measurement, type ModulePort, portIndex } from '../definition.ts';
import { withPortsRenumbered } from '../plan.ts';
import { kindNamed, type Work } from '../trial.ts';
import { joinedParts } from './joined.ts';
import { surveyAllowance } from './opening.ts';
import { type Findings, surveySection } from './section.ts';

/** The direction in which a port leads out: its own if it can, or else the next one clockwise. */
export function wayOut({ x, y, rotation = 0 }: Placement, bounds: Area): Rotation | undefined {
  const onEdge = [
    x === bounds.x + bounds.width - 1,
    y === bounds.y + bounds.height - 1,
    x === bounds.x,
    y === bounds.y,
  ];
  return [0, 1, 2, 3].map((turn) => ((rotation + turn) & 3) as Rotation).find((side) => onEdge[side]);
}

/** Raise this when the survey would give other plans, and stored ones are made again. */
const EDITION = 4;

/** A hash of what the catalogue says about these parts, in whatever order it says it. */
export function basisOf({ catalogue }: Rules, parts: readonly Placement[]): string {
  const facts = new Set<unknown>([EDITION]);
  for (const { type, recipe, module } of parts)
    facts
      .add(catalogue.structures[type])
      .add(catalogue.recipes[recipe ?? ''])
      .add(module?.plan.basis);
  if (parts.some(({ type }) => catalogue.structures[type].kind === 'furnace'))
    for (const recipe of Object.values(catalogue.recipes)) if (recipe.madeIn === 'furnace') facts.add(recipe);
  const sorted = (value: unknown): string => {
    if (typeof value !== 'object') return typeof value === 'function' ? '' : String(value ?? '');
    const entries = Object.entries(value ?? {}).map(
      ([key, each]) => (Array.isArray(value) ? '' : key) + sorted(each),
    );
    return `(${entries.sort()})`;
  };
  return digest(sorted([...facts]));
}

/** A blueprint that has been checked and run, with what each port passed in that run. */
export type Measured = Omit<Measurement, 'inputs' | 'outputs' | 'plan' | 'fault'> & {
  readonly counted: readonly Pick<ModulePort, 'x' | 'y' | 'count'>[];
};

/** Finds the steady rates of a blueprint, and the plan by which a module of it runs. */
export function* survey(rules: Rules, { counted, ...blueprint }: Measured): Work<Measurement> {
  const { structures, width, height } = blueprint;
  const found: Findings[] = [];
  const allowance = surveyAllowance();
  for (const parts of joinedParts(rules, structures)) {
    if (parts.some((part) => ['source', 'sink'].includes(kindNamed(rules, part))))
      found.push(yield* surveySection(rules, parts, allowance));
  }
  const counts = counted.toSorted(byRows);
  const portOn = (part: Placement, item: string, perMinute: number): ModulePort => ({
    x: part.x,
    y: part.y,
    item,
    count: counts[portIndex(counts, part)]?.count ?? 0,
    facing: wayOut(part, { x: 0, y: 0, width, height }) ?? 0,
    perMinute,
  });
  const inputs = found
    .flatMap(({ sources }) => sources)
    .map(({ part, perMinute }) => portOn(part, part.item as string, perMinute))
    .sort(byRows);
  const outputs = found
    .flatMap(({ sinks }) => sinks.filter(({ item }) => item))
    .map(({ part, item, perMinute, delayTicks }) => ({ ...portOn(part, item, perMinute), delayTicks }))
    .sort(byRows);
  const sections = found
    .filter(({ section }) => section.routes.length > 0)
    .map(({ section, sources, sinks }) =>
      withPortsRenumbered(
        section,
        sources.map(({ part }) => portIndex(inputs, part)),
        sinks.map(({ part }) => portIndex(outputs, part)),
      ),
    );
  const plan = { basis: basisOf(rules, structures), sections };
  return { ...blueprint, inputs, outputs, plan, fault: found.find(({ fault }) => fault)?.fault };
}
