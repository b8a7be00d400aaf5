import type { World } from '@tickwork/ecs-core';

/** The names that a game declares, which the editor offers. Any other string compiles too. */
export interface Names {
  readonly sound: string;
  readonly sprite: string;
  readonly action: string;
  readonly scene: string;
}

/** A world, with the names of its scenes for the editor. */
export interface NamedWorld<Scene extends string> extends World {
  /** Carries the type; absent at run time. */
  sceneNames?(name: Scene): void;
}

/** The names of a game that isn't known. */
export type NoNames = Record<keyof Names, never>;

/** Names that are spelt out. A plain `string` would swallow all that the editor could offer beside it. */
export type Spelt<Name extends string> = string extends Name ? never : Name;
