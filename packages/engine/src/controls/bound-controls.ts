import { type Resource, resource, type World } from '@tickwork/ecs-core';
import { extendGame } from '../game/extend-game.ts';
import { gameOf } from '../game/game-of.ts';
import { type Actions, checkActions } from '../input/actions.ts';
import { type SaveSlot, save, saveSlot } from '../saves/save-slot.ts';
import { Facts } from './device-facts.ts';
import { type Control, controlsOf } from './devices.ts';

/** The player's changes. Each field is replaced whole, never changed in place. */
interface Changes {
  /** The controls of each action that has been rebound. */
  actions: Readonly<Record<string, readonly Control[]>>;
  /** The layout as it was known then, since most browsers can't tell it before a key is pressed. */
  layout: Readonly<Record<string, string>>;
}

const SLOT = 'tickwork bindings';
const noChanges = (): Changes => ({ actions: {}, layout: {} });
const isText = (value: unknown): value is string => typeof value === 'string';

function isWhole(value: unknown): boolean {
  const { actions, layout } = value as Changes;
  checkActions(actions);
  return Object.values(actions).every((list) => list.every(isText)) && Object.values(layout).every(isText);
}

/** Among a game's `saves`, this keeps what the player has rebound. */
export const savedBindings: SaveSlot<Changes> = /* @__PURE__ */ saveSlot(SLOT, {
  version: 1,
  initial: noChanges,
  validate: isWhole,
});

const Unsaved = /* @__PURE__ */ resource('Tickwork bindings', noChanges);

// By name, so that a game without the slot ships no storage.
const slotOf = (world: World): SaveSlot<unknown> | undefined =>
  gameOf(world).saves?.find(({ slotName }) => slotName === SLOT);

export const changesOf = (world: World): Changes =>
  world.resource((slotOf(world) as Resource<Changes> | undefined) ?? Unsaved);

interface Declared {
  readonly actions: Actions;
  readonly groups: readonly (readonly string[])[] | undefined;
}

export const declaredBindings = /* @__PURE__ */ new WeakMap<World, Declared>();

/** From now on, this world's actions are the declared ones with the player's changes. Areas of the screen stay. */
export function allowChanges(world: World, groups: Declared['groups']): void {
  const { actions = {} } = gameOf(world);
  for (const action of groups?.flat() ?? []) controlsOf(world, action);
  declaredBindings.set(world, { actions, groups });
  const withChanges = (changed: Changes['actions']): Actions =>
    Object.fromEntries(
      Object.entries(actions).map(([name, own]) => [
        name,
        Object.hasOwn(changed, name) ? [...changed[name], ...own.filter((it) => !isText(it))] : own,
      ]),
    );
  let last: { changed: Changes['actions']; actions: Actions } | undefined;
  extendGame(world, {
    get actions() {
      const changed = changesOf(world).actions;
      if (last?.changed !== changed) last = { changed, actions: withChanges(changed) };
      return last.actions;
    },
  });
}

export const boundTo = (world: World, action: string): Control[] =>
  controlsOf(world, action).filter((binding) => isText(binding));

/** Gives an action these controls, or with undefined the declared ones, and saves that. */
export function bind(world: World, action: string, controls: readonly Control[] | undefined): void {
  const changes = changesOf(world);
  const { [action]: _, ...others } = changes.actions;
  changes.actions = controls ? { ...others, [action]: [...new Set(controls)] } : others;
  changes.layout = { ...changes.layout, ...world.resource(Facts).layout };
  const slot = slotOf(world);
  if (slot) save(world, slot);
}

/** The other actions that have a control, and may not share it with this one. */
export function rivalsFor(world: World, action: string, control: Control): string[] {
  const { actions, groups } = declaredBindings.get(world) as Declared;
  const areRivals = (other: string): boolean =>
    groups
      ? groups.some((group) => group.includes(action) && group.includes(other))
      : !actions[other].some((binding) => actions[action].includes(binding));
  return Object.keys(actions).filter(
    (other) => other !== action && areRivals(other) && controlsOf(world, other).includes(control),
  );
}
