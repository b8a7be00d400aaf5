import { unknownName } from '@tickwork/ecs-core/text';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { defaultCatalogue } from '../catalogue/default-catalogue.ts';
import { type Rules, rulesOf, type TypeRule } from '../catalogue/rules.ts';
import { type Area, boundsOf, MAP_LIMIT, type Rotation, type Tile, turnArea } from '../map/geometry.ts';
import type { ModuleDefinition } from '../modules/definition.ts';

/** What can be set on a structure. Each setting belongs to certain kinds. */
export interface Settings {
  /** What a Source gives, or what a miner digs. With terrain, a miner learns this from the ground. */
  readonly item?: string;
  /** How many items a Source gives in all. Without it, there is no end. */
  readonly limit?: number;
  /** What an assembler makes. */
  readonly recipe?: string;
  /** The only item that a filtering arm takes. */
  readonly filter?: string;
  /** Whether an underground belt is the end at which items come up. */
  readonly exit?: boolean;
}

/** A structure to be built, with the top-left tile of its footprint. A blueprint is a list of these. */
export interface Placement extends Settings, Tile {
  /** A name from the catalogue's `structures`. */
  readonly type: string;
  /** Quarter turns clockwise, from facing east. */
  readonly rotation?: Rotation;
  /** What a module is. */
  readonly module?: ModuleDefinition;
}

/** Why an action was refused, and the tile at fault if there is one. */
export interface Refusal extends Partial<Tile> {
  readonly ok: false;
  /** For a program to tell the causes apart. */
  readonly reason: 'invalid' | 'off_map' | 'occupied' | 'terrain' | 'no_ore' | 'missing';
  readonly message: string;
}

export const refuse = (reason: Refusal['reason'], message: string, tile?: Tile): Refusal =>
  tile ? { ok: false, reason, message, x: tile.x, y: tile.y } : { ok: false, reason, message };

export function areaOf({ x, y, rotation = 0, module }: Placement, type: TypeRule): Area {
  const { width, height } = module ?? type;
  return rotation & 1 ? { x, y, width: height, height: width } : { x, y, width, height };
}

/** The tiles that a placement covers. */
export function footprintOf(placement: Placement, catalogue: Catalogue = defaultCatalogue): Area {
  const { types, typeIds } = rulesOf(catalogue);
  const id = typeIds.get(placement.type);
  if (!id) throw new Error(unknownName('structure', placement.type, typeIds.keys()));
  return areaOf(placement, types[id]);
}

/** A blueprint turned clockwise by quarter turns, with its top-left corner on `corner`. */
export function moveBlueprint(
  blueprint: readonly Placement[],
  corner: Tile,
  turns = 0,
  catalogue: Catalogue = defaultCatalogue,
): Placement[] {
  const areas = blueprint.map((placement) => footprintOf(placement, catalogue));
  const bounds = boundsOf(areas);
  return blueprint.map((placement, i) => {
    const part = { ...areas[i], x: areas[i].x - bounds.x, y: areas[i].y - bounds.y };
    const { x, y } = turnArea(part, bounds.width, bounds.height, turns);
    const rotation = (((placement.rotation ?? 0) + turns) & 3) as Rotation;
    return { ...placement, x: corner.x + x, y: corner.y + y, rotation };
  });
}

/** The rules that each definition last passed, so that its parts are checked once however often it is used. */
const passed = /* @__PURE__ */ new WeakMap<ModuleDefinition, Rules>();

/** What a definition uses that the catalogue lacks, if anything. A save that held it couldn't be loaded. */
export function moduleFault(rules: Rules, module: ModuleDefinition | undefined): string | undefined {
  if (!Array.isArray(module?.outputs)) return 'A module needs its definition.';
  if (passed.get(module) === rules) return undefined;
  for (const { item } of [...module.inputs, ...module.outputs]) {
    if (!rules.itemIds.has(item)) return unknownName('item', item, rules.itemIds.keys());
  }
  for (const part of module.structures) {
    const refusal = checkAlone(rules, part);
    if (refusal) return `In the module "${module.name}": ${refusal.message}`;
  }
  passed.set(module, rules);
  return undefined;
}

function settingsFault(
  rules: Rules,
  { kind, name, filters }: TypeRule,
  placement: Placement,
): string | undefined {
  const { item, limit, recipe, filter, exit, module } = placement;
  const { itemIds, recipeIds, recipes } = rules;
  if (item !== undefined && kind !== 'source' && kind !== 'miner') return `The ${name} takes no item.`;
  if (limit !== undefined && kind !== 'source') return `The ${name} takes no limit.`;
  if (recipe !== undefined && kind !== 'assembler') return `The ${name} takes no recipe.`;
  if (filter !== undefined && !filters) return `The ${name} takes no filter.`;
  if (exit && kind !== 'underground') return `The ${name} can't be an exit.`;
  if (kind === 'module') return moduleFault(rules, module);
  if (module !== undefined) return `The ${name} takes no module definition.`;
  const named = item ?? filter;
  if (named !== undefined && !itemIds.has(named)) return unknownName('item', named, itemIds.keys());
  if (limit !== undefined && !(Number.isSafeInteger(limit) && limit > 0)) {
    return `A limit is a whole number from 1, not ${limit}.`;
  }
  if (recipe === undefined) return undefined;
  const id = recipeIds.get(recipe);
  if (!id) return unknownName('recipe', recipe, recipeIds.keys());
  return recipes[id].madeIn === kind ? undefined : `${recipe} is made in a furnace.`;
}

/** What is wrong with a placement wherever it stands, if anything. */
export function checkAlone(rules: Rules, placement: Placement): Refusal | undefined {
  const { x, y, rotation = 0 } = placement;
  if (!Number.isInteger(x) || !Number.isInteger(y)) return refuse('invalid', `${x}/${y} is not a tile.`);
  const id = rules.typeIds.get(placement.type);
  if (!id)
    return refuse('invalid', unknownName('structure', placement.type, rules.typeIds.keys()), placement);
  if (rotation !== (rotation & 3))
    return refuse('invalid', `A rotation is 0, 1, 2 or 3, not ${rotation}.`, placement);
  const fault = settingsFault(rules, rules.types[id], placement);
  if (fault) return refuse('invalid', fault, placement);
  const { width, height } = areaOf(placement, rules.types[id]);
  if (Math.max(-x, -y, x + width, y + height) <= MAP_LIMIT) return undefined;
  return refuse(
    'off_map',
    `The map ends ${MAP_LIMIT.toLocaleString('en')} tiles from its centre.`,
    placement,
  );
}
