import { type Resource, resource, type World } from '@tickwork/ecs-core';
import { strictJson } from '@tickwork/ecs-core/text';
import { gameOf } from '../game/game-of.ts';
import { openOnPage, SaveRequested } from './game-saves.ts';
import { loadable } from './save-format.ts';
import type { SaveHost, SlotStore } from './slot-store.ts';
import { openTextStore } from './text-store.ts';

/** The format of one saved value. */
export interface SaveOptions<Value> {
  /** A whole number from 1. Raise it, and add a migration, whenever the value's shape changes. */
  readonly version: number;
  /** The value for a new player. For a `saveSlot`, it must be JSON. */
  readonly initial: () => Value;
  /** Under each old version, a function that turns its value into the next version's. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>>;
  /** Whether a loaded, migrated value is whole. By default it must have the fields and types of `initial`. */
  readonly validate?: (value: unknown) => boolean;
}

/** A resource that is loaded before `init`, and stored by `save`. List it in the game's `saves`. */
export interface SaveSlot<Value> extends Resource<Value> {
  /** The name that it is stored under, after the game's. */
  readonly slotName: string;
  /** @internal These three are here so that a game without saves ships none of their code. */
  readonly openOnPage: typeof openOnPage;
  /** @internal */
  open(gameName: string, host: SaveHost): SlotStore;
  /** @internal Takes on what another tab has saved. */
  adopt(world: World, value: unknown): void;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  (value as object | null)?.constructor === Object && !Object.isFrozen(value);

export function defineSlot<Value>(
  name: string,
  options: SaveOptions<Value>,
  open: SaveSlot<Value>['open'],
): SaveSlot<Value> {
  if (!(Number.isInteger(options.version) && options.version >= 1)) {
    throw new Error(`The save "${name}" needs a version: a whole number from 1.`);
  }
  const stray = Object.keys(options.migrations ?? {}).find((from) => !(Number(from) < options.version));
  if (stray)
    throw new Error(
      `The save "${name}" has a migration ${stray} that can never run. Key each by the version that it reads.`,
    );
  const slot = { ...resource(`save ${name}`, options.initial), slotName: name, openOnPage, open, adopt };
  function adopt(world: World, value: unknown): void {
    const own = world.resource(slot);
    const copy = structuredClone(value);
    if (isRecord(own) && isRecord(copy)) {
      // In place, since the game's state may hold the same object.
      for (const key of Object.keys(own)) delete own[key];
      Object.assign(own, copy);
    } else world.setResource(slot, copy as Value);
  }
  return slot;
}

/** Defines a value that outlasts the page, in `localStorage` under the game's name and this one. */
export function saveSlot<Value>(name: string, options: SaveOptions<Value>): SaveSlot<Value> {
  return defineSlot(name, options, (gameName, host) => ({
    ...openTextStore(gameName, name, options, host, JSON),
    copy: (value) => loadable(name, options, JSON.parse(strictJson(`The save "${name}"`, { value })).value),
  }));
}

/** Stores a slot's value as it is at the end of this tick. A failure comes back as a `saveProblem` event. */
export function save(world: World, slot: SaveSlot<unknown>): void {
  if (!gameOf(world).saves?.includes(slot))
    throw new Error(`Add the save "${slot.slotName}" to the game's saves.`);
  world.emit(SaveRequested, slot.slotName);
}
