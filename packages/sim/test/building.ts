import { createFactory, modularise, readBlueprint } from '../src/index.ts';

/** The placements of `+` lines, written without the plus and separated by semicolons. */
export const plan = (parts, catalogue?) => readBlueprint(parts.replace(/^|;/g, '\n+ '), catalogue).blueprint;

export const belts = (from, to, y = 0, type = 'belt') =>
  Array.from({ length: to - from + 1 }, (_, i) => `${from + i}/${y} 0 ${type}`).join(';');

export function built(parts, options) {
  const factory = createFactory(options);
  const outcome = factory.paste(typeof parts === 'string' ? plan(parts) : parts);
  if (!outcome.ok) throw new Error(outcome.message);
  return factory;
}

export const passed = (factory, x, y) => factory.itemsPassed(factory.at(x, y));

/** How many items each of the Sources or Sinks on `tiles` passes in `ticks`, once the factory has settled. */
export function flow(factory, ticks, ...tiles) {
  factory.advance(9600);
  const before = tiles.map(([x, y]) => passed(factory, x, y));
  factory.advance(ticks);
  return tiles.map(([x, y], i) => passed(factory, x, y) - before[i]);
}

export const SMELTER = '0/0 0 source iron_ore;1/0 0 arm;2/0 0 furnace;4/0 0 arm;5/0 0 sink';

export const smelter = modularise({ blueprint: plan(SMELTER), durationTicks: 4800, name: 'Smelter' }).module;
