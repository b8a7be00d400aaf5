import type { World } from '@tickwork/ecs-core';
import { type GameOfWorld, gameOf, games, inputFilters, pageFollowers } from './game-of.ts';

/** Changes the definition that one world runs, in a plugin's `setup`. Getters stay getters, for several to do so. */
export function extendGame(world: World, additions: GameOfWorld): void {
  const properties = {
    ...Object.getOwnPropertyDescriptors(gameOf(world)),
    ...Object.getOwnPropertyDescriptors(additions),
  };
  games.set(world, Object.defineProperties({}, properties));
}

type Follower = NonNullable<ReturnType<typeof pageFollowers.get>>[number];

/** Has the page follow a world after each frame. `open` runs once for a page, which outlasts its world's reloads. */
export function pageFollower(
  open: (...page: Parameters<Follower>) => (world: World) => void,
): (world: World) => void {
  const opened = new WeakMap<AbortSignal, (world: World) => void>();
  const joined = new WeakSet<World>();
  return (world) => {
    if (joined.has(world)) return;
    joined.add(world);
    const follower: Follower = (page, send) => {
      const follow = opened.get(page.signal) ?? open(page, send);
      opened.set(page.signal, follow);
      follow(world);
    };
    pageFollowers.set(world, [...(pageFollowers.get(world) ?? []), follower]);
  };
}

type Filter = NonNullable<ReturnType<typeof inputFilters.get>>[number];

/** Who gets the first look at the input, in whatever order the plugins are listed. */
const TURNS = ['news', 'capture', 'widgets', 'on-screen controls'] as const;
const turns = /* @__PURE__ */ new WeakMap<Filter, number>();

/** Call it in a plugin's `setup`. */
export function addInputFilter(world: World, turn: (typeof TURNS)[number], filter: Filter): void {
  turns.set(filter, TURNS.indexOf(turn));
  const filters = [...(inputFilters.get(world) ?? []), filter];
  inputFilters.set(
    world,
    filters.sort((a, b) => (turns.get(a) ?? 0) - (turns.get(b) ?? 0)),
  );
}
