// The blueprint, and the Modules that are open on top of it, as a save holds them.
import type { World } from '@tickwork/engine';
import { createFactory, type Placement, readBlueprint, writeBlueprint } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { viewOf } from '../play/camera.ts';
import { Draft, Tools } from '../play/state.ts';

/** Each blueprint is scenario text. */
export interface SavedBlueprints {
  blueprint: string;
  /** The Modules that are open and have been changed, the outermost first. */
  opened?: { id: string; name: string; blueprint: string }[];
}

export interface Blueprints {
  readonly blueprint: readonly Placement[];
  readonly opened: readonly { id: string; name: string; blueprint: readonly Placement[] }[];
}

const textOf = (blueprint: readonly Placement[]): string =>
  blueprint.length > 0 ? writeBlueprint({ blueprint }, catalogue) : '';

export function saveBlueprints(world: World): SavedBlueprints {
  const { blueprint, opened } = world.resource(Draft);
  const history = world.resource(Tools).history.blueprint;
  const [first, ...levels] = [...opened.map(({ beneath }) => beneath), { blueprint, history }];
  const changed = opened.flatMap(({ id, name, isResumed }, i) =>
    isResumed || levels[i].history.undo.length > 0
      ? { id, name, blueprint: textOf(levels[i].blueprint) }
      : [],
  );
  return { blueprint: textOf(first.blueprint), opened: changed };
}

function readText(text: string): readonly Placement[] {
  const blueprint = text ? readBlueprint(text, catalogue).blueprint : [];
  const refusal = createFactory({ catalogue }).check(blueprint);
  if (refusal) throw new Error(`The save's blueprint is damaged. ${refusal.message}`);
  return blueprint;
}

/** Throws with the reason if one is damaged. */
export function readBlueprints({ blueprint, opened = [] }: SavedBlueprints): Blueprints {
  const isWhole = (it: (typeof opened)[0]): boolean =>
    [it?.id, it?.name, it?.blueprint].every((text) => typeof text === 'string');
  if (!Array.isArray(opened) || !opened.every(isWhole)) throw new Error("The save's open Module is damaged.");
  return {
    blueprint: readText(blueprint),
    opened: opened.map(({ id, name, blueprint: text }) => ({ id, name, blueprint: readText(text) })),
  };
}

/** Lays them on the table of a game that has just begun. */
export function resumeBlueprints(world: World, { blueprint, opened }: Blueprints): void {
  const draft = world.resource(Draft);
  const show = (parts: readonly Placement[]): void => {
    draft.blueprint = parts;
    if (parts.length > 0) Object.assign(draft.otherCamera, viewOf(world, parts));
  };
  show(blueprint);
  for (const [level, { id, name, blueprint: parts }] of opened.entries()) {
    const camera = { ...draft.otherCamera };
    const beneath = {
      blueprint: draft.blueprint,
      history: { undo: [], redo: [] },
      camera,
      wasShown: level > 0,
    };
    draft.opened.push({ id, name, beneath, isResumed: true });
    show(parts);
  }
}
