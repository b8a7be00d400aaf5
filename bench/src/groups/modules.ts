import assert from 'node:assert/strict';
import { createFactory, type Factory, type Placement, partsOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { atLeast, atMost, figure, milliseconds, type Row, report } from '../report.ts';
import { ASSEMBLER, CHAIN, CROSSING, measured, served, steelworks } from '../sim/modules.ts';
import { LINE } from '../sim/plants.ts';
import { race } from '../timing.ts';

const WARM_UP_TICKS = 60 * TICKS_PER_SECOND;
const SECONDS = 8;

/** Copies of a blueprint in a row, built over 192 ticks so that they don't all work in step. */
function plantOf(blueprint: readonly Placement[], copies: number): Factory {
  const factory = createFactory();
  for (let tick = 0; tick < 192; tick++) {
    for (let copy = tick; copy < copies; copy += 192)
      assert(factory.paste(blueprint.map((part) => ({ ...part, x: part.x + copy * 32 }))).ok);
    factory.advance();
  }
  factory.advance(WARM_UP_TICKS);
  return factory;
}

/** Each plant's milliseconds for a game second, and how many of an item it delivers in one. They must deliver alike. */
function compare<Name extends string>(plants: Record<Name, Factory>, item: string) {
  const entries = Object.entries<Factory>(plants);
  const delivered = (factory: Factory): number =>
    factory
      .structuresIn()
      .filter((entity) => factory.placement(entity).type === 'sink' && factory.item(entity) === item)
      .reduce((sum, sink) => sum + factory.itemsPassed(sink), 0);
  const before = entries.map(([, factory]) => ({ ticks: factory.ticks, count: delivered(factory) }));
  const times = race(
    Object.fromEntries(
      entries.map(([name, factory]) => [name, () => factory.advance(SECONDS * TICKS_PER_SECOND)]),
    ),
  ) as Record<Name, number>;
  const rates = entries.map(
    ([, factory], i) =>
      ((delivered(factory) - before[i].count) * TICKS_PER_SECOND) / (factory.ticks - before[i].ticks),
  );
  for (const rate of rates) assert(Math.abs(rate / rates[0] - 1) < 0.01, `they delivered ${rates} a second`);
  return { times, perSecond: rates[0] };
}

function cost(): Row[] {
  const copies = 10_000;
  const { times } = compare(
    {
      assembler: plantOf(ASSEMBLER, copies),
      simple: plantOf(served(measured(ASSEMBLER)), copies),
      chain: plantOf(served(measured(CHAIN)), copies),
      crossing: plantOf(served(measured(CROSSING)), copies),
    },
    'gear',
  );
  return [
    atMost('A module of an assembler ÷ the assembler', times.simple / times.assembler, 2),
    atMost(
      'A module of furnaces, chests and an assembler, with two inputs ÷ an assembler',
      times.chain / times.assembler,
      2,
    ),
    {
      work: 'A module whose two inputs and two outputs stand in for each other ÷ an assembler',
      result: `${figure(times.crossing / times.assembler)}×`,
    },
  ];
}

const unfolded = (placement: Placement): Placement[] =>
  placement.module
    ? partsOf(placement).flatMap((part) =>
        part.type === 'sink' ? { ...part, type: 'express_belt' } : unfolded(part),
      )
    : [placement];

function nesting(): Row[] {
  const copies = 200;
  const { module, mines } = steelworks();
  const placement = { type: 'module', x: 0, y: 0, module };
  const sink = { type: 'sink', x: module.width, y: module.outputs[0].y };
  const loose = unfolded(placement);
  const { times, perSecond } = compare(
    { modules: plantOf([placement, sink], copies), parts: plantOf([...loose, sink], copies) },
    'steel',
  );
  assert(
    Math.abs((perSecond * 60) / (copies * mines * 12.5) - 1) < 0.01,
    'not all that the mines gave was delivered',
  );
  return [
    {
      work: `Structures that ${copies} modules, four deep, stand for`,
      result: figure(copies * loose.length),
    },
    {
      work: 'Steel that they deliver in a game second, which is all that their parts make',
      result: figure(perSecond),
    },
    { work: 'That game second', result: milliseconds(times.modules / SECONDS) },
    atLeast('The loose parts ÷ the modules', times.parts / times.modules, 10),
  ];
}

function measuring(): Row[] {
  const factory = createFactory();
  assert(factory.paste(LINE).ok);
  const times = race({ running: () => factory.advance(144_000), measuring: () => measured(LINE) });
  return [
    {
      work: 'Making a module of a line of 100 structures, counted for ten minutes',
      result: milliseconds(times.measuring),
    },
    atMost('That ÷ running the line for ten minutes', times.measuring / times.running, 5),
  ];
}

const only = process.env.BENCH_ONLY?.split(',');
report(
  Object.entries({ cost, nesting, measuring }).flatMap(([name, rows]) =>
    !only || only.includes(name) ? rows() : [],
  ),
);
