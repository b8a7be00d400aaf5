import {
  component,
  type Entity,
  type Plugin,
  resource,
  system,
  tag,
  u16,
  type World,
} from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Context, contextOf } from '../game/context.ts';

/** One screen of a game. It owns the entities that are spawned while it is on top. */
export interface SceneHooks {
  enter?(context: Context): void;
  /** Runs in each tick while the scene is on top. */
  update?(context: Context): void;
  /** Runs before the scene's entities are despawned. */
  exit?(context: Context): void;
}

/** On the entities of a covered scene. The kit's systems leave them alone. */
export const Paused = /* @__PURE__ */ component('Paused', { depth: u16 });

/** The entity and its descendants belong to no scene: they are neither paused nor cleaned up. */
export const Persistent = /* @__PURE__ */ tag('Persistent');

const Scenes = /* @__PURE__ */ resource('Scenes', () => ({
  stack: [] as string[],
  changes: [] as { leave: 'all' | 'top' | 'none'; enter?: string }[],
}));

/** The scene on top. */
export const currentScene = (world: World): string | undefined => world.resource(Scenes).stack.at(-1);

/** At the start of the next tick, leaves every scene and enters this one. */
export function goToScene(world: World, name: string): void {
  world.resource(Scenes).changes.push({ leave: 'all', enter: name });
}

/** At the start of the next tick, pauses the current scene and enters this one above it. */
export function pushScene(world: World, name: string): void {
  world.resource(Scenes).changes.push({ leave: 'none', enter: name });
}

/** At the start of the next tick, leaves the scene on top and resumes the one below. */
export function popScene(world: World): void {
  world.resource(Scenes).changes.push({ leave: 'top' });
}

function entitiesOnTop(world: World): Entity[] {
  return world.entities().filter((entity) => {
    for (let at: Entity | undefined = entity; at; at = world.parent(at))
      if (world.has(at, Persistent)) return false;
    return !world.has(entity, Paused);
  });
}

/** Runs scenes, starting with the first. */
export function scenes(hooks: Readonly<Record<string, SceneHooks>>): Plugin {
  const names = Object.keys(hooks);
  function leave(world: World, stack: string[]): void {
    hooks[stack[stack.length - 1]].exit?.(world.derived(contextOf));
    for (const entity of entitiesOnTop(world)) world.despawn(entity);
    stack.pop();
    const paused = world.store(Paused);
    for (const entity of world.query(Paused))
      if (paused.depth[entity] === stack.length) world.remove(entity, Paused);
  }
  function change(world: World): void {
    const { stack, changes } = world.resource(Scenes);
    for (const { leave: which, enter } of changes.splice(0)) {
      if (enter !== undefined && !names.includes(enter)) throw new Error(unknownName('scene', enter, names));
      if (which === 'top' && stack.length > 0) leave(world, stack);
      while (which === 'all' && stack.length > 0) leave(world, stack);
      if (enter === undefined) continue;
      if (stack.length > 0)
        for (const entity of entitiesOnTop(world)) world.add(entity, Paused({ depth: stack.length }));
      stack.push(enter);
      hooks[enter].enter?.(world.derived(contextOf));
    }
  }
  return {
    name: 'scenes',
    setup: (world) => goToScene(world, names[0]),
    systems: [
      system('change scenes', change, { stage: 'first' }),
      system('update scene', (world) => hooks[currentScene(world) ?? '']?.update?.(world.derived(contextOf))),
    ],
  };
}
