import { resource, type World } from '@tickwork/engine';

/** What is being celebrated: a goal by its index, a technology, or an upgrade's new level. */
export type Cheer = { readonly goal: number } | { readonly id: string; readonly level?: number };

/** The state of what only entertains. None of it is saved. */
export const Show = resource('Show', () => ({
  isMotionReduced: false,
  /** The game that the rest belongs to. */
  gameId: 0,
  /** The first is on the banner, until `cheerUntilTick`. */
  cheers: [] as Cheer[],
  cheerUntilTick: 0,
  /** When the Hub last sent out a ring for a goal. */
  ringTick: undefined as number | undefined,
  /** The first launch takes the camera, and ends with the victory. */
  launch: undefined as { readonly startTick: number; readonly isFirst: boolean } | undefined,
}));

/** Ticks from the start of a launch. */
export const LAUNCH = { countdown: 60, ignition: 240, liftOff: 290, fireworks: 560, end: 800 };

/** How long ago the launch began, if there is one. */
export function launchTicks(world: World): number | undefined {
  const { launch } = world.resource(Show);
  return launch && world.ticks - launch.startTick;
}

export const isWatchingLaunch = (world: World): boolean => world.resource(Show).launch?.isFirst === true;

/** How many tiles the rocket has risen. */
export function altitudeAt(ticks: number): number {
  const seconds = Math.max(ticks - LAUNCH.liftOff, 0) / 60;
  return 0.5 * seconds * seconds * (1 + seconds);
}
