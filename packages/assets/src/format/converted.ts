import type { Point, Rect } from '@tickwork/render';

/** An animation: frames of a sprite, and how long each shows. */
export interface Clip {
  /** As `playClip` takes it. */
  readonly name: string;
  /** The frames' numbers, in the order of playing. */
  readonly frames: readonly number[];
  /** How long each of `frames` shows. */
  readonly durationsMs: readonly number[];
  /** The sprite that has the frames. */
  readonly image?: string;
  /** Whether it stops at its end, unless it is told to loop. */
  readonly once?: boolean;
  /** How many frames it shows, going round `frames`, when it doesn't loop. One round by default. */
  readonly steps?: number;
  /** Those of its sprite, while it plays. */
  readonly pivots?: readonly Point[];
}

/** What a piece of art has beside its pixels. */
export interface ArtData {
  /** Its named animations. */
  readonly clips: readonly Clip[];
  /** All of the frames as one animation, with the share of it that has passed at the end of each. */
  readonly loop: { readonly durationSeconds: number; readonly ends: readonly number[] };
  /** For each frame of an atlas. Pivots are shares of the frame, and absent if all are in the middle. */
  readonly names?: readonly string[];
  /** For each frame, the point that lies at a sprite's position. */
  readonly pivots?: readonly Point[];
}

/** What a map or a piece of art becomes: one sheet, and the rest as data. It is made afresh by each build. */
export interface Converted {
  /** In base64. */
  readonly png: string;
  /** Where each frame lies in the sheet. */
  readonly frames: readonly Rect[];
  /** The `ArtData`, `TiledMap` or `MapProject`. */
  readonly data: unknown;
  /** It is one picture, which the game may cut into frames of its own. */
  readonly uncut?: boolean;
  /** In place of `png`: the address of a drawing, which holds the drawing itself. */
  readonly svg?: string;
  /** In place of all else: why the file couldn't be converted. */
  readonly problem?: string;
}

/** The paths of sprites that a page loads in their converted form, as it does every map. */
export const CONVERTIBLE = /\.(tmx|tmj|aseprite|ase|sprite|json|xml|plist|svg|gif)$/i;
/** Added to a file's path, this gives the path of what it became. */
export const CONVERTED_SUFFIX = '.tickwork.json';

/** The size at which a drawing is made. A side that isn't chosen keeps the drawing's shape. */
export const chosenSize = ([, , ownWidth, ownHeight]: Rect, width?: number, height?: number): number[] =>
  [
    width ?? ((height ?? ownHeight) * ownWidth) / ownHeight,
    height ?? ((width ?? ownWidth) * ownHeight) / ownWidth,
  ].map(Math.round);
