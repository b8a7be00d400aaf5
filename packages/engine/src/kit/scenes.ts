import { type Entity, type Plugin, resource, system, tag, type World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { animation, type NameOf, Paused } from '@tickwork/render';
import { type Context, contextOf, type GameGfx } from '../game/context.ts';
import type { TypedPlugin } from '../game/game.ts';
import { drawAfterGame } from '../game/game-of.ts';
import { GameState } from '../game/launch.ts';
import type { NamedWorld, Names, NoNames, Spelt } from '../game/names.ts';
import type { Widgets } from '../ui/widget.ts';
import { requirePlugin } from './require-plugin.ts';
import {
  advanceTransition,
  beginTransition,
  type SceneChangeOptions,
  type Transition,
  transitionEffect,
} from './transitions/transition.ts';

/** One screen of a game. It owns the entities that are spawned while it is on top. */
export interface SceneHooks<State = unknown, Declared extends Names = NoNames> {
  /** Runs when the scene begins. */
  enter?(state: State, context: Context<Declared>): void;
  /** Runs in each tick while the scene is on top, unless a transition is taking it away. */
  update?(state: State, context: Context<Declared>): void;
  /** Runs in each frame while the scene is open, after the game's `draw` and those of the scenes below. */
  draw?(state: State, gfx: GameGfx<Declared>, context: Context<Declared>): void;
  /** The scene's menus and HUD, for the `ui` plugin. Like `draw`, it must change nothing. */
  widgets?(state: State, context: Context<Declared>): Widgets;
  /** Runs before the scene's entities are despawned. */
  exit?(state: State, context: Context<Declared>): void;
}

export { Paused };

/** The entity and its descendants belong to no scene: they are neither paused nor cleaned up. */
export const Persistent = /* @__PURE__ */ tag('Persistent');

interface Change {
  readonly leave: 'all' | 'top' | 'none';
  readonly enter?: string;
}

interface SceneState {
  readonly stack: string[];
  readonly changes: Change[];
  transition?: Transition<Change>;
}

const Scenes = /* @__PURE__ */ resource<SceneState>('Scenes', () => ({ stack: [], changes: [] }));

/**
 * The system in which scenes change, after a scene's update. Physics and animations run after it, as should any
 * `postUpdate` system with events: then a scene has seen all of its own before it is covered, and the next sees none.
 */
export const sceneChange = /* @__PURE__ */ system('change scenes', () => {}, { stage: 'postUpdate' });

/** For a part of the kit with state of a scene's that isn't in its entities. The first scene's depth is 1. */
export interface SceneListener {
  covered(depth: number): void;
  /** The scene is gone, and the one below goes on. */
  ended(depth: number): void;
}

const listeners = /* @__PURE__ */ new WeakMap<World, SceneListener[]>();

/** Call it in a plugin's `setup`. */
export function listenToScenes(world: World, listener: SceneListener): void {
  listeners.set(world, [...(listeners.get(world) ?? []), listener]);
}

/** How many scenes are open. */
export const sceneDepth = (world: World): number => world.resource(Scenes).stack.length;

const hooksOf = /* @__PURE__ */ new WeakMap<World, Readonly<Record<string, SceneHooks>>>();

/** From the bottom up. */
export const openScenes = (world: World): [name: string, hooks: SceneHooks | undefined][] =>
  world.resource(Scenes).stack.map((name) => [name, hooksOf.get(world)?.[name]]);

/** Whether the scene on top has been asked to give way, and has yet to. */
export function isChangingScene(world: World): boolean {
  const { stack, changes, transition } = world.resource(Scenes);
  return stack.length > 0 && (changes.length > 0 || transition?.change !== undefined);
}

function request(world: World, change: Change, { transition, ticks = 40 }: SceneChangeOptions = {}): void {
  requirePlugin(world, { system: sceneChange.name, plugin: 'scenes({ … })' });
  const state = world.resource(Scenes);
  if (transition) state.transition = beginTransition(change, transition, ticks, state.transition);
  else {
    // The latest request wins over one that a transition is holding back.
    if (state.transition) state.transition.change = undefined;
    state.changes.push(change);
  }
}

/** The scene on top. */
export const currentScene = (world: World): string | undefined => world.resource(Scenes).stack.at(-1);

/** After the scene's update, leaves every scene and enters this one. */
export function goToScene<Scene extends string = never>(
  world: NamedWorld<Scene>,
  name: NameOf<'scene', NoInfer<Scene>>,
  options?: SceneChangeOptions,
): void {
  request(world, { leave: 'all', enter: name }, options);
}

/** After the scene's update, pauses the current scene and enters this one above it. */
export function pushScene<Scene extends string = never>(
  world: NamedWorld<Scene>,
  name: NameOf<'scene', NoInfer<Scene>>,
  options?: SceneChangeOptions,
): void {
  request(world, { leave: 'none', enter: name }, options);
}

/** After the scene's update, leaves the scene on top and resumes the one below. */
export function popScene(world: World, options?: SceneChangeOptions): void {
  request(world, { leave: 'top' }, options);
}

export function isPersistent(world: World, entity: Entity): boolean {
  for (let at: Entity | undefined = entity; at; at = world.parent(at))
    if (world.has(at, Persistent)) return true;
  return false;
}

const entitiesOnTop = (world: World): Entity[] =>
  world.entities().filter((entity) => !isPersistent(world, entity) && !world.has(entity, Paused));

function cover(world: World, depth: number): void {
  for (const entity of entitiesOnTop(world)) world.add(entity, Paused({ depth }));
  for (const listener of listeners.get(world) ?? []) listener.covered(depth);
}

/** Runs scenes, starting with the first. Within `defineGame`, their hooks know its state and its names. */
export function scenes<State = unknown, Declared extends Names = NoNames, Scene extends string = string>(
  hooks: Readonly<
    Record<Scene, SceneHooks<State, NoInfer<Omit<Declared, 'scene'> & { scene: Spelt<Scene> }>>>
  >,
): TypedPlugin<State, Declared>;
export function scenes<State>(hooks: Readonly<Record<string, SceneHooks<State>>>): Plugin {
  const names = Object.keys(hooks);
  const run = (world: World, hook: 'enter' | 'update' | 'exit'): void =>
    hooks[currentScene(world) ?? '']?.[hook]?.(world.resource(GameState) as State, world.derived(contextOf));
  function leave(world: World, stack: string[]): void {
    run(world, 'exit');
    for (const entity of entitiesOnTop(world)) world.despawn(entity);
    for (const listener of listeners.get(world) ?? []) listener.ended(stack.length);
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
      if (stack.length > 0) cover(world, stack.length);
      if (hooks[enter].widgets) requirePlugin(world, { system: 'tickwork ui', plugin: 'ui()' });
      stack.push(enter);
      run(world, 'enter');
    }
  }
  function changeWhenCovered(world: World): void {
    const state = world.resource(Scenes);
    const { transition } = state;
    const due = transition && advanceTransition(transition);
    if (due) state.changes.push(due);
    if (transition && transition.step < 0) delete state.transition;
    change(world);
  }
  function draw(world: World, gfx: GameGfx): void {
    const { stack, transition } = world.resource(Scenes);
    for (const name of stack)
      hooks[name]?.draw?.(world.resource(GameState) as State, gfx, world.derived(contextOf));
    if (transition)
      gfx.node({
        kind: 'branch',
        children: [],
        z: Number.MAX_VALUE,
        effect: transitionEffect(transition, gfx),
      });
  }
  return {
    name: 'scenes',
    setup(world) {
      hooksOf.set(world, hooks);
      world.resource(Scenes).changes.push({ leave: 'all', enter: names[0] });
      drawAfterGame(world, (gfx) => draw(world, gfx));
    },
    systems: [
      system('first scene', change, { stage: 'first', when: (world) => currentScene(world) === undefined }),
      system('update scene', (world) => run(world, 'update'), {
        when: (world) => !world.resource(Scenes).transition?.change,
      }),
      { ...sceneChange, run: changeWhenCovered, before: animation().systems },
    ],
  };
}
