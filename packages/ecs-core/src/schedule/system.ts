import type { AnyComponent } from '../components/component.ts';
import type { Resource } from '../state/resources.ts';
import type { World } from '../world.ts';

export const STAGES = ['first', 'preUpdate', 'update', 'postUpdate', 'last'] as const;

/** The parts of a tick, in order: `first`, `preUpdate`, `update`, `postUpdate`, `last`. */
export type Stage = (typeof STAGES)[number];

/** Where and whether a system runs. Within these limits, systems run in the order they were added. */
export interface SystemOptions {
  /** `update` by default. */
  readonly stage?: Stage;
  /**
   * The systems that it runs ahead of. One that the world lacks is ignored when given itself, and an error when
   * given by name.
   */
  readonly before?: readonly (System | string)[];
  /** The systems that it follows, given in the same way. */
  readonly after?: readonly (System | string)[];
  /** The system is skipped on ticks for which this returns false. */
  readonly when?: (world: World) => boolean;
}

/** A named function that runs once in each tick. */
export interface System extends SystemOptions {
  readonly name: string;
  /** Does one tick's work. */
  readonly run: (world: World) => void;
}

/** Defines a system. Its name must be unique within a world. */
export function system(name: string, run: (world: World) => void, options: SystemOptions = {}): System {
  return { ...options, name, run };
}

/** How a package joins a world. A second plugin of the same name is ignored. */
export interface Plugin {
  readonly name: string;
  /** Plugins that this one needs; they are added first. */
  readonly plugins?: readonly Plugin[];
  /** The components that a world should know from its start. */
  readonly components?: readonly AnyComponent[];
  /** The resources that a world should know from its start. */
  readonly resources?: readonly Resource<unknown>[];
  /** The systems that it adds to each tick. */
  readonly systems?: readonly System[];
  /** Fetches what the plugin needs. A game waits for it behind the progress bar, each time that it starts. */
  readonly load?: (onProgress?: (fraction: number) => void) => Promise<void>;
  /** Lines through points of the world, which the inspector draws with the colliders. */
  readonly outlines?: (world: World) => (readonly number[])[][];
  /** Runs once, when the plugin is added. */
  readonly setup?: (world: World) => void;
  /** A system and a job each have a name too. These keep them from passing for a plugin. @hidden */
  readonly run?: never;
  /** @hidden */
  readonly plugin?: never;
}
