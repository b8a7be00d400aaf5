import type { Catalogue } from '../catalogue/catalogue.ts';
import { defaultCatalogue } from '../catalogue/default-catalogue.ts';
import { rulesOf } from '../catalogue/rules.ts';
import type { Tile } from '../map/geometry.ts';
import type { ModulePort } from '../modules/definition.ts';
import type { ModuleError } from '../modules/errors.ts';
import { type ModuleResult, measure, refusingFaults } from '../modules/modularise.ts';
import { finished } from '../modules/trial.ts';
import { resolve } from './blueprint-text.ts';
import { DEFAULT_DURATION, type ExpectedPort, parseScenario, type Scenario } from './parse.ts';

/** One thing that a run showed, such as `sink 4/0`. Without `expected`, the scenario doesn't say. */
export interface ScenarioCheck {
  /** What was checked. */
  readonly subject: string;
  /** What the scenario says of it. */
  readonly expected?: string;
  /** What the run gave. */
  readonly actual: string;
  /** Whether the two agree. */
  readonly passed: boolean;
}

/** How a scenario went. */
export interface ScenarioReport {
  /** Whether every check did. */
  readonly passed: boolean;
  /** What the run showed. */
  readonly checks: readonly ScenarioCheck[];
  /** The module that its blueprint makes, or why it makes none. */
  readonly result: ModuleResult;
}

const tileText = ({ x, y }: Partial<Tile>): string => `${x}/${y}`;

function check(
  subject: string,
  expected: string | number | undefined,
  actual: string | number,
): ScenarioCheck {
  if (expected === undefined) return { subject, actual: String(actual), passed: true };
  return { subject, expected: String(expected), actual: String(actual), passed: expected === actual };
}

/** A scenario that names any Source or Sink must name all of them that moved an item. */
function checkPorts(
  kind: string,
  expected: readonly ExpectedPort[],
  ports: readonly ModulePort[],
  corner: Tile,
  idle: (tile: string, item: string) => string,
): ScenarioCheck[] {
  const actual = new Map(
    ports.map((port) => [tileText({ x: corner.x + port.x, y: corner.y + port.y }), port]),
  );
  const checks = expected.map((port) => {
    const tile = tileText(port);
    const found = actual.get(tile);
    actual.delete(tile);
    return check(
      `${kind} ${tile}`,
      `${port.count} ${port.item}`,
      found ? `${found.count} ${found.item}` : idle(tile, port.item),
    );
  });
  for (const [tile, { count, item }] of actual) {
    checks.push(check(`${kind} ${tile}`, expected.length > 0 ? `0 ${item}` : undefined, `${count} ${item}`));
  }
  return checks;
}

function checkError(expected: Scenario['expected']['error'], error: ModuleError): ScenarioCheck {
  const wanted = expected ? expected.reason + (expected.tile ? ` ${tileText(expected.tile)}` : '') : 'none';
  const actual = error.reason + (error.x === undefined ? '' : ` ${tileText(error)}`);
  return { ...check('error', wanted, actual), passed: wanted === actual || wanted === error.reason };
}

/** A fault that comes after the counted run leaves its counts standing, and fails only an `e_error` that differs. */
function checkFault(expected: Scenario['expected']['error'], verdict: ModuleResult): ScenarioCheck[] {
  if (verdict.ok) {
    const tile = expected?.tile ? ` ${tileText(expected.tile)}` : '';
    return expected ? [check('error', expected.reason + tile, 'none')] : [];
  }
  const checked = checkError(expected, verdict);
  return [expected ? checked : check('later', undefined, checked.actual)];
}

function compare({ main, expected }: Scenario, result: ModuleResult, catalogue: Catalogue): ScenarioCheck[] {
  const { error, durationTicks, size, sources, sinks, counts } = expected;
  if (!result.ok) {
    const checks = [checkError(error, result)];
    // The duration was given, so it can be checked without a module. Nothing else can.
    if (durationTicks !== undefined)
      checks.push(check('duration', durationTicks, main.durationTicks ?? DEFAULT_DURATION));
    const needsModule = size || sources.length + sinks.length + counts.size > 0;
    return error && needsModule ? [...checks, check('module', 'made', 'not made')] : checks;
  }
  const { module, corner } = result;
  const sinkTiles = new Set(
    main.parts
      .filter(({ placement }) => catalogue.structures[placement.type].kind === 'sink')
      .map(({ placement }) => tileText(placement)),
  );
  return [
    ...checkFault(error, refusingFaults(result)),
    check('duration', durationTicks, module.durationTicks),
    check('size', size && tileText(size), `${module.width}/${module.height}`),
    ...checkPorts('source', sources, module.inputs, corner, () => 'no source'),
    ...checkPorts('sink', sinks, module.outputs, corner, (tile, item) =>
      sinkTiles.has(tile) ? `0 ${item}` : 'no sink',
    ),
    ...[...counts].map(([type, count]) => check(`count ${type}`, count, module.counts[type] ?? 0)),
  ];
}

/** Runs scenario text, and compares what it expects with what happened. Throws a `ScenarioError` if it can't be read. */
export function runScenario(text: string, catalogue: Catalogue = defaultCatalogue): ScenarioReport {
  const scenario = parseScenario(text, rulesOf(catalogue));
  const resolved = resolve(scenario, catalogue);
  const result = 'blueprint' in resolved ? finished(measure(rulesOf(catalogue), resolved)) : resolved.error;
  const checks = compare(scenario, result, catalogue);
  return { passed: checks.every(({ passed }) => passed), checks, result: refusingFaults(result) };
}
