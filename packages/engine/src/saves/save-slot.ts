import { event, type Resource, resource, type World } from '@tickwork/ecs-core';
import { gameOf } from '../game/game-of.ts';
import { openSlot, type SlotStore, type TextStorage } from './slot-store.ts';

/** The format of one saved value. */
export interface SaveOptions<Value> {
  /** A whole number from 1. Raise it, and add a migration, whenever the value's shape changes. */
  readonly version: number;
  /** The value for a new player. It must be JSON. */
  readonly initial: () => Value;
  /** Under each old version, a function that turns its value into the next version's. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>>;
  /** Whether a loaded, migrated value is whole. By default it must have the fields and types of `initial`. */
  readonly validate?: (value: unknown) => boolean;
}

/** A resource that is loaded before `init`, and stored by `save`. List it in the game's `saves`. */
export interface SaveSlot<Value> extends Resource<Value> {
  readonly slotName: string;
  /** @internal Here, so that a game without saves ships none of their code. */
  open(gameName: string, storage: () => TextStorage): SlotStore;
}

export const SaveRequested = /* @__PURE__ */ event<string>('SaveRequested');

/** Defines a value that outlasts the page, in `localStorage` under the game's name and this one. */
export function saveSlot<Value>(name: string, options: SaveOptions<Value>): SaveSlot<Value> {
  if (!(Number.isInteger(options.version) && options.version >= 1)) {
    throw new Error(`The save "${name}" needs a version: a whole number from 1.`);
  }
  const stray = Object.keys(options.migrations ?? {}).find((from) => !(Number(from) < options.version));
  if (stray)
    throw new Error(
      `The save "${name}" has a migration ${stray} that can never run. Key each by the version that it reads.`,
    );
  return {
    ...resource(`save ${name}`, options.initial),
    slotName: name,
    open: (gameName, storage) => openSlot(gameName, name, options, storage),
  };
}

/** Stores a slot's value as it is at the end of this tick. A failure comes back as a `saveProblem` event. */
export function save(world: World, slot: SaveSlot<unknown>): void {
  if (!gameOf(world).saves?.includes(slot))
    throw new Error(`Add the save "${slot.slotName}" to the game's saves.`);
  world.emit(SaveRequested, slot.slotName);
}
