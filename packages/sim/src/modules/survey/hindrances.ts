import { MINUTE, portsOfNeed, type Section } from '../plan.ts';
import type { Bill } from './bills.ts';
import type { Trickle } from './steady.ts';

// Which trials tell how a section behaves when its ports aren't free. Ports count its Sources, or its Sinks.

/** Beyond this many, ports are tried several at a time. */
export const MOST_TURNS = 8;
const MOST_SUPPLIES = 24;
const MOST_SINGLE_WAYS = 12;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

const inTurn = (ports: readonly number[], turn: number): number[] =>
  ports.filter((_, i) => i % MOST_TURNS === turn % Math.min(ports.length, MOST_TURNS));

/** The Sinks to leave open in each trial: each by itself, and none if items may go to a Hole instead. */
export function openSinks(bills: readonly Bill[] | undefined, sinks: number): number[][] {
  const alone = upTo(sinks > 1 ? Math.min(sinks, MOST_TURNS) : 0).map((turn) => inTurn(upTo(sinks), turn));
  const mayDestroy = bills?.some(({ yields }) => yields.length === 0) ?? true;
  return mayDestroy && sinks > 0 ? [...alone, []] : alone;
}

/** The Sources to leave open in each trial: the least that each bill can do with, or without bills, all but one and one. */
export function openSources(bills: readonly Bill[] | undefined, sources: number): number[][] {
  const all = upTo(sources);
  const supplies = upTo(MOST_TURNS).flatMap((turn) => {
    if (bills) return bills.map(({ needs }) => needs.flatMap(({ ports }) => inTurn(ports, turn)));
    const chosen = inTurn(all, turn);
    return [all.filter((port) => !chosen.includes(port)), chosen];
  });
  const hasChoice = bills?.length !== 1 || bills[0].needs.some(({ ports }) => ports.length > 1);
  const distinct = new Map<string, number[]>();
  for (const supply of hasChoice ? supplies : []) {
    const ports = [...new Set(supply)].sort((a, b) => a - b);
    if (ports.length < sources) distinct.set(ports.join(), ports);
  }
  return [...distinct.values()].slice(0, MOST_SUPPLIES);
}

/** The ports to leave open in one trial. */
interface SingleWay {
  readonly sources: number[];
  readonly sinks: number[];
}

/**
 * Where Sources can stand in for each other, the further trials in which each has a bill's Sink to itself. They show
 * how much can pass between the two. Undefined if there would be too many.
 */
export function singleWays(bills: readonly Bill[], sinks: number): SingleWay[] | undefined {
  const distinct = new Map<string, SingleWay>();
  for (const { needs, yields } of bills) {
    const turns = Math.max(0, ...needs.map(({ ports }) => ports.length));
    if (turns > MOST_TURNS) return undefined;
    // With no other Sink to shut, `openSources` has had the same trials.
    for (const turn of upTo(turns > 1 && sinks > yields.length ? turns : 0)) {
      const sources = [...new Set(needs.flatMap(({ ports }) => inTurn(ports, turn)))].sort((a, b) => a - b);
      const way = { sources, sinks: yields.map(({ port }) => port) };
      distinct.set(JSON.stringify(way), way);
    }
  }
  return distinct.size <= MOST_SINGLE_WAYS ? [...distinct.values()] : undefined;
}

/** In how many samples one item may pass, so that the flow is at most half of a rate. */
function samplesPerItem(perMinute: number, sampleTicks: number): number {
  let samples = 1;
  while (samples < 16 && (2 * MINUTE) / (samples * sampleTicks) > perMinute) samples *= 2;
  return samples;
}

/** If routes compete for inputs, a supply of those so thin that any one route could use it all. */
export function trickleFor({ routes, intakes }: Section, sampleTicks: number): Trickle | undefined {
  const needs = routes.flatMap((route) =>
    route.needs.map((need) => ({ ports: portsOfNeed(need), rate: route.peak * need.count })),
  );
  const rivalsFor = (port: number): typeof needs => needs.filter(({ ports }) => ports.includes(port));
  const sources = intakes.map(({ port }) => port).filter((port) => rivalsFor(port).length > 1);
  if (sources.length === 0) return undefined;
  const slowest = sources
    .flatMap(rivalsFor)
    .reduce((least, { ports, rate }) => Math.min(least, rate / ports.length), Infinity);
  return { sources, everySamples: samplesPerItem(slowest, sampleTicks) };
}

/** If routes or inputs compete for an output, a rate of taking so slow that any one of them could keep up. */
export function drainRateFor({ routes, intakes }: Section, sampleTicks: number): number | undefined {
  const yielding = routes.filter(({ yields }) => yields.length > 0);
  const outputs = new Set(yielding.map(({ yields }) => yields[0].port));
  const hasChoice = yielding.some(({ needs }) => needs.some(({ taps }) => taps.length > 1));
  if (outputs.size === yielding.length && !hasChoice) return undefined;
  const peaks = new Map(intakes.map(({ port, peak }) => [port, peak]));
  let slowest = Infinity;
  for (const { needs, yields, peak } of yielding) {
    const supplied = needs.flatMap(({ taps, count }) =>
      taps.map(({ port }) => (peaks.get(port) as number) / count),
    );
    slowest = Math.min(slowest, yields[0].count * Math.min(peak, ...supplied));
  }
  return MINUTE / (sampleTicks * samplesPerItem(slowest / outputs.size, sampleTicks));
}
