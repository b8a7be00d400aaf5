import type { SavedComponent, Snapshot } from '../snapshots/format.ts';
import { hashValue } from '../snapshots/value-hash.ts';

const MAX_DEPTH = 200;

/** The words that follow each of the two values. */
type Names = readonly [string, string];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const same = (a: unknown, b: unknown): boolean => Object.is(a, b) || hashValue(a) === hashValue(b);

function show(value: unknown): string {
  if (value === undefined) return 'absent';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'an object';
  return Object.is(value, -0) ? '-0' : typeof value === 'function' ? 'a function' : String(value);
}

/** A value's contents, under the text that leads to each from the value. */
function contentsOf(value: object): Map<string, unknown> {
  const listed = (items: Iterable<unknown>): Map<string, unknown> =>
    new Map([...items].map((item, i) => [`[${i}]`, item]));
  if (value instanceof Map)
    return new Map(
      [...value].map(([key, item], i) =>
        isObject(key) ? [`[${i}]`, [key, item]] : [`.get(${show(key)})`, item],
      ),
    );
  if (value instanceof Date) return new Map([['.getTime()', value.getTime()]]);
  if (value instanceof ArrayBuffer) return listed(new Uint8Array(value));
  if (Symbol.iterator in value) return listed(value as Iterable<unknown>);
  return new Map(Object.entries(value).map(([key, item]) => [`.${key}`, item]));
}

function inValues(
  path: string,
  a: unknown,
  b: unknown,
  names: Names,
  owner = '',
  depth = 0,
): string | undefined {
  if (same(a, b)) return undefined;
  const place = path + owner;
  if (!isObject(a) || !isObject(b)) return `${place} is ${show(a)} ${names[0]} and ${show(b)} ${names[1]}`;
  if (depth === MAX_DEPTH) return `${place} differs`;
  const [first, second] = [contentsOf(a), contentsOf(b)];
  for (const key of new Set([...first.keys(), ...second.keys()])) {
    const found = inValues(path + key, first.get(key), second.get(key), names, owner, depth + 1);
    if (found) return found;
  }
  return `${place} has other keys, or the same in another order`;
}

function inComponent(name: string, names: Names, a?: SavedComponent, b?: SavedComponent): string | undefined {
  const [first, second] = [a?.entities ?? [], b?.entities ?? []];
  for (let row = 0; row < Math.max(first.length, second.length); row++) {
    const entity = Math.min(first[row] ?? Infinity, second[row] ?? Infinity);
    if (first[row] !== second[row])
      return `entity ${entity} has ${name} only ${names[first[row] === entity ? 0 : 1]}`;
    for (const [key, { values }] of Object.entries(a?.fields ?? {})) {
      const found = inValues(
        `${name}.${key}`,
        values[row],
        b?.fields[key]?.values[row],
        names,
        ` of entity ${entity}`,
      );
      if (found) return found;
    }
  }
  return undefined;
}

function inPart(part: string, a: Snapshot, b: Snapshot, names: Names): string | undefined {
  const [kind] = part.split(' ');
  const name = part.slice(kind.length + 1);
  if (kind === 'component') return inComponent(name, names, a.components[name], b.components[name]);
  if (kind === 'resource') return inValues(name, a.resources[name]?.value, b.resources[name]?.value, names);
  if (kind === 'event') return inValues(`the event ${name}`, a.events[name], b.events[name], names);
  return kind === 'random' ? 'a different amount of random numbers has been drawn' : undefined;
}

/** In words, the first field that differs between two snapshots, and both values. `parts` are named as by `hashParts`. */
export function firstDifference(
  first: Snapshot,
  second: Snapshot,
  parts: readonly string[],
  names: Names = ['in the first run', 'in the second'],
): string | undefined {
  // A field says more than the random numbers or the list of entities do.
  for (const part of parts.toSorted((a, b) => Number(b.includes(' ')) - Number(a.includes(' ')))) {
    const found = inPart(part, first, second, names);
    if (found) return found;
  }
  return undefined;
}
