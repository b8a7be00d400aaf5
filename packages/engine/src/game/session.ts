import { createWorld, system, type World } from '@tickwork/ecs-core';
import { animation, Camera, View } from '@tickwork/render';
import { checkActions } from '../input/actions.ts';
import { applyInput } from '../input/apply-input.ts';
import type { InputEvent } from '../input/events.ts';
import { contextOf, type GameGfx, gameGfx } from './context.ts';
import type { Game } from './game.ts';
import { drawers, games, inputFilters } from './game-of.ts';
import { GameState, withState } from './launch.ts';
import { Time } from './time.ts';

/** All that a run depends on, beside the input of its ticks. It is plain data. */
export interface Start {
  readonly seed: number | string;
  /** The loaded value of each save slot, by name. */
  readonly saves: Readonly<Record<string, unknown>>;
  /** What is known before `init`: the view's size and the time of day. */
  readonly events: readonly InputEvent[];
}

/** A game's world and its lifecycle, without devices. The browser and the test harness both drive one. */
export interface Session<State> {
  readonly world: World;
  readonly state: State;
  /** One tick, from this input alone. */
  step(events: readonly InputEvent[]): void;
  draw(alpha: number): GameGfx;
}

export function createSession<State>(game: Game<State>, start: Start): Session<State> {
  const state = (): State => world.resource(GameState) as State;
  const deliverEvents = system(
    'game events',
    () => {
      const context = world.derived(contextOf);
      for (const event of context.events()) game.event?.(state(), event, context);
    },
    { stage: 'first' },
  );
  const update = system('game update', () => game.update?.(state(), world.derived(contextOf)));

  checkActions(game.actions);
  const world = createWorld({ seed: start.seed });
  games.set(world, game);
  const view = Object.assign(world.resource(View), game.view);
  if (game.tickMs !== undefined) world.resource(Time).tickMs = game.tickMs;
  for (const slot of game.saves ?? []) {
    if (slot.slotName in start.saves) world.setResource(slot, structuredClone(start.saves[slot.slotName]));
  }
  applyInput(world, start.events);
  Object.assign(world.resource(Camera), { x: view.width / 2, y: view.height / 2 });
  world.use({ name: 'lifecycle', systems: [deliverEvents, update], plugins: [animation()] });
  world.use({ name: 'game', plugins: game.plugins, systems: game.systems });
  world.setResource(GameState, game.init?.(world.derived(contextOf)));
  game.onload?.(state(), world.derived(contextOf));

  return {
    world,
    get state() {
      return withState(world).resource(GameState) as State;
    },
    step(events) {
      for (const filter of inputFilters.get(world) ?? []) events = filter(events);
      applyInput(world, events);
      const time = world.resource(Time);
      const { tickMs } = time;
      if (!(tickMs > 0 && tickMs < Infinity))
        throw new Error(`tickMs must be a number above 0, not ${tickMs}.`);
      world.tick();
      time.elapsedMs += tickMs;
    },
    draw(alpha) {
      const gfx = gameGfx(world, alpha);
      game.draw?.(state(), gfx, world.derived(contextOf));
      for (const draw of drawers.get(world) ?? []) draw(gfx);
      return gfx;
    },
  };
}
