import { unknownName } from '@tickwork/ecs-core/text';
import type { Behaviour, Catalogue, Recipe, StructureType } from './catalogue.ts';

export type KindName = StructureType['kind'];

/** A type of structure in one shape for all kinds. Ids of types, items and recipes start at 1; 0 is none. */
export interface TypeRule {
  readonly id: number;
  readonly name: string;
  readonly kind: KindName;
  width: number;
  height: number;
  /** For a slot, a swing or an item, as the kind has it. */
  ticks: number;
  reach: number;
  filters: boolean;
  capacity: number;
  takesBelts: boolean;
  speedPercent: number;
  studies: number[];
  behaviour: Behaviour | undefined;
}

export interface RecipeRule {
  readonly id: number;
  readonly name: string;
  readonly madeIn: Recipe['madeIn'];
  readonly ingredients: number[];
  readonly amounts: number[];
  readonly product: number;
  readonly count: number;
  readonly ticks: number;
}

/** A checked catalogue, with numbers for names. */
export interface Rules {
  readonly catalogue: Catalogue;
  readonly items: readonly string[];
  readonly itemIds: ReadonlyMap<string, number>;
  readonly types: readonly TypeRule[];
  readonly typeIds: ReadonlyMap<string, number>;
  readonly recipes: readonly RecipeRule[];
  readonly recipeIds: ReadonlyMap<string, number>;
  /** For each item, the furnace recipe that uses it. */
  readonly smelting: Uint16Array;
  /** The bit `1 << item` for each of those items. */
  readonly ores: number;
  readonly longestArm: number;
  /** The beats of its belts in ticks, each once and the shortest first; just 1 if it has no belts. */
  readonly beats: readonly number[];
}

const MAX_NAMES = 8191;
/** Swings and beats are scheduled on a wheel of 1,024 ticks. */
const MAX_MOTION_TICKS = 1000;
const MAX_WORK_TICKS = 100_000_000;
const KINDS =
  'source sink hole splitter merger module belt underground arm chest miner furnace assembler lab custom';

function fail(place: string, problem: string): never {
  throw new Error(`Catalogue, ${place}: ${problem}`);
}

function whole(place: string, value: unknown, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= most) return value;
  return fail(place, `expected a whole number from 1 to ${most}, but got ${String(value)}.`);
}

function numbered(place: string, names: readonly string[]): Map<string, number> {
  if (names.length > MAX_NAMES) fail(place, `there can be at most ${MAX_NAMES}.`);
  const ids = new Map<string, number>();
  for (const name of names) {
    if (typeof name !== 'string' || !/^[a-z][a-z0-9_]*$/.test(name) || name in Object.prototype) {
      fail(place, `"${name}" can't be a name. Use lower_snake_case.`);
    }
    if (ids.has(name)) fail(place, `"${name}" is listed twice.`);
    ids.set(name, ids.size + 1);
  }
  return ids;
}

type ItemLookup = (place: string, name: string) => number;

function compileRecipe(name: string, id: number, recipe: Recipe, item: ItemLookup): RecipeRule {
  const place = `recipe "${name}"`;
  const madeIn = recipe?.madeIn;
  if (madeIn !== 'furnace' && madeIn !== 'assembler') fail(place, 'madeIn must be "furnace" or "assembler".');
  const entries = Object.entries(recipe.ingredients ?? {});
  if (madeIn === 'furnace' && entries.length !== 1) fail(place, 'a furnace recipe has one ingredient.');
  if (entries.length < 1 || entries.length > 4) fail(place, 'a recipe has one to four ingredients.');
  return {
    id,
    name,
    madeIn,
    ingredients: entries.map(([ingredient]) => item(place, ingredient)),
    amounts: entries.map(([ingredient, amount]) => whole(`${place}, ${ingredient}`, amount, 1000)),
    product: item(place, recipe.product ?? name),
    count: whole(`${place}, count`, recipe.count ?? 1, 1000),
    ticks: whole(`${place}, ticks`, recipe.ticks, MAX_WORK_TICKS),
  };
}

function compileType(name: string, id: number, type: StructureType, item: ItemLookup): TypeRule {
  const place = `structure "${name}"`;
  const kinds = KINDS.split(' ');
  if (!kinds.includes(type?.kind)) fail(place, unknownName('kind', type?.kind, kinds));
  const number = (field: string, most: number, fallback?: number): number =>
    whole(`${place}, ${field}`, (type as Record<string, unknown>)[field] ?? fallback, most);
  const rule: TypeRule = {
    id,
    name,
    kind: type.kind,
    width: 1,
    height: type.kind === 'splitter' ? 2 : 1,
    ticks: 0,
    reach: 0,
    filters: false,
    capacity: 0,
    takesBelts: type.kind === 'chest' && type.takesBelts === true,
    speedPercent: 100,
    studies: [],
    behaviour: undefined,
  };
  if (['miner', 'furnace', 'assembler', 'lab', 'custom'].includes(type.kind)) {
    const size = 'size' in type ? type.size : undefined;
    rule.width = whole(`${place}, size`, size?.[0], 32);
    rule.height = whole(`${place}, size`, size?.[1], 32);
  }
  if (type.kind === 'belt' || type.kind === 'underground')
    rule.ticks = number('ticksPerSlot', MAX_MOTION_TICKS);
  if (type.kind === 'underground') rule.reach = number('reach', 64);
  if (type.kind === 'chest') rule.capacity = number('capacity', 1e9);
  if (type.kind === 'miner' || type.kind === 'lab') rule.ticks = number('ticksPerItem', MAX_WORK_TICKS);
  if (type.kind === 'furnace' || type.kind === 'assembler')
    rule.speedPercent = number('speedPercent', 10_000, 100);
  if (type.kind === 'arm') {
    rule.ticks = number('swingTicks', MAX_MOTION_TICKS);
    rule.reach = number('reach', 7);
    rule.filters = type.filters === true;
  } else if (type.kind === 'lab') {
    rule.studies = [...new Set(type.studies)].map((study) => item(place, study));
    whole(`${place}, the number of studies`, rule.studies.length, 4);
  } else if (type.kind === 'custom') {
    const { takes, update } = type.behaviour ?? {};
    if (!takes || typeof update !== 'function') fail(place, 'its behaviour needs `takes` and `update`.');
    for (const [taken, stock] of Object.entries(takes)) {
      item(place, taken);
      whole(`${place}, ${taken}`, stock, 1e9);
    }
    rule.behaviour = type.behaviour;
  }
  return rule;
}

export const isBelt = (kind: KindName): boolean => kind === 'belt' || kind === 'underground';

function beatsOf(types: readonly TypeRule[]): number[] {
  const beats = new Set(types.filter(({ kind }) => isBelt(kind)).map(({ ticks }) => ticks));
  return beats.size > 0 ? [...beats].sort((a, b) => a - b) : [1];
}

function compile(catalogue: Catalogue): Rules {
  if (!Array.isArray(catalogue?.items) || !catalogue.recipes || !catalogue.structures) {
    throw new Error('A catalogue needs `items`, `recipes` and `structures`.');
  }
  const itemIds = numbered('items', catalogue.items);
  const recipeIds = numbered('recipes', Object.keys(catalogue.recipes));
  const typeIds = numbered('structures', Object.keys(catalogue.structures));
  const item: ItemLookup = (place, name) =>
    itemIds.get(name) ?? fail(place, unknownName('item', name, itemIds.keys()));
  const recipes: RecipeRule[] = [];
  const smelting = new Uint16Array(itemIds.size + 1);
  for (const [name, id] of recipeIds) {
    recipes[id] = compileRecipe(name, id, catalogue.recipes[name], item);
    if (recipes[id].madeIn !== 'furnace') continue;
    const [ore] = recipes[id].ingredients;
    if (smelting[ore]) {
      fail(`recipe "${name}"`, `a furnace couldn't tell it from "${recipes[smelting[ore]].name}".`);
    }
    smelting[ore] = id;
  }
  const types = [compileType('', 0, { kind: 'hole' }, item)];
  for (const [name, id] of typeIds) types.push(compileType(name, id, catalogue.structures[name], item));
  const longestArm = Math.max(1, ...types.map(({ kind, reach }) => (kind === 'arm' ? reach : 0)));
  const items = ['', ...catalogue.items];
  const ores = smelting.reduce((bits, recipe, ore) => (recipe ? bits | (1 << ore) : bits), 0);
  const beats = beatsOf(types);
  return { catalogue, items, itemIds, types, typeIds, recipes, recipeIds, smelting, ores, longestArm, beats };
}

const compiled = /* @__PURE__ */ new WeakMap<Catalogue, Rules>();

/** Checks a catalogue, once. A fault throws, naming its place. */
export function rulesOf(catalogue: Catalogue): Rules {
  const rules = compiled.get(catalogue) ?? compile(catalogue);
  compiled.set(catalogue, rules);
  return rules;
}
