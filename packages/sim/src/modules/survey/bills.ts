import type { Entity } from '@tickwork/ecs-core';
import type { RecipeRule } from '../../catalogue/rules.ts';
import { itemOf } from '../../structures/ends.ts';
import { moduleState } from '../../structures/module.ts';
import { type Link, linksOf } from '../../tick/links.ts';
import type { Sim } from '../../tick/sim.ts';
import { addCounts, greatestDivisor, leastMultiple, MINUTE, portsOfNeed, type Route } from '../plan.ts';
import { recipeIn, type Trial } from '../trial.ts';

// Every way of making an item is followed from the Sources and miners, along the links and through the recipes.
// Ways that differ only in the Sources that they draw on are one bill, so a wide blueprint has few of them.

/** With more ways than this to one place, or larger batches, bills are measured instead. */
const MOST_WAYS = 64;
const LARGEST_BATCH = 100_000;

interface Line {
  readonly item: number;
  readonly count: number;
  /** A bit for each Source that can supply it. */
  readonly sources: bigint;
}

/** The least whole numbers of inputs that make a whole number of an item. */
interface Way {
  readonly item: number;
  readonly count: number;
  readonly lines: readonly Line[];
  readonly crafts: Readonly<Record<string, number>>;
  /** Equal for ways that differ only in their Sources. */
  readonly key: string;
}

/** A route without its rates. Its ports count the trial's Sources and Sinks. */
export interface Bill extends Pick<Route, 'yields' | 'crafts'> {
  readonly needs: readonly { readonly ports: readonly number[]; readonly count: number }[];
  /** What it yields, if it was traced. */
  readonly item?: number;
}

export interface Tracing {
  /** Undefined where recipes don't tell: with a game's own structure, or a loop of recipes. */
  readonly bills: Bill[] | undefined;
  readonly capacities: Record<string, number>;
  /** By structure, the links that lead to it. */
  readonly incoming: ReadonlyMap<Entity, readonly Link[]>;
  carries(entity: Entity, item: number): boolean;
}

interface Ingredient {
  readonly ways: readonly Way[];
  readonly count: number;
}

function way(item: number, count: number, lines: readonly Line[], crafts: Way['crafts']): Way {
  const parts = [item, count, ...lines.map((line) => `${line.item}×${line.count}`)];
  return { item, count, lines, crafts, key: [...parts, ...Object.entries(crafts).sort()].join(' ') };
}

/** Adds a way to those of a place, and returns it as it now stands there if that is news. */
function merge(ways: Map<string, Way>, added: Way): Way | undefined {
  const known = ways.get(added.key);
  if (known?.lines.every(({ sources }, i) => (sources | added.lines[i].sources) === sources))
    return undefined;
  const lines = known?.lines.map((line, i) => ({ ...line, sources: line.sources | added.lines[i].sources }));
  const merged = lines ? { ...added, lines } : added;
  ways.set(added.key, merged);
  return merged;
}

/** Adds up the lines that draw on the same Sources. */
function needsOf(lines: readonly Line[]): Bill['needs'] {
  const counts = new Map<bigint, number>();
  for (const { sources, count } of lines) counts.set(sources, (counts.get(sources) ?? 0) + count);
  return [...counts].map(([sources, count]) => {
    const bits = [...sources.toString(2)].reverse();
    return { ports: [...bits.keys()].filter((port) => bits[port] === '1'), count };
  });
}

class Tracer {
  traceable = true;
  readonly capacities: Record<string, number> = {};
  /** By structure, and by a module's input. What Holes and labs take is under 0. */
  readonly arrived = new Map<Entity, Map<string, Way>[]>();
  readonly carried = new Map<Entity, Set<number>>();
  private readonly outgoing = new Map<Entity, Link[]>();
  readonly incoming = new Map<Entity, Link[]>();
  private readonly queue: { entity: Entity; port: number; way: Way }[] = [];
  private readonly sim: Sim;

  constructor({ sim, entities, sources }: Trial, links: readonly Link[]) {
    this.sim = sim;
    for (const entity of entities) {
      this.outgoing.set(entity, []);
      this.incoming.set(entity, []);
    }
    for (const link of links) {
      this.outgoing.get(link.from)?.push(link);
      this.incoming.get(link.to)?.push(link);
    }
    for (const [i, entity] of sources.entries()) {
      const item = itemOf(sim, entity);
      this.send(entity, way(item, 1, [{ item, count: 1, sources: 1n << BigInt(i) }], {}));
    }
    for (const entity of entities) this.begin(entity);
    // The queue grows as it is worked through.
    for (const { entity, port, way: arrival } of this.queue) this.receive(entity, port, arrival);
  }

  waysTo(entity: Entity, port = 0): Way[] {
    return [...(this.arrived.get(entity)?.[port]?.values() ?? [])];
  }

  private begin(entity: Entity): void {
    const { sim } = this;
    const { kind, ticks } = sim.typeOf(entity);
    if (kind === 'custom') this.traceable = false;
    if (kind === 'miner') {
      const item = itemOf(sim, entity);
      const crafts = { [`mined ${sim.rules.items[item]}`]: 1 };
      addCounts(this.capacities, crafts, MINUTE / ticks);
      this.send(entity, way(item, 1, [], crafts));
    } else if (kind === 'module') {
      // Its other sections belong to other trials.
      const cycle = sim.cycleOf(moduleState(sim, entity).definition);
      const joined = new Set(
        this.outgoing.get(entity)?.map(({ fromPort }) => cycle.outputs[fromPort].section),
      );
      for (const { toPort } of this.incoming.get(entity) ?? []) joined.add(cycle.inputs[toPort].section);
      for (const [i, { capacities }] of cycle.definition.plan.sections.entries())
        if (joined.has(cycle.sections[i])) addCounts(this.capacities, capacities);
      this.throughModule(entity, undefined);
    }
  }

  private send(entity: Entity, sent: Way, output?: number): void {
    this.carried.set(entity, (this.carried.get(entity) ?? new Set<number>()).add(sent.item));
    for (const { fromPort, to, toPort, filter } of this.outgoing.get(entity) ?? []) {
      if ((filter && filter !== sent.item) || (output !== undefined && output !== fromPort)) continue;
      this.arrive(to, this.sim.typeOf(to).kind === 'module' ? toPort : 0, sent);
    }
  }

  private arrive(entity: Entity, port: number, arrival: Way): void {
    const ports = this.arrived.get(entity) ?? [];
    this.arrived.set(entity, ports);
    ports[port] ??= new Map();
    if (entity && ports[port].size >= MOST_WAYS && !ports[port].has(arrival.key)) {
      this.traceable = false;
      return;
    }
    const merged = merge(ports[port], arrival);
    if (merged && entity) this.queue.push({ entity, port, way: merged });
  }

  private receive(entity: Entity, port: number, arrival: Way): void {
    // A later arrival has taken its place, and will be passed on instead.
    if (this.arrived.get(entity)?.[port].get(arrival.key) !== arrival) return;
    const { rules } = this.sim;
    const { kind, studies } = this.sim.typeOf(entity);
    if (kind === 'hole' || studies.includes(arrival.item)) this.arrive(0, 0, arrival);
    else if (kind === 'furnace') this.craft(entity, rules.recipes[rules.smelting[arrival.item]]);
    else if (kind === 'assembler') this.craft(entity, recipeIn(this.sim, entity));
    else if (kind === 'module') this.throughModule(entity, port);
    else if (['belt', 'underground', 'splitter', 'merger', 'chest'].includes(kind))
      this.send(entity, arrival);
  }

  private craft(entity: Entity, recipe: RecipeRule | undefined): void {
    if (!recipe) return;
    const { sim } = this;
    const crafts = { [sim.rules.items[recipe.product]]: recipe.count };
    const ingredients = recipe.ingredients.map((item, i) => ({
      ways: this.waysTo(entity).filter((arrival) => arrival.item === item),
      count: recipe.amounts[i],
    }));
    const made = this.combine(ingredients, recipe.product, recipe.count, crafts);
    if (made.length > 0 && !this.carried.get(entity)?.has(recipe.product)) {
      const ticks = Math.ceil((recipe.ticks * 100) / sim.typeOf(entity).speedPercent);
      addCounts(this.capacities, crafts, MINUTE / ticks);
    }
    for (const each of made) this.send(entity, each);
  }

  /** Follows the routes that draw on an input, or else those that draw on none. */
  private throughModule(entity: Entity, input: number | undefined): void {
    const { itemIds } = this.sim.rules;
    const { plan, inputs, outputs } = moduleState(this.sim, entity).definition;
    for (const { needs, yields, crafts } of plan.sections.flatMap(({ routes }) => routes)) {
      if (yields.length > 1 || needs.some(({ kept }) => kept)) this.traceable = false;
      if (input === undefined ? needs.length > 0 : !needs.some((need) => portsOfNeed(need).includes(input)))
        continue;
      const ingredients = needs.map((need) => {
        const ports = portsOfNeed(need);
        const ways = new Map<string, Way>();
        for (const arrival of ports.flatMap((port) => this.waysTo(entity, port)))
          if (arrival.item === itemIds.get(inputs[ports[0]].item)) merge(ways, arrival);
        return { ways: [...ways.values()], count: need.count };
      });
      if (yields.length === 0)
        for (const each of this.combine(ingredients, 0, 1, crafts)) this.arrive(0, 0, each);
      for (const { port, count } of yields) {
        const item = itemIds.get(outputs[port].item) as number;
        const onlyCarries = Object.keys(crafts).length === 0;
        const made = onlyCarries ? ingredients[0].ways : this.combine(ingredients, item, count, crafts);
        for (const each of made) this.send(entity, each, port);
      }
    }
  }

  /** The ways of making an item, one for each choice of a way for every ingredient. */
  private combine(
    ingredients: readonly Ingredient[],
    item: number,
    count: number,
    own: Way['crafts'],
  ): Way[] {
    let choices: Way[][] = [[]];
    for (const { ways } of ingredients) {
      choices = choices.flatMap((chosen) => ways.map((each) => [...chosen, each]));
      if (choices.length > MOST_WAYS) this.traceable = false;
      choices = choices.slice(0, MOST_WAYS);
    }
    return choices.flatMap((chosen) => {
      const batches = chosen
        .map((each, i) => each.count / greatestDivisor(each.count, ingredients[i].count))
        .reduce(leastMultiple, 1);
      const crafts: Record<string, number> = {};
      const lines = chosen.flatMap((each, i) => {
        const times = (batches * ingredients[i].count) / each.count;
        addCounts(crafts, each.crafts, times);
        return each.lines.map((line) => ({ ...line, count: line.count * times }));
      });
      const loops = this.sim.rules.items[item] in crafts;
      if (loops || [batches * count, ...lines.map((line) => line.count)].some((n) => n > LARGEST_BATCH)) {
        this.traceable = false;
        return [];
      }
      addCounts(crafts, own, batches);
      return [way(item, batches * count, lines, crafts)];
    });
  }
}

/** Finds the bills of a trial that has all its ports, without running it. */
export function trace(trial: Trial): Tracing {
  const links = linksOf(trial.sim, trial.entities);
  const tracer = new Tracer(trial, links);
  const delivered = trial.sinks.flatMap((sink, port) =>
    tracer.waysTo(sink).map(({ item, count, lines, crafts }) => ({
      item,
      needs: needsOf(lines),
      yields: [{ port, count }],
      crafts,
    })),
  );
  const destroyed = tracer
    .waysTo(0)
    .filter(({ lines }) => lines.length > 0)
    .map(({ lines, crafts }) => ({ needs: needsOf(lines), yields: [], crafts }));
  return {
    bills: tracer.traceable ? [...delivered, ...destroyed] : undefined,
    capacities: tracer.capacities,
    incoming: tracer.incoming,
    carries: (entity, item) => tracer.carried.get(entity)?.has(item) ?? false,
  };
}
