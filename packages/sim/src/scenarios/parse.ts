import type { Placement, Settings } from '../actions/placement.ts';
import { TICKS_PER_SECOND } from '../catalogue/catalogue.ts';
import type { Rules, TypeRule } from '../catalogue/rules.ts';
import type { Rotation, Tile } from '../map/geometry.ts';
import { MODULE_ERRORS, type ModuleError } from '../modules/errors.ts';
import { Line, ScenarioError } from './line.ts';

export const DEFAULT_DURATION = 60 * TICKS_PER_SECOND;

/** A blueprint whose modules have yet to be measured: the whole file, or a `module` block. */
export interface Block {
  readonly name: string | undefined;
  readonly line: number;
  durationTicks?: number;
  folded?: boolean;
  readonly parts: { readonly placement: Placement; readonly block?: Block; readonly line: number }[];
}

export interface ExpectedPort extends Tile {
  readonly count: number;
  readonly item: string;
}

export interface Scenario {
  readonly main: Block;
  /** Each after those that it uses. */
  readonly modules: Map<string, Block>;
  readonly expected: {
    durationTicks?: number;
    size?: Tile;
    error?: { readonly reason: ModuleError['reason']; readonly tile?: Tile };
    readonly sources: ExpectedPort[];
    readonly sinks: ExpectedPort[];
    readonly counts: Map<string, number>;
  };
}

const COMMANDS = [
  '+',
  'duration',
  'module',
  'fold',
  'end',
  'e_duration',
  'e_size',
  'e_source',
  'e_sink',
  'e_count',
  'e_error',
] as const;
type Command = (typeof COMMANDS)[number];
const TILE = 'a tile, such as 3/0';
const TICKS = 'a number of ticks';

function readSettings(line: Line, rules: Rules, { kind, filters }: TypeRule): Settings {
  const item = (): string => line.name('item', rules.itemIds.keys());
  if (kind === 'miner') return line.done ? {} : { item: item() };
  if (kind === 'source' && line.done) return {};
  if (kind === 'source')
    return { item: item(), ...(line.done ? {} : { limit: line.integer('a limit from 1', 1) }) };
  if (kind === 'underground') return line.name('end', ['in', 'out']) === 'out' ? { exit: true } : {};
  if (line.done) return {};
  if (filters) return { filter: item() };
  if (kind !== 'assembler') return {};
  const recipe = line.name('recipe', rules.recipeIds.keys());
  return rules.catalogue.recipes[recipe].madeIn === kind
    ? { recipe }
    : line.fail(`${recipe} is made in a furnace.`);
}

function readPart(line: Line, rules: Rules, { modules }: Scenario): Block['parts'][0] {
  const tile = line.pair(TILE);
  const rotation = line.integer('a rotation from 0 to 3', 0, 3) as Rotation;
  const type = rules.types[rules.typeIds.get(line.name('structure', rules.typeIds.keys())) as number];
  const block = type.kind === 'module' ? modules.get(line.name('module', modules.keys())) : undefined;
  return {
    placement: { type: type.name, ...tile, rotation, ...readSettings(line, rules, type) },
    block,
    line: line.number,
  };
}

function readExpectation(line: Line, command: Command, rules: Rules, { expected }: Scenario): void {
  const once = (earlier: unknown, what: string = command): void => {
    if (earlier !== undefined) line.fail(`There is already an ${what}.`);
  };
  if (command === 'e_duration') {
    once(expected.durationTicks);
    expected.durationTicks = line.integer(TICKS);
  } else if (command === 'e_size') {
    once(expected.size);
    expected.size = line.pair('a size, such as 5/2', 0);
  } else if (command === 'e_error') {
    once(expected.error);
    expected.error = {
      reason: line.name('error', MODULE_ERRORS),
      tile: line.done ? undefined : line.pair(TILE),
    };
  } else if (command === 'e_count') {
    const count = line.integer('a count');
    const type = line.name('structure', rules.typeIds.keys());
    once(expected.counts.get(type), `e_count for ${type}`);
    expected.counts.set(type, count);
  } else {
    const ports = command === 'e_source' ? expected.sources : expected.sinks;
    const tile = line.pair(TILE);
    once(
      ports.find(({ x, y }) => x === tile.x && y === tile.y),
      `${command} for this tile`,
    );
    ports.push({ ...tile, count: line.integer('a count'), item: line.name('item', rules.itemIds.keys()) });
  }
}

/** Reads scenario text, without running anything. Throws a `ScenarioError`. */
export function parseScenario(text: string, rules: Rules): Scenario {
  const main: Block = { name: undefined, line: 1, parts: [] };
  const scenario: Scenario = {
    main,
    modules: new Map(),
    expected: { sources: [], sinks: [], counts: new Map() },
  };
  let [block, label] = [main, ''];
  for (const [i, content] of text.split(/\r\n?|\n/).entries()) {
    const line = new Line(content, i + 1);
    if (line.done) continue;
    const command = line.name('command', COMMANDS);
    if (command === '+') block.parts.push(readPart(line, rules, scenario));
    else if (command === 'duration') {
      if (block.durationTicks !== undefined) line.fail('There is already a duration.');
      block.durationTicks = line.integer(TICKS);
    } else if (command === 'fold') {
      if (block === main) line.fail('Only a module can be folded. Put this between "module" and "end".');
      if (block.folded) line.fail('A module folds once. To fold it again, put it in another module.');
      block.folded = true;
    } else if (command === 'end') {
      if (block === main) line.fail('There is no module to end.');
      scenario.modules.set(label, block);
      block = main;
    } else if (block !== main) line.fail(`Close the module "${label}" with "end" first.`);
    else if (command === 'module') {
      label = line.label();
      if (scenario.modules.has(label)) line.fail(`There is already a module "${label}".`);
      block = { name: line.done ? label : line.title(), line: line.number, parts: [] };
    } else readExpectation(line, command, rules, scenario);
    line.end();
  }
  if (block !== main) throw new ScenarioError(block.line, 1, `The module "${label}" has no "end".`);
  return scenario;
}
