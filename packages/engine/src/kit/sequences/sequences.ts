import {
  derived,
  type Entity,
  event,
  type Plugin,
  type Ref,
  system,
  type World,
  without,
} from '@tickwork/ecs-core';
import { shown } from '@tickwork/ecs-core/text';
import { View } from '@tickwork/render';
import type { GameGfx } from '../../game/context.ts';
import { drawAfterGame } from '../../game/game-of.ts';
import { FOLLOWING, pathFollowing } from '../paths/follow-path.ts';
import { requirePlugin } from '../require-plugin.ts';
import { Paused, Persistent } from '../scenes.ts';
import { Running, SEQUENCES } from './running.ts';
import type { Scope, Steps } from './step.ts';
import { noProgress, plainCopy, Thread } from './thread.ts';

/** How a sequence runs. */
export interface SequenceOptions {
  /** How many more times it plays. `Infinity` is better than an endless loop, whose steps a restore goes through. */
  readonly repeat?: number;
  /** Whether it belongs to no scene, and so goes on through a change of scene. */
  readonly persistent?: boolean;
}

/** The definition of something that takes time, step after step. It holds no state. */
export interface Sequence<Values extends unknown[] = never> extends SequenceOptions {
  readonly name: string;
  /** The generator of its steps. */
  readonly script: (...values: Values) => Steps<unknown>;
}

/** Carries the name and the entity of each sequence that has played to its end. */
export const SequenceEnded = /* @__PURE__ */ event<{ name: string; entity: Entity }>(
  'Tickwork sequence ended',
);

/**
 * Defines a sequence as a generator function of steps. A restore runs the function again with the results that its
 * steps had, so it must read and change the game only through steps.
 */
export function sequence<Values extends unknown[]>(
  name: string,
  script: (...values: Values) => Steps<unknown>,
  options: SequenceOptions = {},
): Sequence<Values> {
  if (typeof name !== 'string' || typeof script !== 'function')
    throw new Error(`sequence takes a name and a function*, not ${shown(name)} and ${shown(script)}.`);
  return { ...options, name, script };
}

const definitions = /* @__PURE__ */ new WeakMap<World, Map<string, Sequence>>();
const threadsOf = /* @__PURE__ */ derived(() => new Map<Ref, Thread>());

function definitionOf(world: World, name: string): Sequence {
  const definition = definitions.get(world)?.get(name);
  if (!definition)
    throw new Error(`List the sequence ${shown(name)} in sequences(…), among the game's plugins.`);
  return definition;
}

/** Starts a sequence with these values, which are copied. It is an entity: despawn it to stop it. */
export function startSequence<Values extends unknown[]>(
  world: World,
  { name }: Sequence<Values>,
  ...values: NoInfer<Values>
): Entity {
  requirePlugin(world, SEQUENCES);
  if (typeof name !== 'string') throw new Error('startSequence takes what sequence(name, script) returns.');
  const { repeat = 0, persistent } = definitionOf(world, name);
  const copies = plainCopy(values, `The values of the sequence "${name}"`);
  const running = Running({ name, values: copies, repeats: repeat, beganTick: world.ticks });
  return persistent ? world.spawn(running, Persistent) : world.spawn(running);
}

/** The entities of the sequences that are under way, of one kind or of any. */
export function runningSequences(world: World, only?: Sequence): Entity[] {
  const { name } = world.store(Running);
  return world.query(Running).filter((entity) => !only || name[entity] === only.name);
}

/** Returns whether the script has ended. */
function advance(scope: Scope): boolean {
  const { world, entity } = scope;
  const { name, values, progress } = world.get(entity, Running);
  const threads = world.derived(threadsOf);
  try {
    let thread = threads.get(world.ref(entity));
    if (thread?.progress !== progress)
      thread = new Thread(definitionOf(world, name).script(...(structuredClone(values) as never)), progress);
    threads.set(world.ref(entity), thread);
    return thread.advance(scope);
  } catch (cause) {
    throw new Error(`In the sequence "${name}": ${(cause as Error)?.message ?? cause}`, { cause });
  }
}

function run(world: World, entity: Entity): void {
  const scope: Scope = { world, entity };
  while (advance(scope) && world.alive(entity)) {
    const { name, repeats, beganTick } = world.get(entity, Running);
    if (repeats < 1) {
      world.emit(SequenceEnded, { name, entity });
      world.despawn(entity);
      return;
    }
    // One that takes no time plays once in each tick.
    const instant = beganTick >= world.ticks;
    world.set(entity, Running, {
      progress: noProgress(),
      repeats: repeats - 1,
      beganTick: world.ticks + Number(instant),
    });
    if (instant) break;
  }
  if (world.alive(entity)) world.set(entity, Running, { speech: scope.speech });
}

function runAll(world: World): void {
  for (const entity of world.query(Running, without(Paused))) if (world.alive(entity)) run(world, entity);
  const threads = world.derived(threadsOf);
  for (const ref of threads.keys()) if (!world.deref(ref)) threads.delete(ref);
}

/** In front of the world, and behind all else that is drawn on the screen, so that speech shows over it. */
const COVER_DEPTH = -1e6;

function drawCovers(world: World, gfx: GameGfx): void {
  const { cover, coverColor } = world.store(Running);
  const { width, height } = world.resource(View);
  for (const entity of world.query(Running)) {
    const style = { color: coverColor[entity], opacity: cover[entity], screen: true, z: COVER_DEPTH };
    if (cover[entity] > 0) gfx.rect([-1, -1, width + 2, height + 2], style);
  }
}

const runner = (): Plugin => ({
  name: 'tickwork sequences',
  plugins: [pathFollowing()],
  systems: [system(SEQUENCES.system, runAll, { stage: 'postUpdate', before: [FOLLOWING.system] })],
  setup(world) {
    definitions.set(world, new Map());
    drawAfterGame(world, (gfx) => drawCovers(world, gfx));
  },
});

/** Runs these sequences. A snapshot knows each by its name. */
export function sequences(...own: readonly Sequence[]): Plugin {
  return {
    name: `tickwork sequences ${JSON.stringify(own.map(({ name }) => name))}`,
    plugins: [runner()],
    setup(world) {
      const known = definitions.get(world) as Map<string, Sequence>;
      for (const definition of own) {
        if ((known.get(definition.name) ?? definition) !== definition)
          throw new Error(`Two sequences are named "${definition.name}". Rename one.`);
        known.set(definition.name, definition);
      }
    },
  };
}
