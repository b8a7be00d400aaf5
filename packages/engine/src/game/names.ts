import type { World } from '@tickwork/ecs-core';

/** The names that a game declares, which the editor offers. Any other string compiles too. */
export interface Names {
  /** The keys of `assets.sounds`. */
  readonly sound: string;
  /** The keys of `assets.sprites`, `assets.animations` and `assets.maps`. */
  readonly sprite: string;
  /** The keys of `actions`. */
  readonly action: string;
  /** The keys that `scenes` is given. */
  readonly scene: string;
}

/** A world, with the names of its scenes for the editor. */
export interface NamedWorld<Scene extends string> extends World {
  /** Carries the type; absent at run time. @hidden */
  sceneNames?(name: Scene): void;
}

/** The names of a game that isn't known. */
export type NoNames = Record<keyof Names, never>;

/** Names that are spelt out. A plain `string` would swallow all that the editor could offer beside it. @hidden */
export type Spelt<Name extends string> = string extends Name ? never : Name;
