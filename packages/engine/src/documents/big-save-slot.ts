import { loadable } from '../saves/save-format.ts';
import { defineSlot, type SaveOptions, type SaveSlot } from '../saves/save-slot.ts';
import { openTextStore } from '../saves/text-store.ts';
import { openBigStore } from './big-store.ts';

const KINDS = [Object, Array, Map, Set, Date, ArrayBuffer];

/** Throws at a function, or at an instance of a class, which would come back without its methods. */
function requirePlain(slot: string, root: unknown): void {
  const paths = new Map<unknown, string>([[root, slot]]);
  for (const [value, path] of paths) {
    if (typeof value === 'function')
      throw new Error(`The save "${slot}" must be plain data, but ${path} is a function.`);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    const kind = Object.getPrototypeOf(value)?.constructor ?? Object;
    if (!KINDS.includes(kind))
      throw new Error(`The save "${slot}" must be plain data, but ${path} is a ${kind.name}.`);
    const isCollection = value instanceof Map || value instanceof Set || Array.isArray(value);
    for (const [key, part] of isCollection ? value.entries() : Object.entries(value))
      if (Object(part) === part && !paths.has(part)) paths.set(part, `${path}.${key}`);
  }
}

/** Like `saveSlot`, for a value of any size, in IndexedDB. It may hold typed arrays, maps and sets. */
export function bigSaveSlot<Value>(name: string, options: SaveOptions<Value>): SaveSlot<Value> {
  function copy(value: unknown): unknown {
    requirePlain(name, value);
    return loadable(name, options, structuredClone(value));
  }
  return defineSlot(name, options, (gameName, host) => {
    const store = host.bigFormat
      ? openTextStore(gameName, name, options, host, host.bigFormat)
      : openBigStore(gameName, name, options, host);
    return Object.assign(store, { copy });
  });
}
