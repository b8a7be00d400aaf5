import { MAP_LIMIT } from '../map/geometry.ts';
import { damaged, NumberReader, type Numbers, unpack } from './container.ts';
import { type Description, type SavedGroup, type SavedStock, unzigzag } from './layout.ts';
import { moduleIsWhole } from './modules.ts';
import { all, isCount, isRecord, isText } from './shapes.ts';

/** A group with its numbers. */
export interface Table extends SavedGroup {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly rotation: Numbers;
  readonly columns: ReadonlyMap<string, Numbers>;
}

/** A save that has been opened and found whole. */
export interface Save {
  /** What the game saved with it. */
  readonly data: unknown;
  /** How many ticks its factory had run. */
  readonly ticks: number;
  /** @internal */
  readonly description: Description;
  /** @internal */
  readonly tables: readonly Table[];
}

function stockIsWhole(kind: string, stock: SavedStock): boolean {
  if (typeof stock !== 'object') return false;
  if ('items' in stock) return kind === 'chest' && isRecord(stock.items, isCount) && isCount(stock.total);
  if ('definition' in stock) {
    const { inputs, outputs, gaveAt, work = [] } = stock;
    return (
      kind === 'module' &&
      all([inputs, outputs, gaveAt], (list) => all(list, isCount)) &&
      all(work, Number.isFinite)
    );
  }
  const { memory, input, output, since, due } = stock;
  return (
    kind === 'custom' &&
    isRecord(memory, Number.isFinite) &&
    all([input, output], (items) => isRecord(items, isCount)) &&
    all([since, due], isCount)
  );
}

function groupIsWhole({ type, kind, count, fields, studies, stocks }: SavedGroup): boolean {
  const stocked = ['chest', 'module', 'custom'].includes(kind);
  return (
    all([type, kind], isText) &&
    isCount(count) &&
    all(fields, isText) &&
    (kind !== 'lab' || all(studies, isCount)) &&
    (stocked ? stocks?.length === count && all(stocks, (stock) => stockIsWhole(kind, stock)) : !stocks)
  );
}

function checkDescription(description: Description): void {
  const { ticks, items, recipes, produced, consumed, studied, modules, library, groups } = description ?? {};
  const parts = {
    'tick count': isCount(ticks),
    'list of items': all(items, isText),
    'list of recipes': all(recipes, ({ name, ingredients }) => isText(name) && all(ingredients, isCount)),
    'set of statistics': all([produced, consumed, studied], (totals) => all(totals, isCount)),
    'list of modules': all(modules, moduleIsWhole) && all(library, isText),
    'list of structures': all(groups, groupIsWhole),
  };
  for (const [part, whole] of Object.entries(parts)) if (!whole) throw damaged(`its ${part} is unreadable`);
}

function summed(differences: Numbers): Numbers {
  for (let i = 0, total = 0; i < differences.length; i++) {
    total += unzigzag(differences[i]);
    if (Math.abs(total) > MAP_LIMIT) throw damaged('a structure is off the map');
    differences[i] = total;
  }
  return differences;
}

/** Opens a save, so that a game can look at its own data first. Throws a `SaveError`. */
export function readSave(bytes: Uint8Array | ArrayBuffer): Save {
  const unpacked = unpack(bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes);
  const description = unpacked.description as Description;
  checkDescription(description);
  const numbers = new NumberReader(unpacked.numbers);
  const tables = description.groups.map((group) => ({
    ...group,
    x: summed(numbers.read(group.count)),
    y: summed(numbers.read(group.count)),
    rotation: numbers.read(group.count),
    columns: new Map(group.fields.map((field) => [field, numbers.read(group.count)])),
  }));
  return { data: description.data, ticks: description.ticks, description, tables };
}
