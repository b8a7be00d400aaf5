import assert from 'node:assert/strict';
import type { Factory, Placement } from '@tickwork/sim';
import type { Row } from '../report.ts';
import { median, time } from '../timing.ts';
import { expressRow } from './plants.ts';
import type { Simulator } from './released.ts';
import { both, noSlower, type Pair } from './running.ts';

/** The milliseconds of an edit, with connecting it to its neighbours, which `advance(0)` does. */
export const timeEdit = (factory: Factory, edit: () => { ok: boolean }): number =>
  time(() => {
    assert(edit().ok);
    factory.advance(0);
  });

/** The median milliseconds to take each part away and to put it back, or the reverse, together. */
export function editsOf(factories: Pair<Factory>, parts: readonly Placement[]): Pair<number> {
  const times: Pair<number[]> = [[], []];
  for (const part of parts) {
    for (const [i, factory] of factories.entries()) {
      const toggle = (): { ok: boolean } => {
        const entity = factory.at(part.x, part.y);
        return entity ? factory.remove(entity) : factory.add(part);
      };
      times[i].push((timeEdit(factory, toggle) + timeEdit(factory, toggle)) / 2);
    }
  }
  return both(times, median);
}

const LENGTH = 50_000;

/** Three lines side by side. On the first, arms put items on and take them off all the way along. */
function longLines({ createFactory }: Simulator): Factory {
  const factory = createFactory();
  for (let y = 0; y < 3; y++) assert(factory.paste(expressRow(y, LENGTH)).ok);
  for (let x = 5; x < LENGTH; x += 25) {
    const loads = x % 2 === 1;
    assert(factory.add({ type: 'arm', x, y: -1, rotation: loads ? 1 : 3 }).ok);
    assert(factory.add(loads ? { type: 'source', item: 'gear', x, y: -2 } : { type: 'hole', x, y: -2 }).ok);
  }
  factory.advance(2400);
  return factory;
}

export function longLineEdits(simulators: Pair<Simulator>): Row[] {
  const factories = both(simulators, longLines);
  const places = Array.from({ length: 200 }, (_, i) => 1 + ((i * 7919) % LENGTH));
  const belts = places.map((x, i) => ({ type: 'express_belt', x, y: i % 3 }));
  const arms = places.map((x): Placement => ({ type: 'arm', x, y: 3, rotation: 1 }));
  return [
    noSlower('An edit in a line of 50,000 belts', editsOf(factories, belts), 1),
    noSlower('An edit beside it', editsOf(factories, arms), 1),
  ];
}
