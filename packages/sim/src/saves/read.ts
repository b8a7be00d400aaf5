import { damaged, NumberReader, unpack } from './container.ts';
import { type Description, type SavedGroup, type SavedModule, type SavedStock, unzigzag } from './layout.ts';

/** A group with its numbers. */
export interface Table extends SavedGroup {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly rotation: Float64Array;
  readonly columns: ReadonlyMap<string, Float64Array>;
}

/** A save that has been opened and found whole. */
export interface Save {
  /** What the game saved with it. */
  readonly data: unknown;
  readonly ticks: number;
  /** @internal */
  readonly description: Description;
  /** @internal */
  readonly tables: readonly Table[];
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === 'string';
const all = <Value>(list: readonly Value[] | undefined, test: (value: Value) => boolean): boolean =>
  Array.isArray(list) && list.every((value) => value !== null && test(value));
const isRecord = (value: unknown, test: (value: unknown) => boolean): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every(test);

function moduleIsWhole({
  id,
  name,
  width,
  height,
  durationTicks,
  inputs,
  outputs,
  structures,
}: SavedModule): boolean {
  const isPort = ({ x, y, item, count, facing }: SavedModule['inputs'][0]): boolean =>
    all([x, y, count, facing], isCount) && x < width && y < height && facing < 4 && isText(item);
  return (
    all([id, name], isText) &&
    all([width, height, durationTicks], isCount) &&
    all(inputs, isPort) &&
    all(
      outputs,
      (port) =>
        isPort(port) &&
        port.count > 0 &&
        isCount(port.delayTicks) &&
        port.delayTicks < durationTicks &&
        isCount(port.burst ?? 0) &&
        (port.burst ?? 0) < port.count,
    ) &&
    outputs.length > 0 &&
    all(structures, ({ type }) => isText(type))
  );
}

function stockIsWhole(kind: string, stock: SavedStock): boolean {
  if (typeof stock !== 'object') return false;
  if ('items' in stock) return kind === 'chest' && isRecord(stock.items, isCount) && isCount(stock.total);
  if ('definition' in stock) {
    const { step, due, inputs, outputs, gaveAt } = stock;
    return kind === 'module' && all([[step, due], inputs, outputs, gaveAt], (list) => all(list, isCount));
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

function summed(differences: Float64Array): Float64Array {
  for (let i = 0, total = 0; i < differences.length; i++) differences[i] = total += unzigzag(differences[i]);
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
