import type { Rect } from '@tickwork/render';

/** An animation: frames of a sprite, and how long each shows. */
export interface Clip {
  readonly name: string;
  readonly frames: readonly number[];
  readonly durationsMs: readonly number[];
  readonly image?: string;
  readonly once?: boolean;
}

/** What a piece of art has beside its pixels. */
export interface ArtData {
  readonly clips: readonly Clip[];
}

/** What a map or a piece of art becomes: one sheet, and the rest as data. It is made afresh by each build. */
export interface Converted {
  /** In base64. */
  readonly png: string;
  readonly frames: readonly Rect[];
  readonly data: unknown;
}

/** The paths of sprites that a page loads in their converted form. */
export const CONVERTIBLE = /\.(tmx|tmj|aseprite|ase|sprite|json)$/i;
/** Added to a file's path, this gives the path of what it became. */
export const CONVERTED_SUFFIX = '.tickwork.json';
