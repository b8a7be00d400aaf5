import type { Plan, Route, Section, Tap } from '../modules/plan.ts';
import type { SavedModule } from './layout.ts';
import { all, isCount, isRecord, isText } from './shapes.ts';

const isRate = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;
const isPositive = (value: unknown): boolean => isRate(value) && value !== 0;
const isIndex = (value: number, list: readonly unknown[]): boolean => isCount(value) && value < list.length;
const isAmount = (value: number): boolean => isCount(value) && value > 0;

function routeIsWhole(route: Route, { intakes }: Section, { inputs, outputs }: SavedModule): boolean {
  const { needs, yields, crafts, steady, peak, precedence, lifetime = 0 } = route;
  const isTap = ({ port, share, peak: most = 1, ...rates }: Tap): boolean =>
    isIndex(port, inputs) &&
    isPositive(most) &&
    intakes.some((each) => each.port === port) &&
    all([share, rates.steady, rates.precedence], isRate);
  return (
    all(needs, ({ taps, count }) => all(taps, isTap) && taps.length > 0 && isAmount(count)) &&
    all(yields, ({ port, count }) => isIndex(port, outputs) && isAmount(count)) &&
    isRecord(crafts, isRate) &&
    (needs.some(({ kept }) => !kept) || (yields.length > 0 && Object.keys(crafts).length > 0)) &&
    isRate(steady) &&
    isRate(precedence) &&
    isPositive(peak) &&
    isCount(lifetime)
  );
}

function sectionIsWhole(section: Section, module: SavedModule): boolean {
  const { routes, intakes, bottlenecks } = section;
  const isNeeded = (port: number): boolean =>
    routes.some(({ needs }) => needs.some(({ taps }) => taps.some((tap) => tap.port === port)));
  return (
    isRecord(section.capacities ?? {}, isRate) &&
    all(intakes, ({ peak }) => isPositive(peak)) &&
    all(routes, (route) => routeIsWhole(route, section, module)) &&
    intakes.every(({ port }) => isNeeded(port)) &&
    all(
      bottlenecks,
      ({ peak, loads }) =>
        isPositive(peak) && all(loads, ({ route, load }) => isIndex(route, routes) && isRate(load)),
    )
  );
}

const planIsWhole = (plan: Plan, module: SavedModule): boolean =>
  isText(plan?.basis) &&
  all([...module.inputs, ...module.outputs], ({ perMinute }) => isRate(perMinute)) &&
  all(plan.sections, (section) => sectionIsWhole(section, module));

/** A module of version 1 has no plan, and no `perMinute` on its ports. */
export function moduleIsWhole(module: SavedModule): boolean {
  const { id, name, width, height, durationTicks, inputs, outputs, structures, plan, fault } = module;
  const isPort = ({ x, y, item, count, facing }: SavedModule['inputs'][0]): boolean =>
    all([x, y, count, facing], isCount) && x < width && y < height && facing < 4 && isText(item);
  return (
    all([id, name], isText) &&
    all([width, height, durationTicks], isCount) &&
    all(inputs, isPort) &&
    all(outputs, (port) => isPort(port) && isCount(port.delayTicks)) &&
    all(structures, ({ type }) => isText(type)) &&
    (plan === undefined || planIsWhole(plan, module)) &&
    (!module.unfolded ||
      (plan !== undefined && all([module.unfolded.width, module.unfolded.height], isAmount))) &&
    (fault === undefined || isText(fault?.message))
  );
}
